package dev.visor.firstrun;

import dev.visor.base.Platform;
import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import dev.visor.game.BootLauncher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds folders on the player's machine, and reads the paths that they type. */
final class UserFolders {
  private static final int MAX_ENTRIES = 5000;
  private static final List<String> USUAL_PARENTS =
      List.of(
          "", "Program Files (x86)", "Program Files", "Games", "Desktop", "Documents", "Downloads");

  private UserFolders() {}

  static Path user() {
    return Path.of(System.getProperty("user.home"));
  }

  /** Explorer's "Copy as path" adds quotes, and a shell's user may write ~. */
  static Path parse(String typed) {
    String text = typed.strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
    try {
      return (text.startsWith("~/") ? user().resolve(text.substring(2)) : Path.of(text))
          .toAbsolutePath()
          .normalize();
    } catch (InvalidPathException notOne) {
      throw new VisorException(text + " is not a path: " + notOne.getReason() + ".", notOne);
    }
  }

  /** The user's folder and the drives: Windows's own, or those of the usual Wine prefixes. */
  static List<Path> roots(Path user) {
    List<Path> roots = new ArrayList<>(List.of(user));
    if (Platform.WINDOWS) {
      user.getFileSystem().getRootDirectories().forEach(roots::add);
      return roots;
    }
    Stream.of(
            Stream.ofNullable(System.getenv("WINEPREFIX")).map(Path::of),
            Stream.of(user.resolve(".wine")),
            entries(user.resolve("Games")).stream())
        .flatMap(prefixes -> prefixes)
        .map(prefix -> prefix.resolve("drive_c"))
        .filter(Files::isDirectory)
        .distinct()
        .forEach(roots::add);
    return roots;
  }

  /** The folder of the first of these hosts that is in one of the usual places. */
  static Optional<Path> addonHost(List<Path> roots, List<String> hosts) {
    List<Path> folders = inUsualPlaces(roots).toList();
    return hosts.stream()
        .map(host -> "(?i)" + Pattern.quote(host) + ".*")
        .flatMap(name -> folders.stream().filter(folder -> name(folder).matches(name)))
        .filter(folder -> Files.isDirectory(FolderTree.child(folder, "addons")))
        .findFirst();
  }

  /** The launcher's folder, by itself or in that of a server's own launcher. */
  static Optional<Path> launcher(List<Path> roots, BootLauncher launcher) {
    return inUsualPlaces(roots)
        .filter(folder -> launcher.mayLieIn(name(folder)))
        .flatMap(folder -> launcher.folderNear(folder).stream())
        .findFirst();
  }

  private static Stream<Path> inUsualPlaces(List<Path> roots) {
    return roots.stream()
        .flatMap(root -> USUAL_PARENTS.stream().map(root::resolve))
        .flatMap(parent -> entries(parent).stream());
  }

  /** In the order of their names. Empty for what is no folder or cannot be read. */
  static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .limit(MAX_ENTRIES)
          .sorted(Comparator.comparing(UserFolders::name, String.CASE_INSENSITIVE_ORDER))
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  static String name(Path path) {
    Path name = path.getFileName();
    return (name == null ? path : name).toString();
  }
}
