package dev.visor.overlay;

import dev.visor.base.Log;
import dev.visor.base.VisorException;

/** Keeps one failure from ending the overlay. */
final class Fence {
  private Fence() {}

  static void run(String what, Runnable work) {
    try {
      work.run();
    } catch (VisorException refusal) {
      Log.warn(String.valueOf(refusal.getMessage()));
    } catch (RuntimeException fault) {
      Log.fault(what + " failed", fault);
    }
  }
}
