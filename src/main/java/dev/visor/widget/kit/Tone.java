package dev.visor.widget.kit;

import dev.visor.scene.Rgba;

/** What a colour is for. A {@link Theme} says which colour that is. */
public enum Tone {
  TEXT("text", 0xF4F7FCFF),
  /** Text that matters less. */
  DIM("dim", 0xA9B6CCFF),
  HEADING("heading", 0xF2CB6BFF),
  /** What is chosen or pointed at, and TP. */
  ACCENT("accent", 0x6FC3FFFF),
  GOOD("good", 0x6FDC8CFF),
  MANA("mana", 0xF08CC8FF),
  WARNING("warning", 0xFFB25EFF),
  DANGER("danger", 0xFF7A6EFF),
  /** Hollows, such as the empty part of a bar, and the outline of text. */
  SHADOW("shadow", 0x070A12D9),
  LINE("line", 0xFFFFFF26),
  /** What lies behind the label of something to press. */
  BUTTON("button", 0x28334EFF),
  /** The same under the cursor. */
  SELECTED("selected", 0x286498FF);

  private final String key;
  private final int usual;

  Tone(String key, int usual) {
    this.key = key;
    this.usual = usual;
  }

  /** Its name among a theme's {@code <colors>}. */
  public String key() {
    return key;
  }

  Rgba usual() {
    return new Rgba(usual);
  }
}
