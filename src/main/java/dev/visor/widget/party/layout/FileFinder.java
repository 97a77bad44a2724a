package dev.visor.widget.party.layout;

import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds files in the first of several folders that has them, and notices when an answer ages. */
final class FileFinder {
  private static final long ABSENT = 0;

  private final List<FolderTree> trees;
  private final Map<Path, Long> versions = new HashMap<>();
  private final List<Path> watched = new ArrayList<>();
  private int next;

  FileFinder(List<FolderTree> trees) {
    this.trees = trees;
  }

  /** Throws a {@link VisorException} if it is nowhere, and the path is one that is not allowed. */
  @Nullable Path find(String relative) {
    VisorException refusal = null;
    for (FolderTree tree : trees) {
      try {
        Path file = tree.resolve(relative);
        watch(file);
        if (Files.isRegularFile(file)) {
          return file;
        }
      } catch (VisorException refused) {
        refusal = refusal != null ? refusal : refused;
      }
    }
    if (refusal != null) {
      throw refusal;
    }
    return null;
  }

  /** Differs between versions of a file that was found. */
  long version(Path file) {
    return versions.getOrDefault(file, ABSENT);
  }

  /**
   * Whether an earlier answer may be out of date. If so, all are forgotten.
   *
   * @param most how many files to look at; the next call goes on from there
   */
  boolean changed(int most) {
    for (int i = Math.min(most, watched.size()); i > 0; i--) {
      next = (next + 1) % watched.size();
      Path path = watched.get(next);
      if (currentVersion(path) != version(path)) {
        versions.clear();
        watched.clear();
        return true;
      }
    }
    return false;
  }

  /** For a missing file, watches the folder that will change when it comes, in whatever case. */
  private void watch(Path file) {
    Path path = file;
    while (!Files.exists(path) && path.getParent() != null) {
      path = path.getParent();
    }
    if (!versions.containsKey(path)) {
      versions.put(path, currentVersion(path));
      watched.add(path);
    }
  }

  private static long currentVersion(Path path) {
    try {
      BasicFileAttributes about = Files.readAttributes(path, BasicFileAttributes.class);
      // A FileTime's own hash would build an Instant at every look.
      long identity =
          Objects.hash(about.lastModifiedTime().to(TimeUnit.NANOSECONDS), about.fileKey());
      return identity << Integer.SIZE ^ about.size();
    } catch (IOException gone) {
      return ABSENT;
    }
  }
}
