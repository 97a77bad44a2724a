package dev.visor.game;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A program that starts the game from boot profiles of its own, as Ashita does. Methods throw a
 * {@code VisorException} with the cure.
 */
public interface BootLauncher {
  /**
   * Where a boot profile connects to.
   *
   * @param server empty if it names none
   * @param options those of {@code visor run} that follow from it; "true" for a switch
   */
  record Target(String server, Map<String, String> options) {}

  record Start(Path program, List<String> arguments) {}

  String name();

  /** Whether a folder of this name is worth searching with {@link #folderNear}. */
  boolean mayLieIn(String folderName);

  /** Its own folder, if that is this one or lies close to it. */
  Optional<Path> folderNear(Path path);

  /** Those of the folder near the path, the likeliest first. There is at least one. */
  List<Path> profiles(Path near);

  Target read(Path profile);

  /**
   * Writes a copy of the profile, and says how to start with that. The original is only read.
   *
   * @param loaderArguments pairs of an option and its value, which take the place of the profile's
   */
  Start prepare(Path profile, List<String> loaderArguments);
}
