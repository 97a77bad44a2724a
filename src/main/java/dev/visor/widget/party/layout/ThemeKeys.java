package dev.visor.widget.party.layout;

import dev.visor.config.Values;
import dev.visor.scene.ImageSource;
import dev.visor.scene.Rgba;
import dev.visor.widget.kit.Theme;
import dev.visor.widget.kit.Tone;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A layout's {@code <theme>}. What it leaves out, which for a layout of XivParty's is everything,
 * is taken from the way the layout draws its members.
 *
 * @param plain the theme without its pictures, which are named by their paths or empty
 */
record ThemeKeys(Theme plain, String picture, String rail, String trim) {
  private static final int WIDEST_LINE = 20;
  private static final int LARGEST_RADIUS = 100;

  static ThemeKeys read(Values theme, Grid grid, Consumer<LayoutFile.ImageUse> images) {
    Values plate = theme.group("plate");
    Values tones = theme.group("colors");
    Theme implied = ImpliedTheme.of(grid, given(tones, Tone.TEXT.key()), given(plate, "fill"));
    Map<Tone, Rgba> colors = new EnumMap<>(Tone.class);
    for (Tone tone : Tone.values()) {
      colors.put(tone, color(tones, tone.key(), implied.color(tone)));
    }
    // One font given stands for all weights.
    String font = words(theme, "font", "");
    Theme.Fonts fonts = implied.fonts();
    Theme.Plate usual = implied.plate();
    return new ThemeKeys(
        new Theme(
            colors,
            new Theme.Fonts(
                font.isEmpty() ? fonts.regular() : font,
                words(theme, "strongFont", font.isEmpty() ? fonts.strong() : font),
                words(theme, "boldFont", font.isEmpty() ? fonts.bold() : font),
                (float) theme.number("strokeWidth", 0, 0, WIDEST_LINE)),
            new Theme.Plate(
                usual.top(),
                color(plate, "fillBottom", usual.bottom()),
                color(plate, "border", usual.border()),
                (float) plate.number("borderWidth", usual.borderWidth(), 0, WIDEST_LINE),
                (float) plate.number("radius", usual.radius(), 0, LARGEST_RADIUS),
                null,
                null,
                null)),
        path(plate, "path", images),
        path(plate, "rail", images),
        path(plate, "trim", images));
  }

  private static Rgba color(Values values, String key, Rgba otherwise) {
    return Objects.requireNonNullElse(given(values, key), otherwise);
  }

  private static @Nullable Rgba given(Values values, String key) {
    return values.leaf(key).map(leaf -> Readers.color(leaf, values::report)).orElse(null);
  }

  private static String words(Values values, String key, String otherwise) {
    String text = values.text(key, "").strip();
    return text.isEmpty() ? otherwise : text;
  }

  private static String path(Values values, String key, Consumer<LayoutFile.ImageUse> images) {
    String path = words(values, key, "");
    if (!path.isEmpty()) {
      images.accept(new LayoutFile.ImageUse(path, values.line(key)));
    }
    return path;
  }

  Theme with(Assets assets) {
    Theme.Plate plate = plain.plate();
    return new Theme(
        plain.colors(),
        plain.fonts(),
        new Theme.Plate(
            plate.top(),
            plate.bottom(),
            plate.border(),
            plate.borderWidth(),
            plate.radius(),
            image(assets, picture),
            image(assets, rail),
            image(assets, trim)));
  }

  private static @Nullable ImageSource image(Assets assets, String path) {
    return path.isEmpty() ? null : assets.image(path);
  }
}
