package dev.visor.game.ffxi.icons;

import dev.visor.base.VisorException;
import dev.visor.config.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A text file in which the player names one folder. Blank lines and # comments are skipped. */
record FolderSetting(Path file) {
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
      return TextFile.read(file)
          .text()
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .findFirst()
          .map(this::toPath)
          .orElse(null);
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
