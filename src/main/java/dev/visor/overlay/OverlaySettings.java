package dev.visor.overlay;

import dev.visor.config.Leaf;
import dev.visor.config.Values;
import dev.visor.input.Chord;
import dev.visor.input.Key;
import dev.visor.input.Modifier;
import dev.visor.scene.PixelRect;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The settings that belong to no widget, from {@code settings.xml} in the user's home.
 *
 * @param pictureAspect the widest that the game's picture gets, as width over height; 0 for no
 *     limit
 * @param settingsZoom how much larger the settings window is than the desktop would make it; 0 lets
 *     Visor choose
 */
public record OverlaySettings(
    Chord settingsKey, double pictureAspect, boolean showWhenInactive, double settingsZoom) {
  public OverlaySettings(Chord settingsKey, double pictureAspect, boolean showWhenInactive) {
    this(settingsKey, pictureAspect, showWhenInactive, 0);
  }

  static final String SETTINGS_SIZE = "settingsSize";
  static final String AUTOMATIC = "auto";
  public static final String SETTINGS_KEY = "settingsKey";
  public static final String PICTURE_ASPECT = "pictureAspect";
  public static final String SHOW_WHEN_INACTIVE = "showWhenInactive";
  static final List<String> KEYS =
      List.of(SETTINGS_KEY, PICTURE_ASPECT, SHOW_WHEN_INACTIVE, SETTINGS_SIZE);

  private static final Chord DEFAULT_KEY =
      Chord.of(Key.parse("O").orElseThrow(), Modifier.CTRL, Modifier.SHIFT);
  private static final Pattern RATIO =
      Pattern.compile("(\\d{1,5}(?:\\.\\d+)?)(?:\\s*[:x/]\\s*(\\d{1,5}))?");
  private static final double MIN_ASPECT = 1;
  private static final double MAX_ASPECT = 8;
  private static final int LEAST_PERCENT = 75;
  private static final int MOST_PERCENT = 400;

  static OverlaySettings read(Values values) {
    return new OverlaySettings(
        values.get(
            SETTINGS_KEY,
            DEFAULT_KEY,
            leaf ->
                Chord.parse(leaf.text())
                    .orElseThrow(
                        () ->
                            leaf.expected(
                                "keys such as " + DEFAULT_KEY, Chord.advice(leaf.text())))),
        values.get(PICTURE_ASPECT, 0.0, OverlaySettings::aspect),
        values.bool(SHOW_WHEN_INACTIVE, false),
        values.get(SETTINGS_SIZE, 0.0, OverlaySettings::zoom));
  }

  private static double zoom(Leaf leaf) {
    String text = leaf.text().strip();
    if (text.isEmpty() || text.equalsIgnoreCase(AUTOMATIC)) {
      return 0;
    }
    int percent = text.matches("\\d{2,3} ?%?") ? Integer.parseInt(text.replaceAll("\\D", "")) : 0;
    if (percent < LEAST_PERCENT || percent > MOST_PERCENT) {
      throw leaf.expected(
          AUTOMATIC + " or a size from " + LEAST_PERCENT + "% to " + MOST_PERCENT + "%");
    }
    return percent / 100.0;
  }

  private static double aspect(Leaf leaf) {
    double aspect = ratio(leaf.text().strip());
    if (aspect == 0 || (aspect >= MIN_ASPECT && aspect <= MAX_ASPECT)) {
      return aspect;
    }
    throw leaf.expected("a ratio from 1:1 to 8:1, such as 16:9, or off");
  }

  /** 0 for no limit, and NaN if the text is no ratio. */
  static double ratio(String text) {
    if (text.isEmpty() || text.equalsIgnoreCase("off")) {
      return 0;
    }
    Matcher ratio = RATIO.matcher(text);
    return ratio.matches()
        ? Double.parseDouble(ratio.group(1))
            / (ratio.group(2) == null ? 1 : Integer.parseInt(ratio.group(2)))
        : Double.NaN;
  }

  /** The window's area without the black bars at its sides. */
  PixelRect picture(PixelRect window) {
    int width = (int) Math.round(window.height() * pictureAspect);
    return width <= 0 || width >= window.width()
        ? window
        : new PixelRect(
            window.x() + (window.width() - width) / 2, window.y(), width, window.height());
  }
}
