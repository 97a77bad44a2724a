package dev.visor.game.wow.message;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Bytes that are not looked into: so many of them, or all that are left. */
record Bytes(long size) implements Codec {
  static final Bytes REST = new Bytes(-1);

  static byte[] take(ByteBuffer in, long size) {
    if (size > in.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[(int) size];
    in.get(bytes);
    return bytes;
  }

  @Override
  public Object read(ByteBuffer in) {
    return take(in, size < 0 ? in.remaining() : size);
  }

  @Override
  public void write(ByteBuffer out, Object value) {
    byte[] bytes = (byte[]) value;
    out.put(size < 0 ? bytes : Arrays.copyOf(bytes, (int) size));
  }

  @Override
  public Object blank() {
    return new byte[0];
  }
}
