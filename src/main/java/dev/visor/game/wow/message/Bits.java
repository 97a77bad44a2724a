package dev.visor.game.wow.message;

import java.nio.ByteBuffer;

/** Reads and writes the bit fields of 4.3.4, which fill each byte from the top. */
final class Bits {
  private final ByteBuffer buffer;
  private int current;
  private int left;

  /** Starts at a whole byte. The buffer goes on after the last byte touched. */
  Bits(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  boolean flag() {
    return take(1) != 0;
  }

  int take(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      if (left == 0) {
        current = buffer.get();
        left = Byte.SIZE;
      }
      left--;
      value = value << 1 | ((current >> left) & 1);
    }
    return value;
  }

  /** Reads which bytes of a guid follow, as a mask by byte number. */
  int mask(int... bytes) {
    int mask = 0;
    for (int index : bytes) {
      mask |= take(1) << index;
    }
    return mask;
  }

  Bits put(int count, int value) {
    for (int i = count - 1; i >= 0; i--) {
      if (left == 0) {
        buffer.put((byte) 0);
        left = Byte.SIZE;
      }
      left--;
      int last = buffer.position() - 1;
      buffer.put(last, (byte) (buffer.get(last) | ((value >> i) & 1) << left));
    }
    return this;
  }
}
