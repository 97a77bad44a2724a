package dev.visor.widget.palette.files;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.XmlDocument;
import dev.visor.config.XmlFiles;
import dev.visor.widget.palette.files.Player.Scope;
import dev.visor.world.Catalog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The {@code supermacro} folder, and what it holds for the character who is playing. */
public final class MacroFolder {
  private static final int MAX_LISTED = 2000;
  private static final int MAX_DEPTH = 8;

  private final FolderTree barTree;
  private final FolderTree profileTree;
  private final SettingsStore settings;
  private final Supplier<Catalog.@Nullable Bars> gameBars;
  private final Map<Scope, TreeFile<List<String>>> profiles = new EnumMap<>(Scope.class);
  private final Map<String, TreeFile<Map<Integer, Button>>> barFiles = new HashMap<>();
  private @Nullable Player player;
  private @Nullable String inspected;
  private List<Bar> bars = List.of();

  /** The supplier is asked for the game's own bars when a character is new. */
  public MacroFolder(Home home, Supplier<Catalog.@Nullable Bars> gameBars) {
    this.gameBars = gameBars;
    Path data = child(home.folder("supermacro"), "data");
    barTree = new FolderTree(child(data, "bars"));
    profileTree = new FolderTree(child(data, "profiles"));
    settings = new SettingsStore(child(data, "settings.xml"));
  }

  /** In any letter case. The player may make these links, to share them with Windower. */
  static Path child(Path folder, String name) {
    return new FolderTree(folder).find(name).orElse(folder.resolve(name));
  }

  static void createIfMissing(Path file, String text) {
    try {
      if (!Files.exists(file)) {
        XmlFiles.update(file, BarFormat.TEXT_FIELDS, text, UnaryOperator.identity());
      }
    } catch (ConfigException failure) {
      Log.warnOnce(failure.problem().toString());
    }
  }

  /** Where the bars are kept. */
  public Path barFolder() {
    return barTree.root();
  }

  public SettingsStore settings() {
    return settings;
  }

  public @Nullable Player player() {
    return player;
  }

  /** Bottom first. A new list whenever a file or the player has changed. */
  public List<Bar> bars() {
    return bars;
  }

  /** The profiles in force, in the order in which their bars stack. */
  public List<Scope> scopes() {
    if (player == null) {
      return List.of();
    }
    TreeFile<List<String>> own = profiles.get(Scope.SUB_JOB);
    return List.of(Scope.CHARACTER, own != null && own.exists() ? Scope.SUB_JOB : Scope.JOB);
  }

  /** The bars that a profile names. */
  public List<String> profile(Scope scope) {
    TreeFile<List<String>> file = profiles.get(scope);
    return file == null ? List.of() : file.value();
  }

  /** Why a profile cannot be read; empty if it can. */
  public String profileProblem(Scope scope) {
    TreeFile<List<String>> file = profiles.get(scope);
    return file == null ? "" : file.problem();
  }

  /** Switches to a player's profiles, and makes them on first use. */
  public void follow(@Nullable Player next) {
    if (!Objects.equals(next, player)) {
      player = next;
      settings.follow(next == null ? null : next.name());
      openProfiles();
    }
  }

  private void openProfiles() {
    profiles.clear();
    if (player != null) {
      createProfiles(player);
      for (Scope scope : Scope.values()) {
        if (scope != Scope.SUB_JOB || !player.subJob().isEmpty()) {
          profiles.put(
              scope,
              new TreeFile<>(
                  profileTree,
                  player.profile(scope),
                  List.of(),
                  ProfileFormat.TEXT_FIELDS,
                  ProfileFormat::read));
        }
      }
    }
    stack();
  }

  private void createProfiles(Player player) {
    try {
      Path character = profileTree.resolve(player.profile(Scope.CHARACTER));
      if (!Files.exists(character)) {
        Catalog.BarFile first = Samples.of(gameBars.get()).first();
        createIfMissing(barTree.resolve(first.name()), first.text());
        createIfMissing(character, "<bars>\n    <bar>" + first.name() + "</bar>\n</bars>\n");
      }
      createIfMissing(profileTree.resolve(player.profile(Scope.JOB)), ProfileFormat.BLANK);
    } catch (VisorException outside) {
      Log.warnOnce("Cannot make the macro profiles: " + outside.getMessage());
    }
  }

  private void stack() {
    List<String> names = scopes().stream().flatMap(scope -> profile(scope).stream()).toList();
    barFiles.keySet().removeIf(name -> !names.contains(name) && !name.equals(inspected));
    bars = names.stream().map(this::bar).toList();
    for (String name : names) {
      if (!file(name).exists()) {
        Log.warnOnce("A macro profile names a bar, but " + file(name).problem() + ".");
      }
    }
  }

  /** A bar that need not be on show. The last one asked for is kept up to date like those. */
  public Bar inspect(String name) {
    inspected = name;
    return bar(name);
  }

  private TreeFile<Map<Integer, Button>> file(String name) {
    return barFiles.computeIfAbsent(
        name,
        unused -> new TreeFile<>(barTree, name, Map.of(), BarFormat.TEXT_FIELDS, BarFormat::read));
  }

  private Bar bar(String name) {
    TreeFile<Map<Integer, Button>> file = file(name);
    return new Bar(name, file.value(), file.problem());
  }

  public boolean reloadIfChanged() {
    boolean changed = settings.reloadIfChanged();
    for (TreeFile<?> file : profiles.values()) {
      changed |= file.reloadIfChanged();
    }
    for (TreeFile<?> file : barFiles.values()) {
      changed |= file.reloadIfChanged();
    }
    if (changed) {
      stack();
    }
    return changed;
  }

  /** Reads every file in use again, whether or not it looks changed. */
  public void reload() {
    settings.reload();
    if (player != null) {
      createProfiles(player);
    }
    reloadBars();
  }

  void reloadBars() {
    profiles.values().forEach(TreeFile::reload);
    barFiles.values().forEach(TreeFile::reload);
    stack();
  }

  /** Every bar file, in sub-folders too, as a profile would name it. */
  public List<String> barNames() {
    List<String> names = new ArrayList<>();
    List<String> folders = new ArrayList<>(List.of(""));
    for (int i = 0; i < Math.min(folders.size(), MAX_LISTED); i++) {
      for (Path entry : barTree.list(folders.get(i))) {
        String name = folders.get(i) + entry.getFileName();
        if (!Files.isDirectory(entry)) {
          if (name.equals(TreeFile.withEnding(name)) && names.size() < MAX_LISTED) {
            names.add(name);
          }
        } else if (name.chars().filter(c -> c == '/').count() < MAX_DEPTH) {
          folders.add(name + "/");
        }
      }
    }
    return names;
  }

  /** The bars on show, then every other that can be read. */
  public List<Bar> allBars() {
    List<Bar> all = new ArrayList<>(bars);
    for (String name : barNames()) {
      try {
        if (bars.stream().noneMatch(bar -> bar.name().equals(name))) {
          XmlDocument document = XmlDocument.read(barPath(name), BarFormat.TEXT_FIELDS);
          all.add(new Bar(name, BarFormat.read(document, problem -> {}), ""));
        }
      } catch (VisorException broken) {
        Log.info("Not searched: " + broken.getMessage());
      }
    }
    return all;
  }

  Path barPath(String name) {
    return TreeFile.resolve(barTree, name);
  }

  Path profilePath(Player owner, Scope scope) {
    return profileTree.resolve(owner.profile(scope));
  }
}
