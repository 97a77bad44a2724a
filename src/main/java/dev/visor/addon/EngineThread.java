package dev.visor.addon;

import dev.visor.addon.engine.Engine;
import dev.visor.addon.engine.Moment;
import dev.visor.addon.engine.Outlet;
import dev.visor.addon.engine.Running;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.packet.Packet;
import dev.visor.scene.TextMetrics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The thread on which one window's {@link Engine} runs, so that the drawing thread never waits for
 * Lua. It lives while an addon is loaded, or has failed and may be mended.
 */
final class EngineThread {
  /** Called on the engine's thread. */
  interface Listener {
    void changed(List<Running> running);

    /** One of the addon's files was saved. */
    void saved(String addon);
  }

  private static final long SHORTEST_ROUND = Micros.SECOND / 60;
  private static final long FILE_POLL = Micros.SECOND / 3;
  private static final long MOST_QUEUED_BYTES = 16 << 20;
  private static final int PACKET_OVERHEAD = 64;
  private static final int MOST_JOBS = 1024;
  private static final int CLOSING_MILLIS = 3000;

  private final Engine engine;
  private final Listener listener;
  private final Map<String, SourceFileWatch> watched = new HashMap<>();
  private final Thread thread;
  private List<Running> published = List.of();

  // Guarded by this.
  private final List<Runnable> jobs = new ArrayList<>();
  private List<Packet> packets = new ArrayList<>();
  private long queuedBytes;
  private @Nullable List<Packet> history;
  private Moment moment;
  private boolean fresh;
  private boolean closing;

  EngineThread(AddonHub hub, TextMetrics metrics, Outlet outlet, Listener listener, Moment moment) {
    this.listener = listener;
    this.moment = moment;
    engine =
        new Engine(
            new Engine.Setup(hub.game(), hub::definitions, metrics, outlet, this::nudge), moment);
    thread = Threads.daemon("addons", this::work);
  }

  @SuppressWarnings("ReferenceEquality") // a decoder keeps its world until something changes
  synchronized void follow(Moment now, List<Packet> passed) {
    boolean differs =
        now.world() != moment.world() || !now.size().equals(moment.size()) || !passed.isEmpty();
    moment = now;
    for (Packet packet : passed) {
      queuedBytes += packet.bytes().length + PACKET_OVERHEAD;
      if (queuedBytes <= MOST_QUEUED_BYTES) {
        packets.add(packet);
      } else {
        Log.warnOnce("The addons cannot keep up, and have missed packets.");
      }
    }
    if (differs) {
      nudge();
    }
  }

  /** The window has a client of which these packets are all that is remembered. */
  synchronized void recall(List<Packet> remembered) {
    history = remembered;
  }

  /**
   * Done in order, with the addons up to date. Throws a {@link VisorException} if too much waits.
   */
  synchronized <T> CompletableFuture<T> submit(Function<Engine, T> job) {
    if (jobs.size() >= MOST_JOBS || closing) {
      throw new VisorException("The addons are busy. Try again in a moment.");
    }
    notifyAll();
    return CompletableFuture.supplyAsync(
        () -> {
          T result = job.apply(engine);
          // Before anybody learns that it is done.
          publish();
          return result;
        },
        jobs::add);
  }

  /** For a job. With no folders, the addon is no longer watched. */
  void watch(String addon, List<Path> folders) {
    watched.compute(addon, (name, old) -> folders.isEmpty() ? null : new SourceFileWatch(folders));
  }

  /** The jobs that wait are still done. */
  synchronized void dismiss() {
    closing = true;
    notifyAll();
  }

  /** Gives the addons a moment to save. */
  void awaitEnd() {
    try {
      thread.join(CLOSING_MILLIS);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void nudge() {
    if (!fresh) {
      fresh = true;
      notifyAll();
    }
  }

  private record Round(
      Moment moment,
      List<Packet> packets,
      @Nullable List<Packet> history,
      List<Runnable> jobs,
      boolean last) {}

  private synchronized Round next(long earliest, long due) throws InterruptedException {
    while (jobs.isEmpty() && !closing && Micros.monotonic() < (fresh ? earliest : due)) {
      TimeUnit.MICROSECONDS.timedWait(this, (fresh ? earliest : due) - Micros.monotonic());
    }
    Round round =
        new Round(
            new Moment(moment.world(), moment.now(), Micros.monotonic(), moment.size()),
            packets,
            history,
            List.copyOf(jobs),
            closing);
    packets = new ArrayList<>();
    queuedBytes = 0;
    history = null;
    fresh = false;
    jobs.clear();
    return round;
  }

  private void work() {
    long filesDue = Micros.monotonic();
    long earliest = filesDue;
    try {
      for (boolean last = false; !last; ) {
        Round round = next(earliest, Math.min(filesDue, engine.due()));
        last = round.last;
        earliest = round.moment.clock() + SHORTEST_ROUND;
        play(round);
        if (Micros.monotonic() >= filesDue) {
          lookAtFiles();
          filesDue = Micros.monotonic() + FILE_POLL;
        }
      }
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    } finally {
      engine.close();
      publish();
    }
  }

  private void play(Round round) {
    try {
      if (round.history != null) {
        engine.recall(round.history);
      }
      engine.advance(round.moment, round.packets);
      publish();
    } catch (RuntimeException fault) {
      Log.fault("Running the addons failed", fault);
    }
    round.jobs.forEach(Runnable::run);
  }

  private void publish() {
    List<Running> running = engine.running();
    if (!running.equals(published)) {
      published = running;
      listener.changed(running);
    }
  }

  private void lookAtFiles() {
    watched.forEach(
        (addon, sources) -> {
          if (engine.takeWrote(addon)) {
            sources.accept();
          } else if (sources.changed()) {
            listener.saved(addon);
          }
        });
  }
}
