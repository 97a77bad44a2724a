package dev.visor.game.wow.wire;

import java.util.Arrays;

/** Bytes of a stream that have come and are not yet used. */
public final class Backlog {
  private static final int USUAL_ROOM = 32 << 10;

  private byte[] bytes = new byte[0];
  private int start;
  private int end;

  public void add(byte[] buffer, int offset, int length) {
    if (end + length > bytes.length) {
      int needed = size() + length;
      byte[] target = needed > bytes.length ? new byte[2 * needed] : bytes;
      System.arraycopy(bytes, start, target, 0, size());
      end = size();
      start = 0;
      bytes = target;
    }
    System.arraycopy(buffer, offset, bytes, end, length);
    end += length;
  }

  public int size() {
    return end - start;
  }

  public int peek(int index) {
    return Byte.toUnsignedInt(bytes[start + index]);
  }

  public byte[] peekAll() {
    return Arrays.copyOfRange(bytes, start, end);
  }

  public byte takeByte() {
    return bytes[start++];
  }

  public byte[] take(int count) {
    byte[] taken = Arrays.copyOfRange(bytes, start, start + count);
    start += count;
    if (size() == 0 && bytes.length > USUAL_ROOM) {
      bytes = new byte[0];
      start = 0;
      end = 0;
    }
    return taken;
  }
}
