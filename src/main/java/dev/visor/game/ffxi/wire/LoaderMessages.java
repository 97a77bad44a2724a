package dev.visor.game.ffxi.wire;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads what the loader says on the lobby's data connection. The messages have no length field and
 * older loaders send shorter ones, so one also ends when the server speaks.
 */
public final class LoaderMessages {
  public static final int SIZE = 28;
  public static final byte GREETING = (byte) 0xFE;
  public static final byte ACCOUNT = (byte) 0xA1;
  public static final byte KEY = (byte) 0xA2;

  /** In a greeting or an account message. */
  public static final int SESSION_HASH = 0x0C;

  /** In a key message. */
  public static final int SEED = 0x01;

  private final byte[] message = new byte[SIZE];
  private int filled;
  private byte @Nullable [] sessionHash;
  private @Nullable Seed seed;

  public static boolean isGreeting(byte[] bytes, int at, int length) {
    return length == SIZE && bytes[at] == GREETING && LittleEndian.i64(bytes, at + 1) == 0;
  }

  /** Returns whether these bytes completed a seed. */
  public boolean fromLoader(byte[] bytes, int offset, int length) {
    boolean offered = false;
    for (int at = offset; at < offset + length; at++) {
      message[filled++] = bytes[at];
      if (message[0] == KEY && filled == SEED + Seed.LENGTH) {
        seed = Seed.read(message, SEED);
        offered = true;
      } else if (filled == SIZE) {
        if (message[0] == GREETING || message[0] == ACCOUNT) {
          sessionHash = Arrays.copyOfRange(message, SESSION_HASH, SIZE);
        }
        filled = 0;
      }
    }
    return offered;
  }

  public void serverSpoke() {
    filled = 0;
  }

  public byte @Nullable [] sessionHash() {
    return sessionHash;
  }

  /** The seed offered last. */
  public @Nullable Seed seed() {
    return seed;
  }
}
