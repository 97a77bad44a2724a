package dev.visor.desktop;

import dev.visor.base.Futures;
import dev.visor.base.VisorException;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands work to the one thread that talks to the window system, and waits for the result. */
public final class Mailbox {
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final Runnable wake;
  private volatile @Nullable Thread owner;
  private volatile boolean closed;

  /** Each call of {@code wake} must lead to one call of {@link #runNext} on the owner's thread. */
  public Mailbox(Runnable wake) {
    this.wake = wake;
  }

  /** Makes the calling thread the owner. */
  public void claim() {
    owner = Thread.currentThread();
  }

  /** Throws a {@code VisorException} once the mailbox is closed. */
  public <T> T call(Supplier<T> work) {
    if (Thread.currentThread().equals(owner)) {
      return work.get();
    }
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(() -> unlessClosed(work), tasks::add);
    if (closed) {
      close();
    } else {
      wake.run();
    }
    return Futures.await(result);
  }

  /** Does nothing once the mailbox is closed. */
  public void run(Runnable work) {
    try {
      call(
          () -> {
            work.run();
            return true;
          });
    } catch (VisorException e) {
      if (!closed) {
        throw e;
      }
    }
  }

  public void runNext() {
    Runnable task = tasks.poll();
    if (task != null) {
      task.run();
    }
  }

  /** Turns away everyone who waits, now or later. */
  public void close() {
    closed = true;
    while (!tasks.isEmpty()) {
      runNext();
    }
  }

  private <T> T unlessClosed(Supplier<T> work) {
    if (closed) {
      throw new VisorException("The display is closed. Start Visor again.");
    }
    return work.get();
  }
}
