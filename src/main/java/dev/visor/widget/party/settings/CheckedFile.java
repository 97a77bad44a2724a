package dev.visor.widget.party.settings;

import dev.visor.base.Log;
import dev.visor.config.OptionCheck;
import dev.visor.config.Problem;
import dev.visor.config.SettingsFile;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A settings or job file in which a bad value costs only itself: its last good one stays in use.
 */
final class CheckedFile {
  private final SettingsFile file;
  private final List<Setting<?>> keys;
  private @Nullable XmlDocument lastFlawless;
  private List<Problem> badValues = List.of();

  CheckedFile(Path path, List<Setting<?>> keys) {
    file = new SettingsFile(path);
    this.keys = keys;
    inspect();
  }

  Path path() {
    return file.file();
  }

  XmlDocument document() {
    return file.document();
  }

  List<Problem> problems() {
    return Stream.concat(file.problem().stream(), badValues.stream()).toList();
  }

  boolean reloadIfChanged() {
    boolean changed = file.reloadIfChanged();
    if (changed) {
      inspect();
    }
    return changed;
  }

  void reload() {
    file.reload();
    inspect();
  }

  void update(UnaryOperator<XmlDocument> edit) {
    try {
      file.update(edit);
    } finally {
      inspect();
    }
  }

  /** Lays a version of this file over the given settings. */
  PartySettings over(PartySettings base, XmlDocument version, @Nullable String character) {
    Values values = Values.of(version, character);
    PartySettings result = base;
    for (Setting<?> key : keys) {
      result = read(result, key, values, character);
    }
    return result;
  }

  private <T> PartySettings read(
      PartySettings base, Setting<T> key, Values values, @Nullable String character) {
    int problemsBefore = values.problems().size();
    T value = key.read(values, base.get(key));
    if (values.problems().size() > problemsBefore && lastFlawless != null) {
      value = key.read(Values.of(lastFlawless, character), base.get(key));
    }
    return base.with(key, value);
  }

  private void inspect() {
    List<Problem> found =
        OptionCheck.of(document(), keys).stream().filter(Problem::isError).toList();
    found.stream()
        .filter(problem -> !badValues.contains(problem))
        .forEach(problem -> Log.error(problem.toString()));
    badValues = found;
    if (found.isEmpty()) {
      lastFlawless = document();
    }
  }
}
