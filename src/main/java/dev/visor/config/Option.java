package dev.visor.config;

import dev.visor.base.VisorException;
import dev.visor.scene.Rgba;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One setting, declared once: its key, its words for the player, its default, how it is spelt in a
 * file and which control edits it. Files, {@code set}, the settings window and {@code visor check}
 * all go by this.
 */
public class Option<T> {
  /** In place of a value: Visor chooses. */
  public static final String AUTO = "auto";

  /** What edits an option in the settings window. */
  public sealed interface Control {
    record Toggle() implements Control {}

    /** Its range may be narrower than what a file can hold. */
    record Slider(double least, double most, int decimals, String unit) implements Control {}

    record Choice(List<String> choices) implements Control {}

    record Color() implements Control {}

    record Line() implements Control {}
  }

  private final String key;
  private final String label;
  private final String help;
  private final T fallback;
  private final Function<Leaf, T> reader;
  private final Function<T, String> writer;
  private final Control control;

  /**
   * An option of any type.
   *
   * @param reader refuses a value by throwing {@link Leaf#expected}
   */
  public Option(
      String key,
      String label,
      String help,
      T fallback,
      Function<Leaf, T> reader,
      Function<T, String> writer,
      Control control) {
    this.key = key;
    this.label = label;
    this.help = help;
    this.fallback = fallback;
    this.reader = reader;
    this.writer = writer;
    this.control = control;
  }

  protected Option(Option<T> same) {
    this(same.key, same.label, same.help, same.fallback, same.reader, same.writer, same.control);
  }

  public static Option<Boolean> toggle(String key, String label, String help, boolean fallback) {
    return new Option<>(
        key, label, help, fallback, Leaf::asBoolean, String::valueOf, new Control.Toggle());
  }

  public static Option<Double> number(
      String key, String label, String help, double fallback, double least, double most) {
    return new Option<>(
        key,
        label,
        help,
        fallback,
        leaf -> leaf.asNumber(least, most),
        Numbers::format,
        new Control.Slider(least, most, 0, ""));
  }

  /** A fraction is dropped. */
  public static Option<Integer> whole(
      String key, String label, String help, int fallback, int least, int most) {
    return new Option<>(
        key,
        label,
        help,
        fallback,
        leaf -> (int) leaf.asNumber(least, most),
        String::valueOf,
        new Control.Slider(least, most, 0, ""));
  }

  /** One of a few words, in any letter case. */
  public static Option<String> choice(
      String key, String label, String help, String fallback, List<String> choices) {
    String expected =
        choices.size() == 2 ? String.join(" or ", choices) : "one of " + String.join(", ", choices);
    return new Option<>(
        key,
        label,
        help,
        fallback,
        leaf ->
            choices.stream()
                .filter(leaf.text().strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> leaf.expected(expected)),
        word -> word,
        new Control.Choice(choices));
  }

  public static Option<String> text(String key, String label, String help, String fallback) {
    return line(key, label, help, fallback, leaf -> leaf.text().strip());
  }

  /** A value that is typed, and that its {@code toString} spells. */
  public static <T> Option<T> line(
      String key, String label, String help, T fallback, Function<Leaf, T> reader) {
    return new Option<>(key, label, help, fallback, reader, String::valueOf, new Control.Line());
  }

  public static Option<Rgba> color(String key, String label, String help, Rgba fallback) {
    return new Option<>(
        key,
        label,
        help,
        fallback,
        leaf -> Rgba.parse(leaf.text()).orElseThrow(() -> leaf.expected("#RRGGBB or #RRGGBBAA")),
        Rgba::toString,
        new Control.Color());
  }

  /** The same with a slider that goes only as far as is useful. */
  public Option<T> slider(double least, double most, int decimals, String unit) {
    return new Option<>(
        key,
        label,
        help,
        fallback,
        reader,
        writer,
        new Control.Slider(least, most, decimals, unit));
  }

  /** The same, but {@link #AUTO} until the player chooses. */
  public Option<Optional<T>> orAuto() {
    return new Option<>(
        key,
        label,
        help,
        Optional.empty(),
        leaf ->
            leaf.text().strip().equalsIgnoreCase(AUTO)
                ? Optional.empty()
                : Optional.of(reader.apply(leaf)),
        value -> value.map(writer).orElse(AUTO),
        control);
  }

  /** Its path in its part of the file, such as {@code buffs/filterMode}. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** The value for a new player. */
  public T fallback() {
    return fallback;
  }

  public Control control() {
    return control;
  }

  /** The value as it is written in a file. */
  public String format(T value) {
    return writer.apply(value);
  }

  /** The default as it is written in a file. */
  public String standard() {
    return format(fallback);
  }

  /** Throws a {@link ConfigException} that names file and line. */
  public T parse(Leaf leaf) {
    return reader.apply(leaf);
  }

  /** Reads what the player typed, or throws a {@link VisorException} that says why not. */
  public T parse(String typed) {
    String text = typed;
    if (control instanceof Control.Toggle && typed.matches("(?i)on|off")) {
      text = String.valueOf(typed.equalsIgnoreCase("on"));
    }
    try {
      return parse(new Leaf(Path.of(""), 0, key, text));
    } catch (ConfigException refused) {
      String cause = refused.problem().cause();
      throw new VisorException(cause.endsWith("?") ? cause : cause + ".", refused);
    }
  }

  /** What the player typed, as it is written in a file. */
  public String spell(String typed) {
    return format(parse(typed));
  }

  /** The same for a value in a file. */
  public String spell(Leaf leaf) {
    return format(parse(leaf));
  }

  /** A bad value goes to the values' problems, and the default stands in. */
  public T read(Values values) {
    return read(values, fallback);
  }

  public T read(Values values, T absent) {
    return values.get(key, absent, reader);
  }

  /** Its value in these values, as it is written in a file. */
  public String textIn(Values values) {
    return format(read(values));
  }

  @Override
  public String toString() {
    return key;
  }
}
