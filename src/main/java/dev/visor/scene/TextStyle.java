package dev.visor.scene;

/**
 * How a text looks.
 *
 * @param font a family name, bundled or installed; an unknown one falls back to another
 * @param size the em, in pixels
 * @param strokeWidth as layouts give it, scaled to pixels; 0 for no outline
 */
public record TextStyle(String font, float size, Rgba color, Rgba stroke, float strokeWidth) {
  public static final String REGULAR = "Inter";
  public static final String SEMIBOLD = "Inter SemiBold";
  public static final String BOLD = "Inter Bold";

  /** Font Awesome's solid symbols, by code point. */
  public static final String ICONS = "Font Awesome";

  public static TextStyle plain(String font, float size, Rgba color) {
    return new TextStyle(font, size, color, Rgba.CLEAR, 0);
  }
}
