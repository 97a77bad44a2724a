package dev.visor.widget.palette.files;

import java.util.Map;

/**
 * A row of buttons.
 *
 * @param name the file's path under {@code bars}, as a profile gives it
 * @param buttons by their number, from 1
 * @param problem why the file cannot be read; empty if it can
 */
public record Bar(String name, Map<Integer, Button> buttons, String problem) {
  /** SuperMacro documents 16 and enforces nothing. */
  public static final int MAX_BUTTONS = 64;

  public Button button(int number) {
    return buttons.getOrDefault(number, Button.BLANK);
  }

  /** A broken bar has the buttons that it last had, if it ever loaded. */
  public boolean isUsable() {
    return problem.isEmpty() || !buttons.isEmpty();
  }
}
