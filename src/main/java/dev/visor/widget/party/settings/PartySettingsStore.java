package dev.visor.widget.party.settings;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import dev.visor.config.Leaf;
import dev.visor.config.LiveFile;
import dev.visor.config.Problem;
import dev.visor.config.SettingsFile;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import dev.visor.world.Catalog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The party lists' settings on disk: {@code data/settings.xml}, a file for each job and {@code
 * bufforder.lua}. Reading creates nothing. Problems are logged as they appear; a change that cannot
 * be saved throws a {@link VisorException}. Not safe for use by several threads.
 */
public final class PartySettingsStore {
  private final PartyFiles files;
  private final List<LiveFile<Path>> folders;
  private final Map<String, CheckedFile> jobs = new HashMap<>();
  private final Map<Scope, PartySettings> cache = new HashMap<>();
  private CheckedFile main;
  private LiveFile<BuffOrder> order;

  public PartySettingsStore(Home home) {
    files = new PartyFiles(new FolderTree(home.folder("xivparty")));
    // A folder changes when a file appears in it, perhaps under a name in another letter case.
    folders =
        Stream.of(files.tree().root(), files.resolve("data"), files.resolve("layouts"))
            .map(folder -> new LiveFile<Path>(folder, folder, same -> same))
            .toList();
    main = new CheckedFile(files.settings(), Settings.ALL);
    order = new LiveFile<>(files.buffOrder(), BuffOrder.BY_CATEGORY, BuffOrder::read);
  }

  /** Cheap enough for every drawing. Its layout is one that exists. */
  public PartySettings settings(Scope scope) {
    return cache.computeIfAbsent(
        scope,
        key -> {
          CheckedFile job = jobFile(key);
          return compose(key, main.document(), job == null ? null : job.document());
        });
  }

  public PartySettings settings(@Nullable String character, @Nullable String jobCode) {
    return settings(new Scope(character, jobCode));
  }

  public <T> void set(Scope scope, Setting<T> setting, T value) {
    change(scope, settings -> settings.with(setting, value));
  }

  /**
   * Saves the keys that the change alters, in the character's section: in the job's file if they
   * are the job's own. The change is applied to what is on disk now, perhaps more than once.
   */
  public PartySettings change(Scope scope, UnaryOperator<PartySettings> change) {
    reload();
    PartySettings before = settings(scope);
    PartySettings after = change.apply(before);
    CheckedFile job = before.jobEnabled() ? jobFile(scope) : null;
    List<Setting<?>> jobKeys = job == null ? List.of() : Settings.PER_JOB;
    List<Setting<?>> mainKeys =
        Settings.ALL.stream().filter(key -> !jobKeys.contains(key)).toList();
    try {
      // A file that is broken may hold other values than those in use, so it refuses every change.
      if (differ(mainKeys, before, after) || (job == null && !main.problems().isEmpty())) {
        main.update(
            document ->
                save(
                    document,
                    scope,
                    mainKeys,
                    compose(scope, document, job == null ? null : job.document()),
                    change));
      }
      if (job != null && differ(jobKeys, before, after)) {
        job.update(
            document ->
                save(document, scope, jobKeys, compose(scope, main.document(), document), change));
      }
    } finally {
      cache.clear();
    }
    return settings(scope);
  }

  /** Saves the name even if that layout is in use already, as a stand-in for a missing one. */
  public void setLayout(Scope scope, Setting<String> which, String name) {
    cache.clear();
    main.update(document -> write(document, scope, which, name));
  }

  /** Saves a value in {@code <global>} and takes each character's own value for it away. */
  public <T> void setForEveryone(Setting<T> setting, T value) {
    cache.clear();
    main.update(document -> writeForEveryone(document, setting, value));
  }

  /** Does so with every value that a character has of their own, in one save. */
  public void shareWithEveryone(String character) {
    reload();
    PartySettings own = settings(character, null);
    Set<Setting<?>> keys = new LinkedHashSet<>(ownSettings(character));
    for (PartyPanel panel : PartyPanel.values()) {
      // Another character's own scale would count in a window that it was not chosen for.
      if (keys.contains(panel.window())) {
        keys.addAll(List.of(panel.position(), panel.scale()));
      }
    }
    cache.clear();
    if (!keys.isEmpty()) {
      main.update(
          document -> {
            XmlDocument result = document;
            for (Setting<?> key : keys) {
              result = share(result, key, own);
            }
            return result;
          });
    }
  }

  /** Those that are in the character's section. */
  public List<Setting<?>> ownSettings(String character) {
    String section = SettingsFile.section(character) + "/";
    return Settings.ALL.stream()
        .filter(key -> main.document().find(section + key.key()).isPresent())
        .toList();
  }

  private static <T> XmlDocument share(XmlDocument document, Setting<T> key, PartySettings from) {
    return writeForEveryone(document, key, from.get(key));
  }

  private static <T> XmlDocument writeForEveryone(
      XmlDocument document, Setting<T> setting, T value) {
    return SettingsFile.withoutOwnValues(
        write(document, Scope.GLOBAL, setting, value), setting.key());
  }

  /** Takes away a character's own value, so that the one in {@code <global>} counts again. */
  public void followEveryone(String character, Setting<?> setting) {
    cache.clear();
    main.update(document -> document.remove(SettingsFile.section(character) + "/" + setting.key()));
  }

  /** Those who have a section in the settings. */
  public List<String> characters() {
    return Values.characters(main.document());
  }

  /** Every buff of the catalog in the order of {@code bufforder.lua}, or else by category. */
  public List<Integer> buffOrder(Catalog catalog) {
    return order.value().sequence(catalog);
  }

  public boolean hasOwnBuffOrder() {
    return order.exists();
  }

