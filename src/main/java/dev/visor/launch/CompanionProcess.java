package dev.visor.launch;

import dev.visor.base.Threads;
import dev.visor.control.Endpoint;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/**
 * The process beside the relay's: the overlay, or a bare {@link Standby} while there is none. It is
 * the relay's child, its parent if it started this relay, or an {@link ElevatedLauncher}'s child.
 *
 * @param line where its notes go
 * @param status how it ended, which is 0 if the user closed it. Only of a child is more known
 */
record CompanionProcess(
    long pid,
    boolean draws,
    OutputStream line,
    CompletableFuture<Integer> status,
    Runnable killer) {
  /** The one byte that one who is no child sends before it ends. */
  static final int CLOSED_BY_USER = 0;

  private static final List<String> ENCODINGS =
      List.of("sun.stdout.encoding", "sun.stderr.encoding", "stdout.encoding", "stderr.encoding");

  static CompanionProcess start(ProcessBuilder launcher, boolean draws) throws IOException {
    Process child = launcher.start();
    if (launcher.redirectError().equals(ProcessBuilder.Redirect.PIPE)) {
      passOn(child.getInputStream(), System.out);
      passOn(child.getErrorStream(), System.err);
    }
    return new CompanionProcess(
        child.pid(),
        draws,
        child.getOutputStream(),
        child.onExit().thenApply(Process::exitValue),
        child.toHandle()::destroyForcibly);
  }

  /**
   * Windows ends every process of a console that is closed. One that shares no stream with the
   * relay is on none, so its output is passed on instead.
   */
  static void keepOffTheConsole(ProcessBuilder launcher) {
    launcher
        .redirectOutput(ProcessBuilder.Redirect.PIPE)
        .redirectError(ProcessBuilder.Redirect.PIPE);
    for (String name : ENCODINGS) {
      String encoding = System.getProperty(name);
      if (encoding != null) {
        launcher.command().add(1, "-D" + name + "=" + encoding);
      }
    }
  }

  private static void passOn(InputStream from, PrintStream to) {
    Threads.daemon("output", new FutureTask<>(() -> from.transferTo(to)));
  }

  static Optional<CompanionProcess> call(ProcessHandle parent, Endpoint endpoint, boolean draws) {
    try {
      return Optional.of(over(endpoint.call(), parent.pid(), draws, parent::destroyForcibly));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  static CompanionProcess over(Socket socket, long pid, boolean draws, Runnable killer)
      throws IOException {
    CompletableFuture<Integer> status = new CompletableFuture<>();
    Threads.daemon("companion", () -> status.complete(lastWord(socket)));
    // Closing the line must leave the socket open, as its end tells of the companion's.
    OutputStream line =
        new BufferedOutputStream(socket.getOutputStream()) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    return new CompanionProcess(pid, draws, line, status, killer);
  }

  private static int lastWord(Socket socket) {
    try (socket) {
      return socket.getInputStream().read();
    } catch (IOException killed) {
      return -1;
    }
  }

  boolean isAlive() {
    return !status.isDone();
  }

  void kill() {
    killer.run();
  }

  /** After it was dismissed: kills it if it has not ended within a moment. */
  void awaitEnd() {
    if (!status
        .thenApply(unused -> true)
        .completeOnTimeout(false, ChildJvm.GRACE_SECONDS, TimeUnit.SECONDS)
        .join()) {
      kill();
    }
  }
}
