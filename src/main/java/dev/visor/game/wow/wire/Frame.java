package dev.visor.game.wow.wire;

import dev.visor.packet.Direction;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One message of a world connection, without its header. Nobody changes the bytes. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Frame(int opcode, byte[] body) {
  static final int LONGEST_SHORT_SIZE = 0x7FFF;
  static final int LARGE_FLAG = 0x80;

  static int opcodeSize(Direction direction) {
    return direction == Direction.TO_SERVER ? Integer.BYTES : Short.BYTES;
  }

  static boolean mayBeLarge(Version version, Direction direction) {
    return direction == Direction.TO_CLIENT && version.atLeast(Version.WRATH);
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
