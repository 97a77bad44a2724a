package dev.visor.config;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.visor.base.AtomicFiles;
import dev.visor.base.Failures;
import dev.visor.base.Micros;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;

/** Changes XML files that a person or another Visor may be changing too. */
public final class XmlFiles {
  /**
   * Lies beside the files that it guards. They cannot be locked themselves: saving replaces them.
   */
  public static final String LOCK_NAME = ".visor.lock";

  private static final long LOCK_PATIENCE = 5 * Micros.SECOND;
  private static final long LOCK_RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  private XmlFiles() {}

  /**
   * Under a lock, reads the file afresh, edits it and saves it atomically. Throws a {@link
   * ConfigException}, and leaves the file alone, if it does not parse or cannot be saved.
   *
   * @param textFields see {@link XmlDocument#read(Path, Set)}
   * @param blank the text to start from if the file does not exist
   */
  // Synchronized because a file lock keeps out other processes, but not other threads.
  public static synchronized XmlDocument update(
      Path file, Set<String> textFields, String blank, UnaryOperator<XmlDocument> edit) {
    try {
      boolean exists = Files.exists(file);
      if (exists && !Files.isWritable(file)) {
        throw new ConfigException(file, 0, "cannot be saved: the file is read-only");
      }
      Path folder =
          Objects.requireNonNull((exists ? file.toRealPath() : file.toAbsolutePath()).getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (FileChannel lock = FileChannel.open(folder.resolve(LOCK_NAME), CREATE, WRITE)) {
        acquire(lock);
        return editAndSave(file, textFields, blank, edit);
      }
    } catch (IOException failure) {
      throw new ConfigException(file, 0, "cannot be saved: " + Failures.reason(failure));
    }
  }

  private static XmlDocument editAndSave(
      Path file, Set<String> textFields, String blank, UnaryOperator<XmlDocument> edit)
      throws IOException {
    boolean exists = Files.exists(file);
    XmlDocument before =
        XmlDocument.parse(file, exists ? TextFile.read(file) : TextFile.of(blank), textFields);
    XmlDocument after = edit.apply(before);
    byte[] bytes = after.bytes();
    if (bytes.length > TextFile.MAX_BYTES) {
      throw new IOException("it would be too large to read again");
    }
    if (!exists || !Arrays.equals(bytes, before.bytes())) {
      AtomicFiles.write(file, bytes);
    }
    return after;
  }

  /** Closing the channel releases the lock. */
  private static void acquire(FileChannel lock) throws IOException {
    long deadline = Micros.monotonic() + LOCK_PATIENCE;
    while (lock.tryLock() == null) {
      if (Micros.monotonic() > deadline) {
        throw new IOException("another Visor is saving it; try again");
      }
      LockSupport.parkNanos(LOCK_RETRY_NANOS);
    }
  }
}
