package dev.visor.game.ffxi.icons;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.Failures;
import dev.visor.base.VisorException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A text file in which the player names one folder. Blank lines and # comments are skipped. */
record FolderSetting(Path file) {
  private static final int MAX_BYTES = 64 * 1024;

  /**
   * Null if the file is missing or names nothing.
   *
   * @throws VisorException if it cannot be read
   */
  @Nullable Path folder() {
    if (!Files.exists(file)) {
      return null;
    }
    try {
      return new String(GameFolder.read(file, 0, MAX_BYTES), UTF_8)
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .findFirst()
          .map(this::toPath)
          .orElse(null);
    } catch (IOException unreadable) {
      throw new VisorException("Cannot read " + file + ": " + Failures.reason(unreadable) + ".");
    } catch (InvalidPathException notAPath) {
      throw new VisorException(file + ": " + notAPath.getReason() + ". Write a folder's path.");
    }
  }

  /** Explorer's "Copy as path" adds quotes, and a shell's user may write ~. */
  private Path toPath(String line) {
    String path = line.replaceFirst("^([\"'])(.*)\\1$", "$2");
    return path.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), path.substring(2))
        : file.resolveSibling(path);
  }
}
