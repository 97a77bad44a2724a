package dev.visor.game.wow.message;

import java.nio.ByteBuffer;
import java.util.List;

/** A guid of 4.3.4: a bit for each byte that is not zero, then those bytes with bit 0 flipped. */
record ShuffledGuid(List<Integer> bitOrder, List<Integer> byteOrder) implements Codec {
  @Override
  public Object read(ByteBuffer in) {
    int mask = new Bits(in).mask(bitOrder.stream().mapToInt(Integer::intValue).toArray());
    long guid = 0;
    for (int index : byteOrder) {
      if (((mask >> index) & 1) != 0) {
        guid |= (Byte.toUnsignedLong(in.get()) ^ 1) << (index * Byte.SIZE);
      }
    }
    return guid;
  }

  @Override
  public void write(ByteBuffer out, Object value) {
    long guid = (Long) value;
    Bits bits = new Bits(out);
    bitOrder.forEach(index -> bits.put(1, part(guid, index) != 0 ? 1 : 0));
    for (int index : byteOrder) {
      if (part(guid, index) != 0) {
        out.put((byte) (part(guid, index) ^ 1));
      }
    }
  }

  private static byte part(long guid, int index) {
    return (byte) (guid >> (index * Byte.SIZE));
  }

  @Override
  public Object blank() {
    return 0L;
  }
}
