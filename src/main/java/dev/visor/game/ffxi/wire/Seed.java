package dev.visor.game.ffxi.wire;

import static dev.visor.game.ffxi.wire.LittleEndian.i32;
import static dev.visor.game.ffxi.wire.LittleEndian.i64;
import static dev.visor.game.ffxi.wire.LittleEndian.put32;
import static dev.visor.game.ffxi.wire.LittleEndian.put64;

/** The twenty bytes that a zone's key is made from: a 16-byte prefix and a counter. A secret. */
public record Seed(long prefixLow, long prefixHigh, int counter) {
  public static final int LENGTH = 20;

  /** The constant that xiloader sends, which makes it public knowledge. */
  public static final Seed XILOADER = new Seed(0, 0, 0xAD5DE058);

  private static final int COUNTER = 16;
  private static final int STEP_PER_ZONE = 2;

  public static Seed read(byte[] bytes, int at) {
    return new Seed(i64(bytes, at), i64(bytes, at + Long.BYTES), i32(bytes, at + COUNTER));
  }

  /** The scheme of login protocol 2.2, whose prefix is the MD5 of the session hash. */
  public static Seed ofSession(byte[] sessionHash, int counter) {
    byte[] prefix = Md5.of(sessionHash);
    return new Seed(i64(prefix, 0), i64(prefix, Long.BYTES), counter);
  }

  public Seed withCounter(int other) {
    return new Seed(prefixLow, prefixHigh, other);
  }

  public Seed nextZone() {
    return withCounter(counter + STEP_PER_ZONE);
  }

  public byte[] bytes() {
    byte[] bytes = new byte[LENGTH];
    put64(bytes, 0, prefixLow);
    put64(bytes, Long.BYTES, prefixHigh);
    put32(bytes, COUNTER, counter);
    return bytes;
  }

  @Override
  public String toString() {
    return "Seed[hidden]";
  }
}
