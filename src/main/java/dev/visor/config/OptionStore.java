package dev.visor.config;

import java.util.Map;

/** Where some options are kept, as they apply to one player. */
public interface OptionStore {
  /** The value in force, as it is written in a file. */
  String text(Option<?> option);

  /**
   * Saves values that {@link Option#spell} has passed, all or none. Throws a {@code VisorException}
   * if they cannot be saved.
   */
  void save(Map<Option<?>, String> texts);

  default <T> T get(Option<T> option) {
    return option.parse(text(option));
  }

  default <T> void set(Option<T> option, T value) {
    save(Map.of(option, option.format(value)));
  }
}
