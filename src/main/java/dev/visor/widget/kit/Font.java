package dev.visor.widget.kit;

/** What a font is for. A {@link Theme} says which family that is. */
public enum Font {
  REGULAR,
  STRONG,
  BOLD,
  /** Font Awesome's solid symbols, whatever the theme. */
  SYMBOLS
}
