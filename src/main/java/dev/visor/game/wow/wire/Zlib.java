package dev.visor.game.wow.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** The game's compression: a little-endian u32 with the inflated size, then zlib data. */
public final class Zlib implements AutoCloseable {
  /** In 4.3.4, marks a server opcode whose body is the next piece of the connection's stream. */
  public static final int OPCODE_FLAG = 0x8000;

  /** Above the longest frame, so that it refuses only what no client would take. */
  private static final int MAX_INFLATED = 8 << 20;

  private final Inflater inflater = new Inflater();

  /** A body that is a stream of its own. */
  public static byte[] inflate(byte[] packed) {
    try (Zlib stream = new Zlib()) {
      return stream.inflateNext(packed);
    }
  }

  public static byte[] deflate(byte[] plain) {
    Deflater deflater = new Deflater();
    deflater.finish();
    try {
      return deflateNext(deflater, plain);
    } finally {
      deflater.end();
    }
  }

  /** The next piece of a stream that lasts as long as the deflater. */
  public static byte[] deflateNext(Deflater stream, byte[] plain) {
    ByteBuffer packed = ByteBuffer.allocate(plain.length + plain.length / 8 + 128);
    packed.order(ByteOrder.LITTLE_ENDIAN).putInt(plain.length);
    stream.setInput(plain);
    stream.deflate(packed, Deflater.SYNC_FLUSH);
    return Arrays.copyOf(packed.array(), packed.position());
  }

  /** The next piece of this stream. Pieces must come in order, and none may be missing. */
  public byte[] inflateNext(byte[] packed) {
    ByteBuffer input = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
    int size = packed.length < Integer.BYTES ? -1 : input.getInt();
    if (size < 0 || size > MAX_INFLATED) {
      throw new Malformed("compressed data has no sensible size");
    }
    // The spare byte lets the inflater go on to the marker that ends the piece.
    ByteBuffer plain = ByteBuffer.allocate(size + 1);
    inflater.setInput(input);
    try {
      inflater.inflate(plain);
    } catch (DataFormatException e) {
      throw new Malformed("compressed data is damaged");
    }
    if (plain.position() != size) {
      throw new Malformed("compressed data is not as long as it says");
    }
    return Arrays.copyOf(plain.array(), size);
  }

  @Override
  public void close() {
    inflater.end();
  }
}
