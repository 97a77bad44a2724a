package dev.visor.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A file of link-layer frames. The fields describe the frame last read. */
abstract class FrameFile {
  /** Sixteen times what capture tools save of a frame. */
  static final int LARGEST_FRAME = 4 << 20;

  private static final int USUAL_FRAME = 2048;

  private final InputStream in;
  private ByteBuffer buffer = ByteBuffer.allocate(USUAL_FRAME);

  long time;
  int linkType;
  int offset;
  int length;

  FrameFile(InputStream in) {
    this.in = in;
  }

  /** False at the end of the file. */
  abstract boolean next() throws IOException;

  /** What {@link #offset} and {@link #length} refer to. */
  final byte[] bytes() {
    return buffer.array();
  }

  final void order(ByteOrder order) {
    buffer.order(order);
  }

  final boolean atEnd() throws IOException {
    in.mark(1);
    boolean end = in.read() < 0;
    in.reset();
    return end;
  }

  /** The file's next bytes, valid until the next call. */
  final ByteBuffer read(long size) throws IOException {
    if (size > LARGEST_FRAME) {
      throw new IOException(
          "a frame claims " + size + " bytes, and the limit is " + (LARGEST_FRAME >> 20) + " MiB");
    }
    if (size > buffer.capacity()) {
      buffer = ByteBuffer.allocate((int) size).order(buffer.order());
    }
    if (in.readNBytes(buffer.array(), 0, (int) size) < size) {
      throw new EOFException();
    }
    return buffer.clear().limit((int) size);
  }

  final void skip(long size) throws IOException {
    for (long left = size; left > 0; left -= USUAL_FRAME) {
      read(Math.min(left, USUAL_FRAME));
    }
  }

  static long u32(ByteBuffer bytes, int at) {
    return Integer.toUnsignedLong(bytes.getInt(at));
  }
}
