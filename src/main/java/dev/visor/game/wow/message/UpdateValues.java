package dev.visor.game.wow.message;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The update fields that a block sets: 32 bits each, by index. */
public record UpdateValues(SortedMap<Integer, Integer> byIndex) {
  /** A count of mask words, the mask, then a value for each bit that is set. */
  static final Codec CODEC =
      new Codec() {
        @Override
        public Object read(ByteBuffer in) {
          BitSet mask =
              BitSet.valueOf(Bytes.take(in, Byte.toUnsignedLong(in.get()) * Integer.BYTES));
          SortedMap<Integer, Integer> values = new TreeMap<>();
          mask.stream().forEach(index -> values.put(index, in.getInt()));
          return new UpdateValues(values);
        }

        @Override
        public void write(ByteBuffer out, Object value) {
          SortedMap<Integer, Integer> values = ((UpdateValues) value).byIndex();
          BitSet mask = new BitSet();
          values.keySet().forEach(mask::set);
          int words = (mask.length() + Integer.SIZE - 1) / Integer.SIZE;
          out.put((byte) words).put(Arrays.copyOf(mask.toByteArray(), words * Integer.BYTES));
          values.values().forEach(out::putInt);
        }

        @Override
        public Object blank() {
          return empty();
        }
      };

  public static UpdateValues empty() {
    return new UpdateValues(new TreeMap<>());
  }

  /** Those of an update block. */
  public static UpdateValues of(Fields block) {
    return block.get("values") instanceof UpdateValues values ? values : empty();
  }

  public @Nullable Integer get(int index) {
    return byIndex.get(index);
  }
}
