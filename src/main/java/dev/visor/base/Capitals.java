package dev.visor.base;

/** Capital letters that are the same in every locale. */
public final class Capitals {
  private Capitals() {}

  /** The text with a capital at its start, and otherwise as it is. */
  public static String first(String text) {
    if (text.isEmpty()) {
      return text;
    }
    int first = text.codePointAt(0);
    return Character.toString(Character.toTitleCase(first))
        + text.substring(Character.charCount(first));
  }
}
