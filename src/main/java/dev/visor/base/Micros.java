package dev.visor.base;

import java.time.Instant;

/** Visor counts time in microseconds, held in a {@code long}. */
public final class Micros {
  public static final long MILLISECOND = 1_000;
  public static final long SECOND = 1_000_000;

  /** A time that never comes. */
  public static final long NEVER = Long.MAX_VALUE;

  private static final long NANOS = 1_000;

  private Micros() {}

  /** Time since 1970, to the millisecond. Allocates nothing. */
  public static long now() {
    return System.currentTimeMillis() * MILLISECOND;
  }

  /** A clock that never jumps, with an arbitrary zero. */
  public static long monotonic() {
    return System.nanoTime() / NANOS;
  }

  public static long ofSeconds(double seconds) {
    return Math.round(seconds * SECOND);
  }

  public static double toSeconds(long micros) {
    return (double) micros / SECOND;
  }

  public static Instant toInstant(long micros) {
    return Instant.ofEpochSecond(
        Math.floorDiv(micros, SECOND), Math.floorMod(micros, SECOND) * NANOS);
  }
}
