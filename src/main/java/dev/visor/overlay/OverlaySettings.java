package dev.visor.overlay;

import dev.visor.config.Leaf;
import dev.visor.config.Option;
import dev.visor.config.OptionFile;
import dev.visor.config.OptionStore;
import dev.visor.input.Chord;
import dev.visor.input.Key;
import dev.visor.input.Modifier;
import dev.visor.scene.PixelRect;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The settings that belong to no feature, from {@code settings.xml} in the user's home.
 *
 * @param pictureAspect the widest that the game's picture gets, as width over height; 0 for no
 *     limit
 * @param settingsZoom how much larger the settings window is than the desktop would make it; 0 lets
 *     Visor choose
 */
public record OverlaySettings(
    Chord settingsKey,
    double pictureAspect,
    boolean showWhenInactive,
    double settingsZoom,
    Chord arrangeKey) {
  public OverlaySettings(Chord settingsKey, double pictureAspect, boolean showWhenInactive) {
    this(settingsKey, pictureAspect, showWhenInactive, 0, ARRANGE_KEYS.fallback());
  }

  public static final String SETTINGS_KEY = "settingsKey";
  public static final String PICTURE_ASPECT = "pictureAspect";
  public static final String SHOW_WHEN_INACTIVE = "showWhenInactive";
  static final String NO_LIMIT = "off";

  static final Option<Chord> SETTINGS_KEYS = keys(SETTINGS_KEY, "Open the settings", "O");

  /** A letter that no one steers with, since healers hold Ctrl and Shift while they move. */
  static final Option<Chord> ARRANGE_KEYS = keys("arrangeKey", "Arrange", "M");

  static final Option<String> ASPECT =
      Option.line(
          PICTURE_ASPECT,
          "Shape",
          "The widest that the game's picture gets.",
          NO_LIMIT,
          OverlaySettings::aspect);
  static final Option<Boolean> INACTIVE =
      Option.toggle(
          SHOW_WHEN_INACTIVE,
          "Keep showing while another program is in front",
          "For a game on a second monitor. The overlay then also covers windows that lie over the game.",
          false);
  static final Option<Double> ZOOM =
      new Option<>(
          "settingsSize",
          "Size",
          "Of the settings window.",
          0.0,
          OverlaySettings::zoom,
          zoom -> zoom == 0 ? Option.AUTO : Math.round(zoom * 100) + "%",
          new Option.Control.Line());
  static final List<Option<?>> OPTIONS =
      List.of(OptionFile.FORMAT, SETTINGS_KEYS, ARRANGE_KEYS, ASPECT, INACTIVE, ZOOM);

  private static final Pattern RATIO =
      Pattern.compile("(\\d{1,5}(?:\\.\\d+)?)(?:\\s*[:x/]\\s*(\\d{1,5}))?");
  private static final double MIN_ASPECT = 1;
  private static final double MAX_ASPECT = 8;
  private static final int LEAST_PERCENT = 75;
  private static final int MOST_PERCENT = 400;

  static OverlaySettings read(OptionStore store) {
    return new OverlaySettings(
        store.get(SETTINGS_KEYS),
        ratio(store.get(ASPECT)),
        store.get(INACTIVE),
        store.get(ZOOM),
        store.get(ARRANGE_KEYS));
  }

  private static Option<Chord> keys(String key, String label, String letter) {
    Chord usual = Chord.of(Key.parse(letter).orElseThrow(), Modifier.CTRL, Modifier.SHIFT);
    return Option.line(
        key,
        label,
        "While the game is in front.",
        usual,
        leaf ->
            Chord.parse(leaf.text())
                .orElseThrow(
                    () -> leaf.expected("keys such as " + usual, Chord.advice(leaf.text()))));
  }

  private static double zoom(Leaf leaf) {
    String text = leaf.text().strip();
    if (text.isEmpty() || text.equalsIgnoreCase(Option.AUTO)) {
      return 0;
    }
    int percent = text.matches("\\d{2,3} ?%?") ? Integer.parseInt(text.replaceAll("\\D", "")) : 0;
    if (percent < LEAST_PERCENT || percent > MOST_PERCENT) {
      throw leaf.expected(
          Option.AUTO + " or a size from " + LEAST_PERCENT + "% to " + MOST_PERCENT + "%");
    }
    return percent / 100.0;
  }

  private static String aspect(Leaf leaf) {
    double aspect = ratio(leaf.text().strip());
    if (aspect == 0 || (aspect >= MIN_ASPECT && aspect <= MAX_ASPECT)) {
      return leaf.text().strip();
    }
    throw leaf.expected("a ratio from 1:1 to 8:1, such as 16:9, or off");
  }

  /** 0 for no limit, and NaN if the text is no ratio. */
  static double ratio(String text) {
    if (text.isEmpty() || text.equalsIgnoreCase(NO_LIMIT)) {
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
