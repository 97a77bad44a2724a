package dev.visor.protocol;

import dev.visor.base.SafeText;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One value of one packet, and where it lies.
 *
 * @param path such as {@code hp} or {@code members[2].name}: a tree branches at each dot
 * @param firstBit counted from the first of the packet's bytes, lowest bit first
 * @param value of the class that its type names
 * @param alias a second path: the bare name of a field in a first record that stands for the packet
 */
public record PacketField(
    String path, FieldType type, int firstBit, int bits, Object value, @Nullable String alias) {
  public static final String ANY_RECORD = "[*]";

  public PacketField(String path, FieldType type, int firstBit, int bits, Object value) {
    this(path, type, firstBit, bits, value, null);
  }

  public static PacketField ofBytes(
      String path, FieldType type, int offset, int length, Object value) {
    return new PacketField(path, type, offset * Byte.SIZE, length * Byte.SIZE, value);
  }

  /** Of the first byte that holds any of it. */
  public int offset() {
    return firstBit / Byte.SIZE;
  }

  /** How many bytes hold any of it. */
  public int length() {
    return end() - offset();
  }

  public int end() {
    return (firstBit + bits + Byte.SIZE - 1) / Byte.SIZE;
  }

  /**
   * Whether the name, in any letter case, is the path or its end after a dot. In it, {@code [*]}
   * stands for any record.
   */
  public boolean isCalled(String name) {
    int at = path.length();
    for (int left = name.length(); left > 0; left--) {
      if (name.startsWith(ANY_RECORD, left - 2) && path.startsWith("]", at)) {
        at = path.lastIndexOf('[', at) + 1;
      } else if (!path.regionMatches(true, --at, name, left - 1, 1)) {
        return false;
      }
    }
    return at == 0 || path.charAt(at - 1) == '.';
  }

  /** Whether this, in any letter case, is its whole path or its alias. */
  boolean hasPath(String whole) {
    return whole.equalsIgnoreCase(path) || whole.equalsIgnoreCase(alias);
  }

  /** The value as JSON can have it: without a false sign, and as text if it is not finite. */
  Object jsonValue() {
    if (value instanceof Long number) {
      return number < 0 && type != FieldType.SIGNED
          ? new BigInteger(Long.toUnsignedString(number))
          : number;
    }
    return isFinite(value) ? value : value.toString();
  }

  private static boolean isFinite(Object value) {
    return value instanceof List<?> parts
        ? parts.stream().allMatch(PacketField::isFinite)
        : !(value instanceof Float real) || Float.isFinite(real);
  }

  /** Such as {@code u32} or {@code text}. */
  public String typeName() {
    return switch (type) {
      case UNSIGNED -> "u" + bits;
      case SIGNED -> "s" + bits;
      case FIXED_TEXT -> "text";
      default -> type.name().toLowerCase(Locale.ROOT);
    };
  }

  /** The value as one line that is safe to show, such as {@code 149 (0x95)}. */
  public String text() {
    if (value instanceof Long number) {
      boolean signed = type == FieldType.SIGNED;
      long raw = signed ? number & -1L >>> (Long.SIZE - bits) : number;
      return String.format(
          Locale.ROOT, "%s (0x%X)", signed ? number : Long.toUnsignedString(number), raw);
    }
    if (value instanceof List<?> axes) {
      return axes.stream().map(String::valueOf).collect(Collectors.joining(",", "{", "}"));
    }
    return SafeText.line(value.toString());
  }
}
