package dev.visor.base;

/** Keeps text from players, servers and files from acting on whatever shows it. */
public final class SafeText {
  private static final char REPLACEMENT = '\uFFFD';

  private SafeText() {}

  /** One line with no escape sequences and no marks that reorder the text around it. */
  public static String line(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\t' || c == '\n' || c == '\r') {
        safe.append(' ');
      } else {
        safe.append(isActive(c) ? REPLACEMENT : c);
      }
    }
    return safe.toString();
  }

  private static boolean isActive(char c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