  /** Puts a buff in the place of another in {@code bufforder.lua}, which is made if need be. */
  public void moveBuff(int id, int placeOf, Catalog catalog) {
    editOrder(catalog, file -> file.move(id, placeOf));
  }

  /** Sets {@code bufforder.lua} aside. */
  public void resetBuffOrder(Catalog catalog) {
    editOrder(catalog, BuffOrderFile::reset);
  }

  private void editOrder(Catalog catalog, Consumer<BuffOrderFile> edit) {
    edit.accept(new BuffOrderFile(files.buffOrder(), catalog));
    order = new LiveFile<>(files.buffOrder(), BuffOrder.BY_CATEGORY, BuffOrder::read);
    cache.clear();
  }

  /** Turns the job's own settings on or off. A new job file starts as a copy of those in use. */
  public void setJobEnabled(Scope scope, boolean enabled) {
    reload();
    CheckedFile job = jobFile(scope);
    if (job == null) {
      throw new VisorException("Your job is not known yet. Log in first.");
    }
    boolean isNew = !Files.exists(job.path());
    if (isNew && !enabled) {
      return;
    }
    PartySettings current = settings(scope.withoutJob());
    cache.clear();
    job.update(
        document -> {
          XmlDocument result = write(document, scope, Settings.JOB_ENABLED, enabled);
          for (Setting<?> key : isNew ? Settings.PER_JOB : List.<Setting<?>>of()) {
            result = copy(result, scope, key, current);
          }
          return result;
        });
  }

  /** Says whether any setting may have changed. A few system calls if not. */
  public boolean reloadIfChanged() {
    boolean changed = false;
    for (LiveFile<Path> folder : folders) {
      changed |= folder.reloadIfChanged();
    }
    if (changed) {
      followRenames();
    }
    changed |= main.reloadIfChanged();
    changed |= order.reloadIfChanged();
    for (CheckedFile job : jobs.values()) {
      changed |= job.reloadIfChanged();
    }
    if (changed) {
      cache.clear();
    }
    return changed;
  }

  /** Reads the settings and job files again, whether or not they look changed. */
  public void reload() {
    followRenames();
    main.reload();
    jobs.values().forEach(CheckedFile::reload);
    cache.clear();
  }

  /** The errors in the files as they are now. */
  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>(main.problems());
    jobs.values().forEach(job -> problems.addAll(job.problems()));
    order.problem().ifPresent(problems::add);
    return problems;
  }

  private void followRenames() {
    if (!main.path().equals(files.settings()) && Files.exists(files.settings())) {
      main = new CheckedFile(files.settings(), Settings.ALL);
    }
    if (!order.file().equals(files.buffOrder())) {
      order = new LiveFile<>(files.buffOrder(), BuffOrder.BY_CATEGORY, BuffOrder::read);
    }
    jobs.entrySet().removeIf(job -> !job.getValue().path().equals(files.job(job.getKey())));
  }

  private @Nullable CheckedFile jobFile(Scope scope) {
    return scope.job() == null
        ? null
        : jobs.computeIfAbsent(
            scope.job(), code -> new CheckedFile(files.job(code), SettingsCheck.JOB_KEYS));
  }

  private PartySettings compose(
      Scope scope, XmlDocument settings, @Nullable XmlDocument jobSettings) {
    String layout = layout(settings, scope.character());
    PartySettings result =
        main.over(PartySettings.DEFAULTS, settings, scope.character())
            .with(Settings.LAYOUT, layout)
            .withOrder(order.value());
    CheckedFile job = jobFile(scope);
    if (job == null || jobSettings == null) {
      return result;
    }
    // A key that the job's file omits takes its default, not its value in settings.xml.
    PartySettings own = job.over(PartySettings.DEFAULTS, jobSettings, scope.character());
    for (Setting<?> key : own.jobEnabled() ? SettingsCheck.JOB_KEYS : List.<Setting<?>>of()) {
      result = take(result, key, own);
    }
    return result;
  }

  private String layout(XmlDocument settings, @Nullable String character) {
    Optional<Leaf> named = Values.of(settings, character).leaf(Settings.LAYOUT.key());
    String name = named.map(Settings.LAYOUT::parse).orElse("");
    if (SettingsCheck.isLegacy(settings)) {
      Log.warnOnce(SettingsCheck.settings(settings).get(0).toString());
    } else if (!name.isEmpty() && !files.hasLayout(name)) {
      Log.warnOnce(
          SettingsCheck.missingLayout(settings.file(), named.orElseThrow().line(), name, files)
              .toString());
    }
    return files.usableLayout(name);
  }

  private static boolean differ(List<Setting<?>> keys, PartySettings before, PartySettings after) {
    return keys.stream().anyMatch(key -> !before.get(key).equals(after.get(key)));
  }

  private static XmlDocument save(
      XmlDocument document,
      Scope scope,
      List<Setting<?>> keys,
      PartySettings before,
      UnaryOperator<PartySettings> change) {
    PartySettings after = change.apply(before);
    XmlDocument result = document;
    for (Setting<?> key : keys) {
      if (!before.get(key).equals(after.get(key))) {
        result = copy(result, scope, key, after);
      }
    }
    return result;
  }

  private static <T> PartySettings take(PartySettings into, Setting<T> key, PartySettings from) {
    return into.with(key, from.get(key));
  }

  private static <T> XmlDocument copy(
      XmlDocument document, Scope scope, Setting<T> key, PartySettings from) {
    return write(document, scope, key, from.get(key));
  }

  private static <T> XmlDocument write(XmlDocument document, Scope scope, Setting<T> key, T value) {
    String text = key.format(value);
    // Refuses a value that could not be read back.
    key.parse(new Leaf(document.file(), 0, key.key(), text));
    return document.set(SettingsFile.section(scope.character()) + "/" + key.key(), text);
  }
}
