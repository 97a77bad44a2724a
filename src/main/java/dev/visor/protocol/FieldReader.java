package dev.visor.protocol;

import static java.util.Objects.requireNonNullElse;

import dev.visor.protocol.Definition.Group;
import dev.visor.protocol.Definition.Part;
import dev.visor.protocol.Definition.Single;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a user's fields in one packet. Those that do not fit are left out. */
final class FieldReader {
  /** Ends the work on a count that is rubbish. */
  private static final int MOST_STEPS = 20_000;

  private final byte[] bytes;
  private final Charset charset;
  private final List<PacketField> found = new ArrayList<>();
  private final Map<String, Long> numbers = new HashMap<>();
  private long bit;
  private int steps;

  private FieldReader(byte[] bytes, Charset charset) {
    this.bytes = bytes;
    this.charset = charset;
  }

  static List<PacketField> read(Protocol protocol, Definition definition, byte[] packet) {
    FieldReader reader = new FieldReader(packet, protocol.charset());
    reader.bit = (long) protocol.headerSize() * Byte.SIZE;
    reader.readAll(definition.parts(), "", (long) protocol.envelopeSize() * Byte.SIZE);
    return reader.found;
  }

  private void readAll(List<Part> parts, String prefix, long base) {
    for (int i = 0; i < parts.size() && steps++ < MOST_STEPS; i++) {
      Part part = parts.get(i);
      bit = part.place() == Definition.NEXT ? bit : base + part.place();
      if (part instanceof Group group) {
        readGroup(group, prefix);
      } else if (part instanceof Single single) {
        readSingle(single, prefix);
      }
    }
  }

  private void readGroup(Group group, String prefix) {
    long count =
        requireNonNullElse(
            Literals.whole(group.count()),
            numbers.getOrDefault(group.count().toLowerCase(Locale.ROOT), 0L));
    for (int i = 0; i < count && bit < end() && steps++ < MOST_STEPS; i++) {
      long start = bit;
      readAll(group.parts(), prefix + group.name() + "[" + i + "].", start);
      bit = group.size() == 0 ? bit : start + (long) group.size() * Byte.SIZE;
    }
  }

  private long end() {
    return (long) bytes.length * Byte.SIZE;
  }

  private void readSingle(Single field, String prefix) {
    FieldType type = field.type();
    if (type != FieldType.UNSIGNED && type != FieldType.SIGNED) {
      bit = (bit + Byte.SIZE - 1) / Byte.SIZE * Byte.SIZE;
    }
    long bits =
        bit >= end() || field.bits() > 0
            ? field.bits()
            : Byte.SIZE * size(type, (int) (bit / Byte.SIZE));
    if (type == FieldType.FIXED_TEXT && bit < end() && bit + bits > end()) {
      type = FieldType.TEXT;
      bits = end() - bit;
    }
    if (bit < end() && bit + bits <= end()) {
      Object value = value(type, (int) bit, (int) bits);
      found.add(new PacketField(prefix + field.name(), type, (int) bit, (int) bits, value));
      if (value instanceof Long number) {
        numbers.put(field.name().toLowerCase(Locale.ROOT), number);
      }
    }
    bit += bits;
  }

  private long size(FieldType type, int at) {
    return switch (type) {
      case TEXT -> Math.min(zero(at, bytes.length) + 1, bytes.length) - at;
      case PACKED_GUID -> 1 + Integer.bitCount(bytes[at] & 0xFF);
      case SIZED_TEXT ->
          Integer.BYTES
              + (at + Integer.BYTES > bytes.length ? 0 : unsigned(at * Byte.SIZE, Integer.SIZE));
      default -> bytes.length - at;
    };
  }

  private Object value(FieldType type, int first, int bits) {
    int at = first / Byte.SIZE;
    int end = at + bits / Byte.SIZE;
    return switch (type) {
      case UNSIGNED -> unsigned(first, bits);
      case SIGNED -> unsigned(first, bits) << (Long.SIZE - bits) >> (Long.SIZE - bits);
      case PACKED_GUID -> guid(at);
      case FLOAT -> real(first);
      case VECTOR -> List.of(real(first), real(first + Float.SIZE), real(first + 2 * Float.SIZE));
      case IPV4 ->
          IntStream.range(at, end)
              .mapToObj(i -> Integer.toString(bytes[i] & 0xFF))
              .collect(Collectors.joining("."));
      case TEXT, FIXED_TEXT -> text(at, end);
      case SIZED_TEXT -> text(at + Integer.BYTES, end);
      case BYTES, DERIVED -> HexFormat.of().formatHex(bytes, at, end);
    };
  }

  private long unsigned(int first, int bits) {
    long value = 0;
    for (int i = first + bits - 1; i >= first; i--) {
      value = value << 1 | (bytes[i / Byte.SIZE] >> (i % Byte.SIZE) & 1);
    }
    return value;
  }

  private float real(int first) {
    return Float.intBitsToFloat((int) unsigned(first, Float.SIZE));
  }

  private long guid(int at) {
    long guid = 0;
    int next = at + 1;
    for (int i = 0; i < Long.BYTES; i++) {
      if ((bytes[at] >> i & 1) != 0) {
        guid |= (bytes[next++] & 0xFFL) << (i * Byte.SIZE);
      }
    }
    return guid;
  }

  private String text(int from, int to) {
    return new String(bytes, from, zero(from, to) - from, charset);
  }

  private int zero(int from, int to) {
    int at = from;
    while (at < to && bytes[at] != 0) {
      at++;
    }
    return at;
  }
}
