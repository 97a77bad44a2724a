package dev.visor.game.ffxi.decode.fields;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.visor.protocol.Outline.Spot;
import dev.visor.world.Position;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * One value in a packet. Methods take a {@code base}: where the packet or record starts in the
 * buffer. Numbers are little-endian, and reading one allocates nothing.
 *
 * @param firstBit counted from the start of the packet's header, lowest bit first
 * @param bits for text, the most that it can take up
 */
public record Field(String name, Type type, int firstBit, int bits) {
  public enum Type {
    UNSIGNED,
    SIGNED,
    /** Three floats: east, height, north. */
    POSITION,
    IPV4,
    /** Ends at a zero byte, at the end of the field or at the end of the packet. */
    TEXT,
    BYTES
  }

  /** Handles for those of the spots whose type has one. */
  static List<Field> at(List<Spot> spots) {
    List<Field> fields = new ArrayList<>();
    for (Spot spot : spots) {
      Type type =
          switch (spot.type()) {
            case UNSIGNED -> Type.UNSIGNED;
            case SIGNED -> Type.SIGNED;
            case VECTOR -> Type.POSITION;
            case IPV4 -> Type.IPV4;
            case TEXT, FIXED_TEXT -> Type.TEXT;
            case BYTES -> spot.bits() == 0 ? null : Type.BYTES;
            case FLOAT, PACKED_GUID, SIZED_TEXT, DERIVED -> null;
          };
      if (type != null) {
        int bits = spot.bits() == 0 ? Layout.LONGEST * Byte.SIZE - spot.firstBit() : spot.bits();
        fields.add(new Field(spot.name(), type, spot.firstBit(), bits));
      }
    }
    return fields;
  }

  static Field named(String name, List<Field> fields) {
    for (Field field : fields) {
      if (field.name.equals(name)) {
        return field;
      }
    }
    throw new IllegalArgumentException("No field with a fixed place is called " + name);
  }

  public int offset() {
    return firstBit / Byte.SIZE;
  }

  /** The offset of the first byte after the field. */
  public int end() {
    return (firstBit + bits + Byte.SIZE - 1) / Byte.SIZE;
  }

  /** Whether a packet of this length has the field. Of text, the start is enough. */
  public boolean fits(int length) {
    return type == Type.TEXT ? offset() < length : end() <= length;
  }

  public long read(byte[] buffer, int base) {
    long raw = 0;
    for (int i = end() - 1; i >= offset(); i--) {
      raw = raw << Byte.SIZE | Byte.toUnsignedLong(buffer[base + i]);
    }
    long topAligned = raw << (Long.SIZE - bits - firstBit % Byte.SIZE);
    return type == Type.SIGNED
        ? topAligned >> (Long.SIZE - bits)
        : topAligned >>> (Long.SIZE - bits);
  }

  /** A value too large for an {@code int} reads as the largest one. */
  public int readInt(byte[] buffer, int base) {
    return (int) Math.min(read(buffer, base), Integer.MAX_VALUE);
  }

  public long read(byte[] packet) {
    return read(packet, 0);
  }

  public int readInt(byte[] packet) {
    return readInt(packet, 0);
  }

  public Position readPosition(byte[] packet, Field heading) {
    ByteBuffer floats = at(packet);
    return new Position(
        floats.getFloat(), floats.getFloat(), floats.getFloat(), heading.readInt(packet));
  }

  /** Whether a position is made of real numbers. */
  public boolean isFinite(byte[] buffer, int base) {
    for (int top = base + offset() + Float.BYTES - 1; top < base + end(); top += Float.BYTES) {
      // Infinity and NaN have all eight bits of the exponent set.
      if ((buffer[top] & 0x7F) == 0x7F && buffer[top - 1] < 0) {
        return false;
      }
    }
    return true;
  }

  /** How many characters of printable ASCII the text starts with. */
  public int nameLength(byte[] buffer, int base, int length) {
    int i = offset();
    while (i < Math.min(end(), length) && buffer[base + i] >= ' ' && buffer[base + i] <= '~') {
      i++;
    }
    return i - offset();
  }

  /** The text as a name, which is printable ASCII. Empty if there is none. */
  public String readName(byte[] packet) {
    int length = nameLength(packet, 0, packet.length);
    return length == 0 ? "" : new String(packet, offset(), length, US_ASCII);
  }

  /** The value for display: a number, a string or a list of floats. */
  public Object value(byte[] packet, int base) {
    return switch (type) {
      case UNSIGNED, SIGNED -> read(packet, base);
      case POSITION -> {
        List<Float> axes = axes(packet, base);
        yield isFinite(packet, base) ? axes : axes.toString(); // JSON has no NaN
      }
      case IPV4 -> {
        long address = read(packet, base);
        yield (address & 0xFF)
            + "."
            + (address >> 8 & 0xFF)
            + "."
            + (address >> 16 & 0xFF)
            + "."
            + (address >> 24);
      }
      case TEXT -> GameText.decode(packet, base + offset(), Math.min(base + end(), packet.length));
      case BYTES -> HexFormat.of().formatHex(packet, base + offset(), base + end());
    };
  }

  private List<Float> axes(byte[] packet, int base) {
    ByteBuffer floats = at(packet).position(base + offset());
    return List.of(floats.getFloat(), floats.getFloat(), floats.getFloat());
  }

  public void write(byte[] buffer, int base, long value) {
    int shift = firstBit % Byte.SIZE;
    long mask = ((1L << bits) - 1) << shift;
    long placed = value << shift & mask;
    for (int i = base + offset(); i < base + end(); i++) {
      buffer[i] = (byte) ((buffer[i] & ~mask) | placed);
      mask >>>= Byte.SIZE;
      placed >>>= Byte.SIZE;
    }
  }

  public void write(byte[] packet, long value) {
    write(packet, 0, value);
  }

  /** The heading is a field of its own. */
  public void write(byte[] packet, Position position) {
    at(packet).putFloat(position.x()).putFloat(position.y()).putFloat(position.z());
  }

  /** Cut or padded with zeros to the room that there is. */
  public void write(byte[] packet, String text) {
    int room = Math.min(end(), packet.length) - offset();
    at(packet).put(Arrays.copyOf(text.getBytes(GameText.CHARSET), room));
  }

  private ByteBuffer at(byte[] packet) {
    return ByteBuffer.wrap(packet).order(ByteOrder.LITTLE_ENDIAN).position(offset());
  }
}
