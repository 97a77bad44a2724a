package dev.visor.input;

import java.util.Optional;

/** A key that is held with another. Left and right count alike; AltGr is none of them. */
public enum Modifier {
  CTRL,
  ALT,
  SHIFT,
  WIN;

  /** The modifier that the key is on a US keyboard. */
  public static Optional<Modifier> of(Key key) {
    return switch (key.toString()) {
      case "LeftCtrl", "RightCtrl" -> Optional.of(CTRL);
      case "LeftAlt", "RightAlt" -> Optional.of(ALT);
      case "LeftShift", "RightShift" -> Optional.of(SHIFT);
      case "LeftWin", "RightWin" -> Optional.of(WIN);
      default -> Optional.empty();
    };
  }
}
