package dev.visor.addon;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Notices when an addon's author saves one of its files. */
final class SourceFileWatch {
  private static final int MOST_ENTRIES = 2000;
  private static final int DEEPEST = 6;
  private static final Pattern SOURCE = Pattern.compile("(?i)manifest\\.xml|.*\\.(lua|toc)");

  private final List<Path> folders;
  private long loaded;
  private long seen;

  /** The addon's folder, and those of the libraries that it uses. */
  SourceFileWatch(List<Path> folders) {
    this.folders = folders;
    accept();
  }

  /** Takes the files as they are now for unchanged. */
  void accept() {
    loaded = stamp(folders);
    seen = loaded;
  }

  /**
   * True once, at the second look that finds them changed: an editor may be half done at the first.
   */
  boolean changed() {
    long before = seen;
    seen = stamp(folders);
    if (seen == loaded || seen != before) {
      return false;
    }
    loaded = seen;
    return true;
  }

  private static long stamp(List<Path> folders) {
    return folders.stream()
        .flatMap(folder -> of(folder).stream())
        .map(Path::toFile)
        .mapToLong(file -> (file.lastModified() * 31 + file.length()) * (file.hashCode() | 1))
        .sum();
  }

  /** The code and manifests in an addon's folder. Its {@code data} is not among them. */
  static List<Path> of(Path folder) {
    List<Path> files = new ArrayList<>();
    Deque<Path> open = new ArrayDeque<>(List.of(folder));
    for (int entries = 0; !open.isEmpty() && entries < MOST_ENTRIES; ) {
      Path parent = open.remove();
      for (String name : requireNonNullElse(parent.toFile().list(), new String[0])) {
        entries++;
        if (name.startsWith(".") || (parent.equals(folder) && name.equalsIgnoreCase("data"))) {
          continue;
        }
        Path entry = parent.resolve(name);
        if (SOURCE.matcher(name).matches()) {
          files.add(entry);
        } else if (entry.getNameCount() - folder.getNameCount() < DEEPEST
            && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          open.add(entry);
        }
      }
    }
    Collections.sort(files);
    return files;
  }
}
