package dev.visor.capture;

import dev.visor.base.Micros;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The classic format of tcpdump, in either byte order, with micro- or nanoseconds. */
final class Pcap extends FrameFile {
  private static final int MICROSECOND_MAGIC = 0xA1B2C3D4;
  private static final int NANOSECOND_MAGIC = 0xA1B23C4D;
  private static final int FILE_HEADER = 24;
  private static final int LINK_TYPE = 20;
  private static final int FRAME_HEADER = 16;
  private static final int SECONDS = 0;
  private static final int FRACTION = 4;
  private static final int SAVED_LENGTH = 8;

  /** Zero until the file's header is read. */
  private int ticksPerMicrosecond;

  Pcap(InputStream in) {
    super(in);
  }

  static boolean hasMagic(int first) {
    return isMagic(first) || isMagic(Integer.reverseBytes(first));
  }

  private static boolean isMagic(int word) {
    return word == MICROSECOND_MAGIC || word == NANOSECOND_MAGIC;
  }

  @Override
  boolean next() throws IOException {
    if (ticksPerMicrosecond == 0) {
      ByteBuffer header = read(FILE_HEADER);
      order(isMagic(header.getInt(0)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      ticksPerMicrosecond = header.getInt(0) == NANOSECOND_MAGIC ? 1000 : 1;
      linkType = header.getInt(LINK_TYPE) & 0xFFFF; // the upper bits tell of checksums
    }
    if (atEnd()) {
      return false;
    }
    ByteBuffer header = read(FRAME_HEADER);
    time = u32(header, SECONDS) * Micros.SECOND + u32(header, FRACTION) / ticksPerMicrosecond;
    length = read(u32(header, SAVED_LENGTH)).limit();
    return true;
  }
}
