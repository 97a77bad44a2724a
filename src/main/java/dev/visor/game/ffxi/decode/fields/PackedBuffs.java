package dev.visor.game.ffxi.decode.fields;

import java.util.ArrayList;
import java.util.List;

/** Thirty-two buff ids of ten bits each: the low bytes in one field, the high bits in another. */
public final class PackedBuffs {
  public static final int SLOTS = 32;
  public static final int EMPTY = 255;

  private static final int HIGH_BITS = 2;
  private static final int HIGH_MASK = 0b11;
  private static final int SLOTS_PER_BYTE = 4;

  private PackedBuffs() {}

  /** Id 0 is "knocked out", but retail servers also fill unused slots with it. */
  public static boolean isBuff(int id) {
    return id > 0 && id != EMPTY && id < 1 << (Byte.SIZE + HIGH_BITS);
  }

  public static List<Integer> read(byte[] packet, int base, Field low, Field high) {
    List<Integer> ids = new ArrayList<>();
    for (int slot = 0; slot < SLOTS; slot++) {
      int top = packet[base + high.offset() + slot / SLOTS_PER_BYTE] >> shift(slot) & HIGH_MASK;
      int id = top << Byte.SIZE | Byte.toUnsignedInt(packet[base + low.offset() + slot]);
      if (isBuff(id)) {
        ids.add(id);
      }
    }
    return ids;
  }

  /** Into a blank packet. */
  public static void write(byte[] packet, int base, Field low, Field high, List<Integer> ids) {
    for (int slot = 0; slot < SLOTS; slot++) {
      int id = slot < ids.size() ? ids.get(slot) : EMPTY;
      packet[base + low.offset() + slot] = (byte) id;
      packet[base + high.offset() + slot / SLOTS_PER_BYTE] |=
          (byte) ((id >> Byte.SIZE & HIGH_MASK) << shift(slot));
    }
  }

  private static int shift(int slot) {
    return HIGH_BITS * (slot % SLOTS_PER_BYTE);
  }
}
