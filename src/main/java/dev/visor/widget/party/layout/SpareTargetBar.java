package dev.visor.widget.party.layout;

import dev.visor.config.XmlDocument;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.kit.Theme;
import dev.visor.widget.kit.Tone;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The target bar for a layout that has none, in the layout's theme. */
final class SpareTargetBar {
  private static final String NAME = "spare-target-bar.xml";

  /** In the file, {@code {key}} stands for one of the theme's values. */
  private static final Pattern KEY = Pattern.compile("\\{(\\w+)}");

  private SpareTargetBar() {}

  static Row of(Theme theme) {
    Map<String, Object> values = new HashMap<>();
    Stream.of(Tone.values()).forEach(tone -> values.put(tone.key(), theme.color(tone)));
    Theme.Plate plate = theme.plate();
    values.put("fill", plate.top().faded(Ink.PLATE_OPACITY));
    values.put("fillBottom", plate.bottom().faded(Ink.PLATE_OPACITY));
    values.put("border", plate.border());
    values.put("borderWidth", plate.borderWidth());
    values.put("radius", plate.radius());
    values.put("font", theme.family(Font.REGULAR));
    values.put("strongFont", theme.family(Font.STRONG));
    String text =
        KEY.matcher(template())
            .replaceAll(
                key ->
                    Matcher.quoteReplacement(
                        XmlWriter.spell(Objects.requireNonNull(values.get(key.group(1))))));
    return Objects.requireNonNull(
        LayoutReader.read(XmlDocument.parse(Path.of(NAME), text), null).targetBar());
  }

  private static String template() {
    try (InputStream in = Objects.requireNonNull(SpareTargetBar.class.getResourceAsStream(NAME))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
