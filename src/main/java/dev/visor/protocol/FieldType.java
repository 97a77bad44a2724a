package dev.visor.protocol;

/** How a field is laid out, and so which class its value has. Numbers are little-endian. */
public enum FieldType {
  /** A {@code Long}, of 1 to 64 bits. */
  UNSIGNED,
  SIGNED,
  /** A {@code Long}: a mask of the bytes that are not zero, then those bytes. */
  PACKED_GUID,
  /** A {@code Float}. */
  FLOAT,
  /** A list of three floats. */
  VECTOR,
  /** A {@code String} in dotted form. */
  IPV4,
  /** A {@code String} that ends with a zero. What follows it moves when its length changes. */
  TEXT,
  /** The same after a u32 length that counts the zero. */
  SIZED_TEXT,
  /** A {@code String} that is padded with zeros to the size of its field. */
  FIXED_TEXT,
  /** A {@code String} of hex digits. */
  BYTES,
  /** Any of those classes, out of compressed or scattered bytes. It cannot be changed. */
  DERIVED
}
