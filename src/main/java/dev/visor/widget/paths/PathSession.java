package dev.visor.widget.paths;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import dev.visor.config.Option;
import dev.visor.config.OptionStore;
import dev.visor.config.Problem;
import dev.visor.config.SettingsFile;
import dev.visor.config.Values;
import dev.visor.paths.MapSettings;
import dev.visor.paths.PathLogger;
import dev.visor.paths.PathSettings;
import dev.visor.widget.WidgetHost;
import dev.visor.world.Position;
import dev.visor.world.Step;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is being logged for one game window, by Pathlog's rules for its two modes. */
final class PathSession implements OptionStore {
  private static final int POINTS_KEPT = 5000;

  private final WidgetHost host;
  private final SettingsFile file;
  private final Set<Long> list = new LinkedHashSet<>();
  private final BackgroundDisk disk = new BackgroundDisk();
  private PathSettings settings = PathSettings.DEFAULTS;
  private MapSettings map = MapSettings.read(Values.empty());
  private @Nullable PathLogger logger;
  private @Nullable String character;
  private World world = World.EMPTY;
  private long changes;

  PathSession(WidgetHost host) {
    this.host = host;
    file = PathSettings.file(host.home());
    readSettings();
  }

  PathSettings settings() {
    return settings;
  }

  MapSettings map() {
    return map;
  }

  World world() {
    return world;
  }

  /** Rises whenever the map may look different. */
  long changes() {
    return changes;
  }

  Set<Long> list() {
    return Collections.unmodifiableSet(list);
  }

  Path folder() {
    return FolderTree.child(requireNonNull(file.file().getParent()), "pathlogs");
  }

  PathLogger logger() {
    if (logger == null) {
      logger = new PathLogger(folder(), host.catalog(), settings, disk, POINTS_KEPT);
      logger.see(world);
    }
    return logger;
  }

  void see(World now) {
    if (world.phase() == World.Phase.PLAYING
        && (now.phase() != World.Phase.PLAYING || !Objects.equals(now.zone(), world.zone()))) {
      list.clear();
      changes++;
    }
    if (!settings.listMode() && !Objects.equals(now.targetId(), world.targetId())) {
      closeLegs();
    }
    world = now;
    Unit self = now.self();
    if (self != null && self.name() != null && !self.name().equals(character)) {
      character = self.name();
      readSettings();
    }
    if (logger != null && !settings.logPath()) {
      logger.see(now);
    }
  }

  void follow(Step step) {
    see(step.world());
    boolean listMode = settings.listMode();
    if (settings.logPath()
        && logger()
            .follow(
                step,
                id -> listMode ? list.contains(id) : Long.valueOf(id).equals(world.targetId()),
                listMode && settings.pauseLegs())) {
      changes++;
    }
  }

  boolean add(long id) {
    changes++;
    return list.add(id);
  }

  boolean remove(long id) {
    if (settings.listMode()) {
      logger().close(id);
    }
    changes++;
    return list.remove(id);
  }

  Path mark(long id, Position point, long time, String comment) {
    logger().see(world);
    Path written = logger().mark(id, point, time, comment);
    changes++;
    disk.settle();
    return written;
  }

  /** Saves for the character who is logged in, as Pathlog does. */
  void set(String key, Object value) {
    file.set(character, key, value.toString());
    readSettings();
  }

  @Override
  public String text(Option<?> option) {
    return option.textIn(file.values(character));
  }

  @Override
  public void save(Map<Option<?>, String> texts) {
    texts.forEach((option, text) -> set(option.key(), text));
  }

  /** Works even if the settings cannot be saved, as on a full disk. */
  void log(boolean on) {
    try {
      set("logPath", on);
    } catch (VisorException unsaved) {
      Log.warn(String.valueOf(unsaved.getMessage()));
      use(
          new PathSettings(
              on,
              settings.listMode(),
              settings.pauseLegs(),
              settings.timeDiff(),
              settings.filter(),
              settings.format()));
    }
    disk.settle();
  }

  boolean reloadIfChanged() {
    boolean changed = file.reloadIfChanged();
    if (changed) {
      readSettings();
    }
    return changed;
  }

  private void readSettings() {
    Values values = file.values(character);
    use(PathSettings.read(values));
    map = MapSettings.read(values);
    values.problems().stream()
        .filter(Problem::isError)
        .forEach(problem -> Log.warnOnce(problem.toString()));
  }

  private void use(PathSettings next) {
    if (next.logPath() != settings.logPath() || next.listMode() != settings.listMode()) {
      closeLegs();
    }
    if (next.logPath() && !settings.logPath()) {
      logger = null; // each start has a clean map
    }
    settings = next;
    if (logger != null) {
      logger.use(next);
    }
    changes++;
  }

  private void closeLegs() {
    changes++;
    if (logger != null) {
      logger.closeAll();
    }
  }

  void close() {
    if (logger != null) {
      closeLegs();
      disk.settle();
    }
  }
}
