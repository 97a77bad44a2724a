package dev.visor.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.LogFile;
import dev.visor.base.Platform;
import dev.visor.base.Threads;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Decides where this process's messages go. */
public final class Logging {
  private static final int BACKLOG = 1024;
  private static final int FLUSH_SECONDS = 2;
  private static final Consumer<Log.Entry> TERMINAL = Logging::print;
  private static final BlockingQueue<Runnable> backlog = new ArrayBlockingQueue<>(BACKLOG);
  private static volatile boolean started;

  private Logging() {}

  /** On Windows the console's own code page stays. */
  public static void useUtf8() {
    if (!Platform.WINDOWS) {
      System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
      System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    }
  }

  public static void toTerminal() {
    Log.listen(TERMINAL);
  }

  /**
   * For the processes that stay: also writes a file, and does both on a thread of its own. A paused
   * terminal or a full disk then loses messages, but never holds up the game's traffic.
   */
  public static void inBackground(Home home, String process) {
    LogFile file = new LogFile(home.logs().resolve(process + ".log"));
    Log.unlisten(TERMINAL);
    Log.listen(
        entry ->
            backlog.offer(
                () -> {
                  file.append(entry);
                  print(entry);
                }));
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> Log.fault(thread.getName() + " stopped", fault));
    Threads.daemon("log", Logging::drain);
    started = true;
  }

  /** Gives the last messages a moment to get out before the process ends. */
  public static void flush() {
    CountDownLatch written = new CountDownLatch(1);
    try {
      if (started && backlog.offer(written::countDown)) {
        written.await(FLUSH_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static void drain() {
    try {
      while (true) {
        backlog.take().run();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  /** A problem in a file has the word after its line, as a compiler puts it. */
  private static void print(Log.Entry entry) {
    System.err.println(
        entry.level() == Log.Level.WARNING && !entry.text().contains(": warning: ")
            ? "visor: warning: " + entry.text()
            : "visor: " + entry.text());
  }
}
