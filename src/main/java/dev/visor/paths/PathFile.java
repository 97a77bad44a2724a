package dev.visor.paths;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * One log. After every write it ends as if the leg were over, so that its braces close even if
 * Visor is killed. Only that provisional ending is ever written over.
 */
final class PathFile {
  static final String END = System.lineSeparator();
  static final String OPENING = "{" + END;
  static final String CLOSING = "}," + END;

  private final Path file;
  private byte[] ending = {};
  private long size;

  PathFile(Path file) {
    this.file = file;
  }

  Path path() {
    return file;
  }

  /** Replaces the last call's ending with lines that stay, and a new ending. */
  void write(String lines, String newEnding, boolean continuesLeg) throws IOException {
    Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
      // If someone else has changed the file, it is left as it is and the leg begins again.
      byte[] replaced = channel.size() == size && endsWith(channel, ending) ? ending : new byte[0];
      long start = channel.size() - replaced.length;
      String lead =
          (channel.size() == 0 || endsWith(channel, new byte[] {'\n'}) ? "" : END)
              + (continuesLeg && replaced.length == 0 ? OPENING : "");
      try {
        replace(channel, start, (lead + lines + newEnding).getBytes(UTF_8));
      } catch (IOException full) {
        ending = new byte[0];
        replace(channel, start, replaced);
        throw full;
      }
      ending = newEnding.getBytes(UTF_8);
      size = channel.size();
    }
  }

  private static boolean endsWith(FileChannel channel, byte[] bytes) throws IOException {
    ByteBuffer last = ByteBuffer.allocate(bytes.length);
    channel.read(last, Math.max(0, channel.size() - bytes.length));
    return Arrays.equals(last.array(), bytes);
  }

  private static void replace(FileChannel channel, long start, byte[] bytes) throws IOException {
    for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
      channel.write(rest, start + rest.position());
    }
    channel.truncate(start + bytes.length);
  }
}
