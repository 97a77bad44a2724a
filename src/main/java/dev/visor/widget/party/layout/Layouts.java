package dev.visor.widget.party.layout;

import dev.visor.base.Home;
import dev.visor.base.Installation;
import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where layouts are: the user's first, then the bundled ones. */
public final class Layouts {
  public static final String DEFAULT = "modern";

  private static final String FOLDER = "layouts";
  private static final String EXTENSION = ".xml";
  private static final String ALLIANCE = "_alliance";
  private static final int DEEPEST_FOLDER = 4;

  private final List<FolderTree> trees;

  public Layouts(Home home) {
    trees = List.of(new FolderTree(home.folder("xivparty")), new FolderTree(Installation.root()));
  }

  /** Every layout that can be chosen, sorted, without the alliance files. */
  public List<String> names() {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    trees.forEach(tree -> collect(tree, "", DEEPEST_FOLDER, names));
    return List.copyOf(names);
  }

  public Optional<Path> find(String name) {
    return Optional.ofNullable(find(finder(), name));
  }

  /** A file if there is one at that path, or else the layout of that name. */
  public Path fileOrNamed(String fileOrName) {
    try {
      Path file = Path.of(fileOrName);
      if (Files.isRegularFile(file)) {
        return file;
      }
    } catch (InvalidPathException notAFile) {
      // It may still be a name.
    }
    return find(fileOrName).orElseThrow(() -> new VisorException(unknown(fileOrName)));
  }

  /** The words for a name that nothing has. */
  public String unknown(String name) {
    return "There is no layout \"" + name + "\". There are: " + String.join(", ", names());
  }

  /** Follows whichever file has that name. While none has, or was ever good, it is the default. */
  public LiveLayout watch(String name, @Nullable String character) {
    return new LiveLayout(this, name, character);
  }

  /** Reads a file and its alliance file once. Logs warnings, and throws the first error. */
  public Layout load(Path file, @Nullable String character) {
    LayoutFile main = LiveLayout.read(file, character, false);
    Path allianceFile = allianceFile(new FileFinder(List.of(folderOf(file))), file);
    Grid alliance =
        allianceFile == null ? main.grid() : LiveLayout.read(allianceFile, character, false).grid();
    return main.with(alliance, assets(file));
  }

  FileFinder finder() {
    return new FileFinder(trees);
  }

  static @Nullable Path find(FileFinder finder, String name) {
    return findQuietly(finder, FOLDER + "/" + withoutExtension(name) + EXTENSION);
  }

  static FolderTree folderOf(Path file) {
    return new FolderTree(Objects.requireNonNull(file.toAbsolutePath().normalize().getParent()));
  }

  /** The finder must be one for the layout's own folder. */
  static @Nullable Path allianceFile(FileFinder finder, Path layout) {
    return findQuietly(
        finder, withoutExtension(String.valueOf(layout.getFileName())) + ALLIANCE + EXTENSION);
  }

  Assets assets(Path layout) {
    return new Assets(
        layout, Stream.concat(Stream.of(treeOf(layout)), trees.stream()).distinct().toList());
  }

  /** The parent of the "layouts" folder that the file is in, or else the file's. */
  private static FolderTree treeOf(Path layout) {
    FolderTree own = folderOf(layout);
    Path folder = own.root();
    for (int up = 0; up <= DEEPEST_FOLDER && folder.getParent() != null; up++) {
      if (FOLDER.equalsIgnoreCase(String.valueOf(folder.getFileName()))) {
        return new FolderTree(folder.getParent());
      }
      folder = folder.getParent();
    }
    return own;
  }

  private static @Nullable Path findQuietly(FileFinder finder, String relative) {
    try {
      return finder.find(relative);
    } catch (VisorException outside) {
      return null;
    }
  }

  private static void collect(FolderTree tree, String prefix, int depth, Set<String> names) {
    for (Path entry : tree.list(FOLDER + "/" + prefix)) {
      String name = String.valueOf(entry.getFileName());
      if (Files.isDirectory(entry)) {
        if (depth > 0) {
          collect(tree, prefix + name + "/", depth - 1, names);
        }
      } else if (endsWith(name, EXTENSION) && !endsWith(name, ALLIANCE + EXTENSION)) {
        names.add(prefix + withoutExtension(name));
      }
    }
  }

  private static String withoutExtension(String name) {
    return endsWith(name, EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
  }

  private static boolean endsWith(String name, String ending) {
    return name.toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
