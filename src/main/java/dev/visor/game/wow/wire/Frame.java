package dev.visor.game.wow.wire;

import dev.visor.base.VisorException;
import dev.visor.packet.Direction;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One message of a world connection, without its header. Nobody changes the bytes. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Frame(int opcode, byte[] body) {
  static final int LONGEST_SHORT_SIZE = 0x7FFF;
  static final int LARGE_FLAG = 0x80;
  private static final int LONGEST_SIZE = 0xFFFF;
  private static final int LONGEST_LARGE_SIZE = 0x7FFFFF;

  static int opcodeSize(Direction direction) {
    return direction == Direction.TO_SERVER ? Integer.BYTES : Short.BYTES;
  }

  static boolean mayBeLarge(Version version, Direction direction) {
    return direction == Direction.TO_CLIENT && version.atLeast(Version.WRATH);
  }

  public static int longestBody(Version version, Direction direction) {
    return (mayBeLarge(version, direction) ? LONGEST_LARGE_SIZE : LONGEST_SIZE)
        - opcodeSize(direction);
  }

  /** Throws a {@link VisorException} if no header can hold the length of such a body. */
  public static void checkFits(Version version, Direction direction, int length) {
    if (length > longestBody(version, direction)) {
      throw new VisorException(
          "The packet has "
              + length
              + " bytes, and "
              + version.number()
              + " carries "
              + longestBody(version, direction)
              + " at most.");
    }
  }

  /** As it is sent. Without a cipher the header is plain. */
  public byte[] toWire(Version version, Direction direction, @Nullable HeaderCipher cipher) {
    int size = opcodeSize(direction) + body.length;
    boolean large = size > LONGEST_SHORT_SIZE && mayBeLarge(version, direction);
    ByteBuffer wire = ByteBuffer.allocate(size + Short.BYTES + (large ? 1 : 0));
    if (large) {
      wire.put((byte) (LARGE_FLAG | size >> Short.SIZE));
    }
    wire.putShort((short) size);
    for (int i = 0; i < opcodeSize(direction); i++) {
      wire.put((byte) (opcode >> (i * Byte.SIZE)));
    }
    for (int i = 0; cipher != null && i < wire.position(); i++) {
      wire.put(i, cipher.encrypt(wire.get(i)));
    }
    return wire.put(body).array();
  }
}
