package dev.visor.game.ffxi.icons;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a path as Windows would, on a file system that minds letter case. Links are followed. */
final class AnyCase {
  private AnyCase() {}

  /** Null if there is no such file or folder. */
  static @Nullable Path resolve(Path start, List<String> names) {
    Path path = start;
    for (String name : names) {
      path = child(path, name);
      if (path == null) {
        return null;
      }
    }
    return path;
  }

  private static @Nullable Path child(Path folder, String name) {
    try {
      Path exact = folder.resolve(name);
      if (Files.exists(exact)) {
        return exact;
      }
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path entry : entries) {
          if (name.equalsIgnoreCase(String.valueOf(entry.getFileName()))) {
            return entry;
          }
        }
      }
      return null;
    } catch (IOException | DirectoryIteratorException | InvalidPathException absent) {
      return null;
    }
  }
}
