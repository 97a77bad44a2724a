package dev.visor.config;

import dev.visor.base.Home;
import dev.visor.base.Log;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Visor's own {@code settings.xml}: the general options, and a group for each feature. A bad value
 * costs only itself: it is logged, and its last good one stays in use. Not safe for use by several
 * threads.
 */
public final class OptionFile {
  public static final Option<Integer> FORMAT =
      Option.whole("visorFormat", "Format", "The file's version.", 1, 1, Integer.MAX_VALUE);

  private static final Pattern MARK = Pattern.compile("(?is)^(?=.*?<global>).*?<visorFormat>");

  /** An addon can make up names of panels without end. */
  private static final int MOST_REMEMBERED = 50_000;

  private record Key(@Nullable String character, String group, Option<?> option) {}

  private final SettingsFile file;
  private final Map<Key, Optional<Object>> lastGood = new HashMap<>();
  private final Map<Key, Optional<Object>> current = new HashMap<>();
  private int edition;

  public OptionFile(Home home) {
    file = new SettingsFile(path(home));
  }

  private static Path path(Home home) {
    return home.root().resolve("settings.xml");
  }

  /** Judges by its place, or else by the version that every save puts into it. */
  public static boolean isOne(Home home, Path file) {
    Path own = path(home).toAbsolutePath().normalize();
    return own.equals(file.toAbsolutePath().normalize())
        || MARK.matcher(TextFile.read(file).text()).find();
  }

  /**
   * Empty if the file does not say. Cheap enough for every drawing.
   *
   * @param group a path such as {@code clock}; empty for the general options
   */
  @SuppressWarnings("unchecked") // Each value was read by the option in its key.
  public <T> Optional<T> find(@Nullable String character, String group, Option<T> option) {
    if (lastGood.size() > MOST_REMEMBERED) {
      lastGood.clear();
      current.clear();
    }
    return (Optional<T>) current.computeIfAbsent(new Key(character, group, option), this::read);
  }

  /** The value or else the default, as it is written in the file. */
  public <T> String text(@Nullable String character, String group, Option<T> option) {
    return option.format(find(character, group, option).orElse(option.fallback()));
  }

  private Optional<Object> read(Key key) {
    Optional<Leaf> leaf = file.values(key.character).leaf(pathIn(key.group, key.option));
    try {
      lastGood.put(key, leaf.map(key.option::parse));
    } catch (ConfigException bad) {
      Log.warnOnce(bad.problem().toString());
    }
    return lastGood.getOrDefault(key, Optional.empty());
  }

  /** Saves each value in the character's section if that has the key, and else for everyone. */
  public void save(@Nullable String character, String group, Map<Option<?>, String> texts) {
    update(
        document -> {
          XmlDocument edited = document.set(Values.GLOBAL + "/" + FORMAT.key(), FORMAT.standard());
          for (Map.Entry<Option<?>, String> text : texts.entrySet()) {
            String path = SettingsFile.pathFor(edited, character, pathIn(group, text.getKey()));
            edited = edited.set(path, text.getValue());
          }
          return edited;
        });
  }

  /** The names directly in a group, in lower case. */
  public List<String> keys(@Nullable String character, String group) {
    return file.values(character).group(group).keys();
  }

  private void update(UnaryOperator<XmlDocument> edit) {
    try {
      file.update(edit);
    } finally {
      changed();
    }
  }

  public void reloadIfChanged() {
    if (file.reloadIfChanged()) {
      changed();
    }
  }

  /** Differs once a value may have changed. */
  public int edition() {
    return edition;
  }

  private void changed() {
    current.clear();
    edition++;
  }

  private static String pathIn(String group, Option<?> option) {
    return group.isEmpty() ? option.key() : group + "/" + option.key();
  }
}
