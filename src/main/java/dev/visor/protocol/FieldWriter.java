package dev.visor.protocol;

import dev.visor.base.VisorException;
import dev.visor.packet.Packet;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** Turns values into bytes. What does not fit is refused with a {@code VisorException}. */
public final class FieldWriter {
  private FieldWriter() {}

  /** A copy of the packet, in which the field has this value of the class that its type names. */
  public static Packet set(Protocol protocol, Packet packet, PacketField field, Object value) {
    byte[] bytes = packet.bytes().clone();
    if (field.offset() < protocol.headerSize()) {
      throw new VisorException("It lies in the header, which cannot be changed.");
    }
    if (field.type() == FieldType.UNSIGNED || field.type() == FieldType.SIGNED) {
      setBits(bytes, field.firstBit(), field.bits(), as(Long.class, value));
    } else {
      byte[] content = encode(field.type(), field.length(), value, protocol.charset());
      if (content.length == field.length()) {
        System.arraycopy(content, 0, bytes, field.offset(), content.length);
      } else {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.write(bytes, protocol.headerSize(), field.offset() - protocol.headerSize());
        body.writeBytes(content);
        body.write(bytes, field.end(), bytes.length - field.end());
        bytes = protocol.frame(packet.direction(), packet.opcode(), body.toByteArray());
      }
    }
    return new Packet(
        packet.time(),
        packet.game(),
        packet.connection(),
        packet.direction(),
        packet.opcode(),
        bytes);
  }

  /** The size in bytes counts only for a type that has none of its own. */
  public static byte[] encode(FieldType type, int size, Object value, Charset charset) {
    return switch (type) {
      case UNSIGNED, SIGNED -> whole(as(Long.class, value), size);
      case PACKED_GUID -> packed(as(Long.class, value));
      case FLOAT -> floats(List.of(value));
      case VECTOR -> floats(as(List.class, value));
      case IPV4 -> address(as(String.class, value));
      case TEXT -> text(as(String.class, value), charset);
      case SIZED_TEXT -> {
        byte[] text = text(as(String.class, value), charset);
        yield ByteBuffer.allocate(Integer.BYTES + text.length)
            .put(whole(text.length, Integer.BYTES))
            .put(text)
            .array();
      }
      case FIXED_TEXT -> {
        byte[] text = text(as(String.class, value), charset);
        if (text.length - 1 > size) {
          throw new VisorException(
              "The text has " + (text.length - 1) + " bytes, and there is room for " + size + ".");
        }
        yield Arrays.copyOf(text, size);
      }
      case BYTES -> {
        byte[] bytes = Literals.bytes(as(String.class, value));
        if (bytes == null || bytes.length != size) {
          throw new VisorException("It takes " + size + " bytes in hex.");
        }
        yield bytes;
      }
      case DERIVED ->
          throw new VisorException(
              "It comes out of compressed or scattered bytes, and cannot be changed.");
    };
  }

  private static <T> T as(Class<T> wanted, Object value) {
    if (!wanted.isInstance(value)) {
      throw new VisorException("The value is of another type than the field.");
    }
    return wanted.cast(value);
  }

  private static byte[] whole(long value, int size) {
    byte[] bytes = new byte[size];
    setBits(bytes, 0, size * Byte.SIZE, value);
    return bytes;
  }

  /** As in C, a number fits if it does so either with a sign or without. */
  private static void setBits(byte[] bytes, int first, int bits, long value) {
    if (bits < Long.SIZE && value >>> bits != 0 && value >> (bits - 1) != -1) {
      throw new VisorException(value + " does not fit into " + bits + " bits.");
    }
    for (int i = 0; i < bits; i++) {
      int at = (first + i) / Byte.SIZE;
      int mask = 1 << ((first + i) % Byte.SIZE);
      bytes[at] = (byte) ((value >>> i & 1) == 0 ? bytes[at] & ~mask : bytes[at] | mask);
    }
  }

  private static byte[] packed(long guid) {
    byte[] bytes = new byte[1 + Long.BYTES];
    int size = 1;
    for (int i = 0; i < Long.BYTES; i++) {
      byte part = (byte) (guid >>> (i * Byte.SIZE));
      if (part != 0) {
        bytes[0] = (byte) (bytes[0] | 1 << i);
        bytes[size++] = part;
      }
    }
    return Arrays.copyOf(bytes, size);
  }

  private static byte[] floats(List<?> values) {
    ByteBuffer bytes =
        ByteBuffer.allocate(values.size() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    values.forEach(value -> bytes.putFloat(as(Float.class, value)));
    return bytes.array();
  }

  private static byte[] address(String dotted) {
    String[] parts = dotted.split("\\.", -1);
    byte[] bytes = new byte[Integer.BYTES];
    for (int i = 0; i < bytes.length; i++) {
      Long part = parts.length == bytes.length ? Literals.whole(parts[i]) : null;
      if (part == null || part >>> Byte.SIZE != 0) {
        throw new VisorException("It takes an address such as 127.0.0.1.");
      }
      bytes[i] = part.byteValue();
    }
    return bytes;
  }

  private static byte[] text(String text, Charset charset) {
    if (!charset.newEncoder().canEncode(text)) {
      throw new VisorException("The game's character set, " + charset + ", cannot hold this text.");
    }
    return (text + '\0').getBytes(charset);
  }
}
