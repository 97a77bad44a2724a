package dev.visor.game.wow.pkt;

import dev.visor.protocol.Protocol;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The two old kinds of file that are nothing but records, and so are known by their sense alone.
 */
enum Headerless {
  /** u16 opcode, u32 length, u8 direction, u64 time. */
  PKT(15),
  /** u32 opcode, u32 length, u32 time, u8 direction. */
  BIN(13);

  /** What stands before a body. The direction is 0 from the client and 1 from the server. */
  record Head(int opcode, long length, int direction, long seconds) {
    private static final long YEAR_2004 = 1_072_915_200L;

    boolean makesSense() {
      return opcode > 0
          && opcode <= Protocol.LAST_OPCODE
          && length <= PktReader.LONGEST
          && direction <= 1
          && seconds >= YEAR_2004
          && seconds >>> Integer.SIZE == 0;
    }
  }

  static final int LOOKED_AT = 8192;

  final int size;

  Headerless(int size) {
    this.size = size;
  }

  /** Null if the bytes start as neither kind. */
  static @Nullable Headerless of(byte[] start) {
    return Arrays.stream(values()).filter(kind -> kind.fits(start)).findFirst().orElse(null);
  }

  private boolean fits(byte[] start) {
    ByteBuffer in = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    while (in.remaining() >= size) {
      Head head = read(in);
      if (!head.makesSense()) {
        return false;
      }
      in.position((int) Math.min(in.limit(), in.position() + head.length()));
    }
    return start.length >= size;
  }

  Head read(ByteBuffer in) {
    int opcode = this == PKT ? Short.toUnsignedInt(in.getShort()) : in.getInt();
    long length = Integer.toUnsignedLong(in.getInt());
    if (this == PKT) {
      return new Head(opcode, length, Byte.toUnsignedInt(in.get()), in.getLong());
    }
    long seconds = Integer.toUnsignedLong(in.getInt());
    return new Head(opcode, length, Byte.toUnsignedInt(in.get()), seconds);
  }
}
