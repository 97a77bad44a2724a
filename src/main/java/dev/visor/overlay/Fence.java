package dev.visor.overlay;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Keeps one failure from ending the overlay. */
final class Fence {
  private Fence() {}

  static <T> T get(String what, Supplier<T> work, T onFailure) {
    AtomicReference<T> result = new AtomicReference<>(onFailure);
    run(what, () -> result.set(Objects.requireNonNull(work.get())));
    return Objects.requireNonNull(result.get());
  }

  static void run(String what, Runnable work) {
    try {
      work.run();
    } catch (VisorException refusal) {
      Log.warn(String.valueOf(refusal.getMessage()));
    } catch (RuntimeException | StackOverflowError | LinkageError fault) {
      Log.fault(what + " failed", fault);
    }
  }
}
