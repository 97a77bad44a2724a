package dev.visor.app.terminal;

import dev.visor.base.Log;
import dev.visor.base.SafeText;
import dev.visor.base.Threads;
import dev.visor.capture.Capture;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** Tells how far a long job is. A short one shows nothing. */
public final class Progress implements AutoCloseable {
  private static final long FIRST_MILLIS = 2000;
  private static final long TERMINAL_MILLIS = 250;
  private static final long PIPE_MILLIS = 5000;

  private final String job;
  private final DoubleSupplier share;
  private final Consumer<String> out;
  private final boolean inPlace;
  private final CountDownLatch done = new CountDownLatch(1);
  private String shown = "";

  Progress(String job, DoubleSupplier share, PrintStream out, boolean inPlace) {
    this(
        job,
        share,
        text -> {
          out.print(text);
          out.flush();
        },
        inPlace);
  }

  private Progress(String job, DoubleSupplier share, Consumer<String> out, boolean inPlace) {
    this.job = job;
    this.share = share;
    this.out = out;
    this.inPlace = inPlace;
  }

  /** A job whose result goes to the terminal as it is made needs no other sign of life. */
  public static Progress of(Path file, Capture<?> capture, boolean streams) {
    Progress progress =
        onStandardError(
            "Reading " + SafeText.line(String.valueOf(file.getFileName())), capture::share);
    return streams && progress.inPlace ? progress : progress.start();
  }

  /** Shows the progress of a job that tells the share which it has done. */
  public static <T> T during(
      String title,
      BiFunction<String, DoubleSupplier, Progress> display,
      Function<DoubleConsumer, T> job) {
    AtomicReference<Double> share = new AtomicReference<>(0.0);
    try (Progress unused = display.apply(title, share::get).start()) {
      return job.apply(share::set);
    }
  }

  @SuppressWarnings("SystemConsoleNull") // null on Java 17 unless input and output are a terminal
  public static Progress onStandardError(String job, DoubleSupplier share) {
    return new Progress(job, share, System.err, System.console() != null);
  }

  /** For a window that shows the log. */
  public static Progress inLog(String job, DoubleSupplier share) {
    return new Progress(job, share, line -> Log.info(line.strip()), false);
  }

  public Progress start() {
    Threads.daemon("progress", this::follow);
    return this;
  }

  private void follow() {
    try {
      for (long pause = FIRST_MILLIS;
          !done.await(pause, TimeUnit.MILLISECONDS);
          pause = inPlace ? TERMINAL_MILLIS : PIPE_MILLIS) {
        show();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  public synchronized void show() {
    String line = job + ": " + (int) (100 * share.getAsDouble()) + "%";
    if (done.getCount() > 0 && !line.equals(shown)) {
      shown = line;
      out.accept(inPlace ? line + "\r" : line + System.lineSeparator());
    }
  }

  @Override
  public synchronized void close() {
    done.countDown();
    if (inPlace && !shown.isEmpty()) {
      out.accept(" ".repeat(shown.length()) + "\r");
    }
  }
}
