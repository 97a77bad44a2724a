package dev.visor.launch;

import dev.visor.base.AtomicFiles;
import dev.visor.base.Closeables;
import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.control.Endpoint;
import dev.visor.control.RunFolder;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the relay's notes in the memory of its companion, which is the overlay's process while
 * there is one. If the relay ends without a word, it starts another and hands them over.
 */
public final class Standby {
  /** Between tries. With the tries themselves, about as long as a server waits for a player. */
  private static final List<Integer> PAUSE_SECONDS = List.of(0, 0, 0, 1, 2, 4, 8, 16);

  /** For one relay to start, after which it is taken to hang. */
  private static final int START_SECONDS = 15;

  private static final long LEAVING_PATIENCE = 60 * Micros.SECOND;

  private final RunFolder folder;
  private final String successor;
  private final AtomicFiles.Content journal;
  private final boolean draws;
  private final Map<String, String> notes = new LinkedHashMap<>();
  private boolean served;
  private boolean dismissed;
  private @Nullable Closeable restart;
  private volatile @Nullable Socket line;

  /**
   * @param successor the name of a class whose main method begins with {@link Handover#read}
   * @param journal writes what follows the notes on the successor's input
   * @param draws whether this process is an overlay
   */
  public Standby(RunFolder folder, String successor, AtomicFiles.Content journal, boolean draws) {
    this.folder = folder;
    this.successor = successor;
    this.journal = journal;
    this.draws = draws;
  }

  /** Returns once a relay has dismissed this process, or no relay can be started. */
  public void run() throws InterruptedException {
    Signals.ignoreTerminal();
    follow(System.in, () -> {});
    callRelay();
    try {
      int tries = 0;
      while (served && !dismissed && tries < PAUSE_SECONDS.size()) {
        beginRestart();
        TimeUnit.SECONDS.sleep(PAUSE_SECONDS.get(tries));
        tries = replaceRelay() ? 0 : tries + 1;
      }
      if (tries > 0) {
        Log.error(
            "The relay has ended, and cannot be started again. Restart Visor, and log in again.");
      }
    } finally {
      endRestart();
    }
  }

  /**
   * What an {@link ElevatedLauncher} has started is no child of the relay's, and shares no pipe
   * with it.
   */
  private void callRelay() {
    String relay = notes.remove(Notes.CALL);
    if (relay != null) {

      try {
        // It stays open, as its end tells the relay of this process's.
        Socket socket = Endpoint.parse(relay).call();
        line = socket;
        follow(socket.getInputStream(), () -> {});
      } catch (IOException gone) {
        // As good as dismissed.
      }
    }
  }

  /** Before this process ends by its own choice. A relay that is on its way still needs it. */
  public synchronized void leave(boolean closedByUser) {
    Threads.await(this, () -> restart == null, LEAVING_PATIENCE);
    Socket relay = line;
    try {
      if (relay != null && closedByUser) {
        relay.getOutputStream().write(CompanionProcess.CLOSED_BY_USER);
      }
    } catch (IOException gone) {
      // Then nobody is left to tell.
    }
  }

  private void follow(InputStream relay, Runnable serving) {
    DataInputStream in = new DataInputStream(new BufferedInputStream(relay));
    try {
      while (!dismissed) {
        Notes.Note note = Notes.read(in);
        switch (note.name()) {
          case Notes.DISMISSED -> dismissed = true;
          case Notes.SERVING -> {
            served = true;
            serving.run();
          }
          default -> notes.put(note.name(), note.text());
        }
      }
    } catch (IOException died) {
      // What it left is whole up to its last note.
    }
  }

  /** Returns when the new relay has ended too, and says whether it got as far as serving. */
  private boolean replaceRelay() throws InterruptedException {
    // Only one try is the next build's. If that fails, the one that worked goes on.
    String next = notes.remove(Notes.NEXT_BUILD);
    Build build = next == null ? Build.current() : Build.parse(next);
    CompletableFuture<Boolean> serving = new CompletableFuture<>();
    try (ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      Process relay = build.launcher(successor, List.of()).start();
      var unused = relay.onExit().thenRun(() -> Closeables.closeQuietly(listener));
      unused =
          serving
              .completeOnTimeout(false, START_SECONDS, TimeUnit.SECONDS)
              .thenAccept(
                  inTime -> {
                    if (!inTime) {
                      relay.toHandle().destroyForcibly();
                    }
                  });
      try (Socket socket = handOver(relay, listener)) {
        line = socket;
        follow(
            socket.getInputStream(),
            () -> {
              serving.complete(true);
              endRestart();
            });
      } catch (IOException ended) {
        // It has said why, if it could.
      }
      if (!dismissed) {
        relay.toHandle().destroyForcibly();
        beginRestart();
        relay.waitFor(ChildJvm.GRACE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (IOException failure) {
      Log.warnOnce("Cannot start a new relay: " + Failures.reason(failure));
    }
    return serving.getNow(false);
  }

  private Socket handOver(Process relay, ServerSocket listener) throws IOException {
    Endpoint endpoint = Endpoint.withNewToken(listener.getLocalPort());
    try (DataOutputStream out = new DataOutputStream(relay.getOutputStream())) {
      Notes.write(out, Notes.FORMAT);
      for (Map.Entry<String, String> note : notes.entrySet()) {
        Notes.write(out, new Notes.Note(note.getKey(), note.getValue()));
      }
      Notes.write(out, new Notes.Note(Notes.STANDBY_ROOT, Build.current().root()));
      Notes.write(
          out,
          new Notes.Note(
              Notes.STANDBY,
              endpoint.portAndToken() + " " + ProcessHandle.current().pid() + " " + draws));
      journal.writeTo(out);
    }
    try (listener) {
      return endpoint.accept(listener);
    }
  }

  private synchronized void beginRestart() {
    if (restart == null) {
      restart = folder.announceRestart();
    }
  }

  private synchronized void endRestart() {
    if (restart != null) {
      Closeables.closeQuietly(restart);
      restart = null;
      notifyAll();
    }
  }
}
