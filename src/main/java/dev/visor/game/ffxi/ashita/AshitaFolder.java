package dev.visor.game.ffxi.ashita;

import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Tells the folders of Ashita's two versions apart. Both have a {@code config/boot}. */
public final class AshitaFolder {
  static final String PROGRAM = "Ashita-cli.exe";
  static final String PROFILES = "config/boot";
  private static final String PROGRAM_OF_VERSION_3 = "Ashita.exe";
  private static final List<String> LANDMARKS =
      List.of(PROGRAM, PROGRAM_OF_VERSION_3, "Ashita.dll", PROFILES);

  /** From a boot profile up to Ashita, and from a server's launcher down to it. */
  private static final int LEVELS_UP = 3;

  private static final int LEVELS_DOWN = 2;
  private static final int MOST_FOLDERS = 200;

  private AshitaFolder() {}

  /** Whether it holds any file by which an Ashita of either version is known. */
  public static boolean hasLandmark(Path folder) {
    return LANDMARKS.stream().anyMatch(name -> has(folder, name));
  }

  /** Of either version. */
  static Optional<Path> near(Path path) {
    Path above = path.toAbsolutePath().normalize();
    List<Path> below = List.of(above);
    for (int level = 0; level <= LEVELS_UP && above != null; level++, above = above.getParent()) {
      if (isOne(above)) {
        return Optional.of(above);
      }
    }
    for (int level = 0; level < LEVELS_DOWN; level++) {
      below =
          below.stream()
              .flatMap(folder -> new FolderTree(folder).list("").stream())
              .filter(Files::isDirectory)
              .limit(MOST_FOLDERS)
              .toList();
      Optional<Path> found = below.stream().filter(AshitaFolder::isOne).findFirst();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static boolean isOne(Path folder) {
    return has(folder, PROGRAM) || (has(folder, PROFILES) && isVersion3(folder));
  }

  /** Its addons have another API, and its boot profiles another format. */
  public static void refuseVersion3(Path folder) {
    if (isVersion3(folder)) {
      throw new VisorException(
          folder
              + " is Ashita v3, and Visor works only with Ashita v4, which has "
              + PROGRAM
              + ". With v3, use the relay: write --server 127.0.0.1 into a boot profile of your own.");
    }
  }

  private static boolean isVersion3(Path folder) {
    return !has(folder, PROGRAM)
        && (has(folder, PROGRAM_OF_VERSION_3)
            || (!profiles(folder, ".xml").isEmpty() && profiles(folder, ".ini").isEmpty()));
  }

  static List<Path> profiles(Path folder, String ending) {
    return new FolderTree(folder)
        .list(PROFILES).stream()
            .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(ending))
            .filter(Files::isRegularFile)
            .toList();
  }

  private static boolean has(Path folder, String name) {
    return new FolderTree(folder).find(name).isPresent();
  }
}
