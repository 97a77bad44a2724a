package dev.visor.widget.palette.files;

import dev.visor.input.Chord;
import org.jspecify.annotations.Nullable;

/**
 * One button of a bar, as its file has it. What the file leaves out is empty.
 *
 * @param key the direct key as written, which need not name a key
 */
public record Button(
    String text1,
    String text2,
    String action,
    String modText1,
    String modText2,
    String modAction,
    String key) {
  public static final Button BLANK = new Button("", "", "", "", "", "", "");

  public String action(boolean modified) {
    return modified ? modAction : action;
  }

  /** Whether modified mode shows labels of its own. */
  public boolean hasModText() {
    return !modText1.isEmpty() || !modText2.isEmpty();
  }

  public String line1(boolean modified) {
    return modified && hasModText() ? modText1 : text1;
  }

  public String line2(boolean modified) {
    return modified && hasModText() ? modText2 : text2;
  }

  /** Both lines as one. */
  public String label(boolean modified) {
    return (line1(modified) + " " + line2(modified)).strip();
  }

  public @Nullable Chord chord() {
    return key.isEmpty() ? null : Chord.parse(key).orElse(null);
  }
}
