package dev.visor.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Looks at single pixels of the X server's screen, without asking the server. */
record ScreenWatch(IntBuffer pixels) {
  private static final long PATIENCE = 20_000_000_000L;

  int[] read(int[] places) {
    int[] colours = new int[places.length];
    Arrays.setAll(colours, i -> pixels.get(places[i]) & 0xFFFFFF);
    return colours;
  }

  static long await(BooleanSupplier seen) {
    return await(seen, 0.25);
  }

  /** Returns the {@link System#nanoTime} at which it was first seen. */
  static long await(BooleanSupplier seen, double everyMillis) {
    long start = System.nanoTime();
    while (!seen.getAsBoolean()) {
      assertThat(System.nanoTime() - start).as("time waited for the screen").isLessThan(PATIENCE);
      LockSupport.parkNanos((long) (everyMillis * 1e6));
    }
    return System.nanoTime();
  }
}
