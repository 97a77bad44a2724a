package dev.visor.capture;

import dev.visor.base.Micros;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Wireshark's format: blocks in sections, each section with its own byte order and interfaces. */
final class Pcapng extends FrameFile {
  static final int SECTION = 0x0A0D0D0A;

  static final int INTERFACE = 1;
  private static final int OLD_PACKET = 2;
  private static final int SIMPLE_PACKET = 3;
  static final int PACKET = 6;
  static final int BYTE_ORDER_MAGIC = 0x1A2B3C4D;
  private static final int WORD = 4;
  private static final int BLOCK_HEADER = 8;
  private static final int MOST_INTERFACES = 4096;

  // Offsets in a block's body, which ends with a second copy of the block's size.
  private static final int INTERFACE_OPTIONS = 8;
  private static final int TIME_HIGH = 4;
  private static final int TIME_LOW = 8;
  private static final int SAVED_LENGTH = 12;
  private static final int PACKET_DATA = 20;

  private static final int RESOLUTION_OPTION = 9;
  private static final int TIME_OFFSET_OPTION = 14;
  private static final int USUAL_RESOLUTION = 6;

  /** A negative resolution is a power of two, any other a power of ten. */
  private record Interface(int linkType, int resolution, long offsetSeconds) {
    long micros(long ticks) {
      long micros;
      if (resolution < 0) {
        micros = (long) Math.scalb((double) ticks * Micros.SECOND, -(resolution & Byte.MAX_VALUE));
      } else {
        long scale = (long) Math.pow(10, Math.abs(resolution - USUAL_RESOLUTION));
        micros = resolution > USUAL_RESOLUTION ? Long.divideUnsigned(ticks, scale) : ticks * scale;
      }
      return micros + offsetSeconds * Micros.SECOND;
    }
  }

  private final List<Interface> interfaces = new ArrayList<>();

  Pcapng(InputStream in) {
    super(in);
  }

  @Override
  boolean next() throws IOException {
    while (!atEnd()) {
      ByteBuffer header = read(BLOCK_HEADER);
      int type = header.getInt(0);
      int size = header.getInt(WORD);
      switch (type) {
        case SECTION -> section(size);
        case INTERFACE -> describe(body(size, INTERFACE_OPTIONS));
        case PACKET, OLD_PACKET -> {
          packet(type, body(size, PACKET_DATA));
          return true;
        }
        case SIMPLE_PACKET -> {
          simplePacket(body(size, WORD));
          return true;
        }
        default -> skip(bodySize(size, 0));
      }
    }
    return false;
  }

  private static long bodySize(int size, int least) throws IOException {
    long body = Integer.toUnsignedLong(size) - BLOCK_HEADER;
    if (body < least + WORD || body % WORD != 0) {
      throw new IOException("a block has an impossible size");
    }
    return body;
  }

  private ByteBuffer body(int size, int least) throws IOException {
    ByteBuffer body = read(bodySize(size, least));
    int end = body.limit() - WORD;
    if (body.getInt(end) != size) {
      throw new IOException("a block does not end where it says");
    }
    return body.limit(end);
  }

  private void section(int size) throws IOException {
    ByteBuffer magic = read(WORD);
    boolean swapped = magic.getInt(0) != BYTE_ORDER_MAGIC;
    if (swapped) {
      order(magic.order() == ByteOrder.BIG_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }
    if (magic.getInt(0) != BYTE_ORDER_MAGIC) {
      throw new IOException("a section names no byte order");
    }
    skip(bodySize(swapped ? Integer.reverseBytes(size) : size, WORD) - WORD);
    interfaces.clear();
  }

  private void describe(ByteBuffer body) throws IOException {
    if (interfaces.size() == MOST_INTERFACES) {
      throw new IOException("it has more than " + MOST_INTERFACES + " interfaces");
    }
    int resolution = USUAL_RESOLUTION;
    long offsetSeconds = 0;
    for (int at = INTERFACE_OPTIONS; at + WORD < body.limit(); ) {
      int option = body.getChar(at);
      int size = body.getChar(at + Short.BYTES);
      at += WORD;
      if (option == RESOLUTION_OPTION) {
        resolution = body.get(at);
      } else if (option == TIME_OFFSET_OPTION && at + Long.BYTES <= body.limit()) {
        offsetSeconds = body.getLong(at);
      }
      at += (size + WORD - 1) / WORD * WORD;
    }
    interfaces.add(new Interface(body.getChar(0), resolution, offsetSeconds));
  }

  private void packet(int type, ByteBuffer body) throws IOException {
    Interface source = source(type == PACKET ? u32(body, 0) : body.getChar(0));
    if (u32(body, SAVED_LENGTH) > body.limit() - PACKET_DATA) {
      throw new IOException("a frame is longer than its block");
    }
    time = source.micros(u32(body, TIME_HIGH) << Integer.SIZE | u32(body, TIME_LOW));
    linkType = source.linkType();
    offset = PACKET_DATA;
    length = body.getInt(SAVED_LENGTH);
  }

  /** It has no time of its own, so it keeps that of the frame before. */
  private void simplePacket(ByteBuffer body) throws IOException {
    linkType = source(0).linkType();
    offset = WORD;
    length = (int) Math.min(u32(body, 0), body.limit() - WORD);
  }

  private Interface source(long number) throws IOException {
    if (number >= interfaces.size()) {
      throw new IOException("a frame names an interface that was not described");
    }
    return interfaces.get((int) number);
  }
}
