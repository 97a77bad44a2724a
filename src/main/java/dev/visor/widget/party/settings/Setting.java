package dev.visor.widget.party.settings;

import dev.visor.config.Leaf;
import dev.visor.config.Numbers;
import dev.visor.config.Values;
import java.util.function.Function;

/** One key of XivParty's settings. Each is declared once, in {@link Settings}. */
public final class Setting<T> {
  private final String key;
  private final String label;
  private final String help;
  private final Class<T> type;
  private final T fallback;
  private final Function<Leaf, T> reader;
  private final Function<T, String> writer;

  Setting(
      String key,
      String label,
      String help,
      Class<T> type,
      T fallback,
      Function<Leaf, T> reader,
      Function<T, String> writer) {
    this.key = key;
    this.label = label;
    this.help = help;
    this.type = type;
    this.fallback = fallback;
    this.reader = reader;
    this.writer = writer;
  }

  static Setting<Boolean> toggle(String key, String label, String help, boolean fallback) {
    return new Setting<>(
        key, label, help, Boolean.class, fallback, Leaf::asBoolean, String::valueOf);
  }

  static Setting<Double> number(String key, String label, String help, double least, double most) {
    return new Setting<>(
        key, label, help, Double.class, 0.0, leaf -> leaf.asNumber(least, most), Numbers::format);
  }

  static Setting<Integer> whole(String key, String label, String help, int fallback, int most) {
    return new Setting<>(
        key,
        label,
        help,
        Integer.class,
        fallback,
        leaf -> (int) leaf.asNumber(0, most),
        String::valueOf);
  }

  /** Its path in a section of the file, such as {@code party/pos}. */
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

  /** Whether a job's own settings replace it. */
  public boolean isPerJob() {
    return Settings.PER_JOB.contains(this);
  }

  /** The value as it is written in the file. */
  public String format(T value) {
    return writer.apply(value);
  }

  T parse(Leaf leaf) {
    return reader.apply(leaf);
  }

  T read(Values values, T absent) {
    return values.get(key, absent, reader);
  }

  T cast(Object value) {
    return type.cast(value);
  }

  @Override
  public String toString() {
    return key;
  }
}
