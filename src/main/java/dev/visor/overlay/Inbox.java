package dev.visor.overlay;

import dev.visor.base.Futures;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Work for the drawing thread. All of the overlay's state belongs to that thread. */
final class Inbox implements Executor {
  /** Also the most that is done between two drawings, so that a flood cannot freeze the picture. */
  private static final int BACKLOG = 4096;

  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  private final Semaphore room = new Semaphore(BACKLOG);

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
  }

  /** For a source that may outrun the overlay: waits while too much of its work is queued. */
  void executeWhenThereIsRoom(Runnable task) {
    room.acquireUninterruptibly();
    execute(
        () -> {
          room.release();
          task.run();
        });
  }

  /** Runs the work on the drawing thread and waits for its result or its exception. */
  <T> T call(Supplier<T> work) {
    return Futures.await(CompletableFuture.supplyAsync(work, this));
  }

  /** Waits up to so many microseconds for work, then does what is there. */
  void work(long patience) throws InterruptedException {
    Runnable task = tasks.poll(patience, TimeUnit.MICROSECONDS);
    for (int done = 1; task != null; done++) {
      Fence.run("The overlay", task);
      task = done < BACKLOG ? tasks.poll() : null;
    }
  }
}
