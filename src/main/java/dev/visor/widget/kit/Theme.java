package dev.visor.widget.kit;

import dev.visor.base.Installation;
import dev.visor.scene.ImageSource;
import dev.visor.scene.Rgba;
import dev.visor.scene.TextStyle;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The look of all that is drawn with the kit. It comes from the layout's {@code <theme>}. Lengths
 * are pixels at scale 1.
 *
 * @param colors those that differ from the usual
 */
public record Theme(Map<Tone, Rgba> colors, Fonts fonts, Plate plate) {
  /** That of the default layout. */
  public static final Theme USUAL =
      new Theme(
          Map.of(),
          new Fonts(TextStyle.REGULAR, TextStyle.SEMIBOLD, TextStyle.BOLD, 0),
          new Plate(
              new Rgba(0x18203AFF),
              new Rgba(0x0A0E1CFF),
              new Rgba(0xC9A85C66),
              1,
              8,
              null,
              null,
              new ImageSource.File(Installation.root().resolve("assets/modern/trim.png"), 0)));

  /** Families, and the width of an outline in {@link Tone#SHADOW}. */
  public record Fonts(String regular, String strong, String bold, float strokeWidth) {}

  /**
   * What lies behind a panel.
   *
   * @param picture stretched over the fill
   * @param rail stretched along the top and the bottom edge
   * @param trim an ornament in the middle of the top edge
   */
  public record Plate(
      Rgba top,
      Rgba bottom,
      Rgba border,
      float borderWidth,
      float radius,
      @Nullable ImageSource picture,
      @Nullable ImageSource rail,
      @Nullable ImageSource trim) {}

  public Rgba color(Tone tone) {
    Rgba own = colors.get(tone);
    return own != null ? own : tone.usual();
  }

  public String family(Font font) {
    return switch (font) {
      case REGULAR -> fonts.regular;
      case STRONG -> fonts.strong;
      case BOLD -> fonts.bold;
      case SYMBOLS -> TextStyle.ICONS;
    };
  }
}
