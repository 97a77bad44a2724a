package dev.visor.widget.paths;

import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.paths.PathLogger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Writes each point at once, but not on the drawing thread. Its thread ends while it is idle. */
final class BackgroundDisk implements PathLogger.Disk {
  private static final int IDLE_SECONDS = 10;
  private static final int PATIENCE_SECONDS = 2;

  private final ExecutorService writer =
      new ThreadPoolExecutor(
          0,
          1,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          work -> {
            Thread thread = new Thread(work, "pathlog");
            thread.setDaemon(true);
            return thread;
          });

  @Override
  public boolean isEager() {
    return true;
  }

  @Override
  public void submit(Path file, PathLogger.Writing writing) {
    writer.execute(
        () -> {
          try {
            writing.run();
          } catch (IOException failure) {
            Log.warnOnce(
                "Cannot write "
                    + file
                    + ": "
                    + Failures.reason(failure)
                    + ". Points are lost until that is mended.");
          }
        });
  }

  /** Waits a moment for the files to hold all that was submitted. */
  void settle() {
    CompletableFuture.supplyAsync(() -> true, writer)
        .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }
}
