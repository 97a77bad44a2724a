package dev.visor.config;

import dev.visor.base.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a file held when it was last good. It is read at once, and again whenever {@link
 * #reloadIfChanged()} finds it changed. Not safe for use by several threads.
 */
public final class LiveFile<T> {
  private record Version(FileTime modified, long size, @Nullable Object identity) {}

  private final Path file;
  private final T absent;
  private final Function<Path, T> loader;
  private T value;
  private @Nullable Version version;
  private @Nullable Problem problem;
  private boolean sawEmpty;

  /**
   * @param absent the value while the file does not exist, or has never been good
   * @param loader throws a {@link ConfigException} to refuse the file, which is then logged
   */
  public LiveFile(Path file, T absent, Function<Path, T> loader) {
    this.file = file;
    this.absent = absent;
    this.loader = loader;
    value = absent;
    load(currentVersion());
  }

  public Path file() {
    return file;
  }

  public T value() {
    return value;
  }

  /** Whether the file was there at the last look. */
  public boolean exists() {
    return version != null;
  }

  /** Why the file on disk is not the one in use. */
  public Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }

  /** Says whether the value or the problem may have changed. If not, it costs one system call. */
  public boolean reloadIfChanged() {
    Version now = currentVersion();
    if (Objects.equals(now, version)) {
      return false;
    }
    // Many editors empty or remove a file just before they write it, so give them one more turn.
    if ((now == null || now.size == 0) && !sawEmpty) {
      sawEmpty = true;
      return false;
    }
    load(now);
    return true;
  }

  /** Reads the file whether or not it looks changed, as after saving it. */
  public void reload() {
    load(currentVersion());
  }

  private void load(@Nullable Version now) {
    boolean sameVersion = Objects.equals(now, version);
    version = now;
    sawEmpty = false;
    try {
      value = now == null ? absent : loader.apply(file);
      problem = null;
    } catch (ConfigException refused) {
      if (!sameVersion || !refused.problem().equals(problem)) {
        Log.error(refused.problem().toString());
      }
      problem = refused.problem();
    }
  }

  private @Nullable Version currentVersion() {
    // A missing file is common, and asking first is far cheaper than an exception.
    if (version == null && !file.toFile().exists()) {
      return null;
    }
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Version(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
    } catch (IOException gone) {
      return null;
    }
  }
}
