package dev.visor.inspect;

import dev.visor.protocol.Dissection;
import dev.visor.protocol.PacketField;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How two packets differ. */
public record Diff(List<Diff.Line> fields, BitSet bytes) {
  /** A field of either. It is null in the packet that lacks it. */
  public record Line(String path, @Nullable PacketField first, @Nullable PacketField second) {
    public boolean differs() {
      return first == null || second == null || !first.value().equals(second.value());
    }
  }

  public static Diff of(Dissection first, Dissection second) {
    Map<String, Line> lines = new LinkedHashMap<>();
    first.fields().forEach(field -> lines.put(field.path(), new Line(field.path(), field, null)));
    second
        .fields()
        .forEach(
            field ->
                lines.merge(
                    field.path(),
                    new Line(field.path(), null, field),
                    (known, unused) -> new Line(field.path(), known.first(), field)));
    byte[] one = first.bytes();
    byte[] other = second.bytes();
    BitSet bytes = new BitSet();
    for (int i = 0; i < Math.max(one.length, other.length); i++) {
      bytes.set(i, i >= one.length || i >= other.length || one[i] != other[i]);
    }
    return new Diff(List.copyOf(lines.values()), bytes);
  }
}
