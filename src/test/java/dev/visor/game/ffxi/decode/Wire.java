package dev.visor.game.ffxi.decode;

import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Packets that no recording holds. Offsets and widths are written out from the protocol. */
final class Wire {
  /** An added effect or a reaction. */
  record Extra(int kind, int value, int message) {}

  private final BitSet bits = new BitSet();
  private int at;

  private Wire() {}

  private Wire put(int width, long value) {
    for (int i = 0; i < width; i++) {
      bits.set(at++, (value >> i & 1) != 0);
    }
    return this;
  }

  static ByteBuffer blank(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  static Packet packet(long time, int opcode, ByteBuffer bytes) {
    byte[] copy = new byte[bytes.capacity()];
    bytes.get(0, copy);
    return new Packet(time, "ffxi", 1, Direction.TO_CLIENT, opcode, copy);
  }

  /** Each target follows, with {@link #on}. */
  static Wire action(long actor, int category, int argument, int targets) {
    return new Wire()
        .put(40, 0)
        .put(32, actor)
        .put(10, targets)
        .put(4, category)
        .put(32, argument)
        .put(32, 0);
  }

  Wire on(long target, int message, int value) {
    return on(target, 0, message, value, null, null);
  }

  Wire on(
      long target,
      int outcome,
      int message,
      int value,
      @Nullable Extra added,
      @Nullable Extra reaction) {
    put(32, target).put(4, 1).put(27, outcome).put(17, value).put(10, message).put(31, 0);
    return extra(added, 17).extra(reaction, 14);
  }

  private Wire extra(@Nullable Extra extra, int valueWidth) {
    return extra == null
        ? put(1, 0)
        : put(1, 1).put(10, extra.kind()).put(valueWidth, extra.value()).put(10, extra.message());
  }

  Packet at(long time) {
    return packet(
        time, 0x028, ByteBuffer.wrap(Arrays.copyOf(bits.toByteArray(), (at + 31) / 32 * 4)));
  }
}
