package dev.visor.capture;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;

/** Opens a capture's bytes, whether plain or packed with gzip. */
final class CaptureInput {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final int HEAD_SIZE = 8192;

  private CaptureInput() {}

  static InputStream open(Path file) throws IOException {
    return open(file, new AtomicLong());
  }

  /** Counts the file's own bytes as they are read. */
  static InputStream open(Path file, AtomicLong read) throws IOException {
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ); // names the cause
    // Unlike a channel's stream, this one also reads pipes.
    InputStream in =
        new BufferedInputStream(
            new CountingInput(new FileInputStream(file.toFile()), read), BUFFER_SIZE);
    try {
      byte[] head = peek(in);
      boolean packed = head.length > 1 && head[0] == 0x1F && head[1] == (byte) 0x8B;
      return packed ? new Unpacked(new GZIPInputStream(in, BUFFER_SIZE)) : in;
    } catch (IOException failure) {
      in.close();
      throw failure;
    }
  }

  /** The first bytes, which stay to be read. */
  static byte[] peek(InputStream in) throws IOException {
    byte[] head = new byte[HEAD_SIZE];
    int size = 0;
    in.mark(HEAD_SIZE);
    try {
      for (int count = 0; count >= 0 && size < HEAD_SIZE; size += Math.max(count, 0)) {
        count = in.read(head, size, HEAD_SIZE - size);
      }
    } catch (EOFException cutOff) {
      // The reader meets it again, and reports it.
    }
    in.reset();
    return Arrays.copyOf(head, size);
  }

  /** Reads once per call, so that the bytes before a cut are delivered before it is reported. */
  private static final class Unpacked extends BufferedInputStream {
    Unpacked(InputStream in) {
      super(in, BUFFER_SIZE);
    }

    @Override
    public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
      return super.read(buffer, offset, Math.min(length, Math.max(1, count - pos)));
    }
  }
}
