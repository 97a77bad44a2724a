package dev.visor.base;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/** Saves a file whole or not at all, whatever happens to the process or the disk. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Creates missing folders, keeps the file's permissions, and writes through a link. */
  public static void write(Path file, byte[] content) throws IOException {
    replace(Files.exists(file) ? file.toRealPath() : file, content, false);
  }

  /** The same for a secret: only the user can read the file, at every moment. */
  public static void writePrivate(Path file, byte[] content) throws IOException {
    replace(file, content, true);
  }

  private static void replace(Path file, byte[] content, boolean secret) throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // A temporary file starts out readable by its owner alone.
    Path draft = Files.createTempFile(folder, ".visor", ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(draft, WRITE)) {
        ByteBuffer buffer = ByteBuffer.wrap(content);
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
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
  }
}
