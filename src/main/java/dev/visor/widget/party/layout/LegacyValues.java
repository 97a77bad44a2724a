package dev.visor.widget.party.layout;

import dev.visor.config.ConfigException;
import dev.visor.config.Leaf;
import dev.visor.config.Pair;
import dev.visor.config.Problem;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A 1.x layout over its defaults. A value that cannot be used is noted and takes its default. */
final class LegacyValues {
  private final Map<String, String> defaults = LegacyDefaults.all();
  private final Path file;
  private final Values values;

  LegacyValues(XmlDocument document) {
    file = document.file();
    values = Values.of(document, null);
    defaults.keySet().forEach(values::leaf);
  }

  <T> T get(String key, Param<T> kind) {
    Leaf fallback = new Leaf(file, 0, key, Objects.requireNonNull(defaults.get(key), key));
    try {
      T value = kind.read(values.leaf(key).orElse(fallback), values::report);
      if (value != null) {
        return value;
      }
    } catch (ConfigException refused) {
      values.report(Readers.doubt(refused, "the default " + fallback.text() + " is used"));
    }
    return Objects.requireNonNull(kind.read(fallback, values::report));
  }

  Pair pair(String key) {
    return get(key, Params.POS);
  }

  double number(String key) {
    return get(key, Params.ROW_HEIGHT);
  }

  boolean flag(String key) {
    return get(key, Params.ENABLED);
  }

  void note(String key, String cause) {
    values.report(Problem.warning(file, values.line(key), cause));
  }

  /** What was wrong, and what no version knows. */
  List<Problem> notes() {
    List<Problem> notes = new ArrayList<>(values.problems());
    for (Leaf leaf : values.unread()) {
      notes.add(
          Problem.warning(file, leaf.line(), leaf.key() + " is not a key of 1.6 and is left out"));
    }
    return List.copyOf(notes);
  }
}
