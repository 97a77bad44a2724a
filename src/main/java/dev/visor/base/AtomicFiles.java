package dev.visor.base;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;

/** Saves a file whole or not at all, whatever happens to the process or the disk. */
public final class AtomicFiles {
  private static final String DRAFT_PREFIX = ".visor";
  private static final String DRAFT_SUFFIX = ".tmp";
  private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

  private AtomicFiles() {}

  /** Creates missing folders, keeps the file's permissions, and writes through a link. */
  public static void write(Path file, byte[] content) throws IOException {
    write(file, out -> out.write(content));
  }

  /** What is too large to hold in memory. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The same, streaming. */
  public static void write(Path file, Content content) throws IOException {
    replace(Files.exists(file) ? file.toRealPath() : file, content, false);
  }

  /** The same for a secret: only the user can read the file, at every moment. */
  public static void writePrivate(Path file, byte[] content) throws IOException {
    replace(file, out -> out.write(content), true);
  }

  private static void replace(Path file, Content content, boolean secret) throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "it is a device or a pipe");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // A temporary file starts out readable by its owner alone.
    Path draft = Files.createTempFile(folder, DRAFT_PREFIX, DRAFT_SUFFIX);
    try {
      try (FileChannel channel = FileChannel.open(draft, WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      PosixFileAttributeView posix =
          Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (posix != null && !secret) {
        posix.setPermissions(
            Files.exists(file)
                ? Files.getPosixFilePermissions(file)
                : PosixFilePermissions.fromString("rw-r--r--"));
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    removeAbandonedDrafts(folder);
  }

  /** A process that is killed while it saves leaves its draft behind. */
  private static void removeAbandonedDrafts(Path folder) {
    Instant limit = Instant.now().minus(ABANDONED_AFTER);
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(folder, DRAFT_PREFIX + "[0-9]*" + DRAFT_SUFFIX)) {
      for (Path draft : drafts) {
        if (Files.getLastModifiedTime(draft).toInstant().isBefore(limit)) {
          Files.delete(draft);
        }
      }
    } catch (IOException | DirectoryIteratorException untidy) {
      // The save itself has worked.
    }
  }
}
