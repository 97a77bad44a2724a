package dev.visor.game.wow.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/** The kinds of value that most fields have. */
enum Type implements Codec {
  U8,
  U16,
  U32,
  U64,
  I16,
  I32,
  GUID,
  /** A mask of the bytes that are not zero, then those bytes. */
  PACKED_GUID,
  FLOAT,
  VECTOR,
  /** UTF-8 that ends with a zero. */
  TEXT,
  /** The same after a u32 length that counts the zero. */
  SIZED_TEXT;

  @Override
  public Object read(ByteBuffer in) {
    return switch (this) {
      case U8 -> Byte.toUnsignedLong(in.get());
      case U16 -> Short.toUnsignedLong(in.getShort());
      case U32 -> Integer.toUnsignedLong(in.getInt());
      case I16 -> (long) in.getShort();
      case I32 -> (long) in.getInt();
      case U64, GUID -> in.getLong();
      case PACKED_GUID -> readPacked(in);
      case FLOAT -> in.getFloat();
      case VECTOR -> new Vec3(in.getFloat(), in.getFloat(), in.getFloat());
      case TEXT -> readText(in);
      case SIZED_TEXT -> readSizedText(in);
    };
  }

  private static long readPacked(ByteBuffer in) {
    long guid = 0;
    int mask = in.get();
    for (int i = 0; i < Long.BYTES; i++) {
      if (((mask >> i) & 1) != 0) {
        guid |= Byte.toUnsignedLong(in.get()) << (i * Byte.SIZE);
      }
    }
    return guid;
  }

  private static String readText(ByteBuffer in) {
    int start = in.position();
    int length = 0;
    while (in.get() != 0) {
      length++;
    }
    return UTF_8.decode(in.slice(start, length)).toString();
  }

  private static String readSizedText(ByteBuffer in) {
    byte[] bytes = Bytes.take(in, Integer.toUnsignedLong(in.getInt()));
    int length = 0;
    while (length < bytes.length && bytes[length] != 0) {
      length++;
    }
    return new String(bytes, 0, length, UTF_8);
  }

  @Override
  public void write(ByteBuffer out, Object value) {
    switch (this) {
      case U8 -> out.put(((Number) value).byteValue());
      case U16, I16 -> out.putShort(((Number) value).shortValue());
      case U32, I32 -> out.putInt(((Number) value).intValue());
      case U64, GUID -> out.putLong(((Number) value).longValue());
      case PACKED_GUID -> writePacked(out, ((Number) value).longValue());
      case FLOAT -> out.putFloat(((Number) value).floatValue());
      case VECTOR -> {
        Vec3 vector = (Vec3) value;
        out.putFloat(vector.x()).putFloat(vector.y()).putFloat(vector.z());
      }
      case TEXT, SIZED_TEXT -> {
        byte[] text = ((String) value).getBytes(UTF_8);
        if (this == SIZED_TEXT) {
          out.putInt(text.length + 1);
        }
        out.put(text).put((byte) 0);
      }
    }
  }

  private static void writePacked(ByteBuffer out, long guid) {
    int maskAt = out.position();
    out.put((byte) 0);
    for (int i = 0; i < Long.BYTES; i++) {
      byte part = (byte) (guid >> (i * Byte.SIZE));
      if (part != 0) {
        out.put(part).put(maskAt, (byte) (out.get(maskAt) | 1 << i));
      }
    }
  }

  @Override
  public Object blank() {
    return switch (this) {
      case FLOAT -> 0f;
      case VECTOR -> Vec3.ZERO;
      case TEXT, SIZED_TEXT -> "";
      default -> 0L;
    };
  }
}
