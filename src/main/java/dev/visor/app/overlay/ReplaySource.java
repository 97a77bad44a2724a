package dev.visor.app.overlay;

import com.google.gson.JsonObject;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.capture.Capture;
import dev.visor.command.Command;
import dev.visor.game.Game;
import dev.visor.input.GameChat;
import dev.visor.packet.FeedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Hands out a capture's events at the pace at which they were recorded, or a multiple of it. */
public final class ReplaySource implements PacketSource, AutoCloseable {
  /** The capture's time at a moment of the monotonic clock, and how fast it runs from there. */
  private record Clock(long captureTime, long since, double speed) {
    long now() {
      return captureTime + (long) ((Micros.monotonic() - since) * speed);
    }
  }

  private final Capture<Game> capture;
  private final long from;
  private final double speed;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile Clock clock = new Clock(0, 0, 0);
  private volatile long start;
  private volatile boolean ended;

  public ReplaySource(Capture<Game> capture, long from, double speed) {
    this.capture = capture;
    this.from = from;
    this.speed = speed;
  }

  public void start(Consumer<FeedEvent> events) {
    Threads.daemon(
        "replay",
        () -> {
          try {
            play(events);
          } catch (VisorException failure) {
            Log.error(String.valueOf(failure.getMessage()));
          } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
          }
        });
  }

  private void play(Consumer<FeedEvent> events) throws InterruptedException {
    FeedEvent event = capture.next();
    start = capture.startTime();
    clock = new Clock(start + from, Micros.monotonic(), speed);
    // A connection's end is put off until another begins, so that the last state stays on screen.
    List<FeedEvent> endings = new ArrayList<>();
    for (; event != null; event = capture.next()) {
      if (!awaitTime(event.time())) {
        return;
      }
      if (event instanceof FeedEvent.Closed) {
        endings.add(event);
        continue;
      }
      if (event instanceof FeedEvent.Opened opened) {
        endings.forEach(events);
        endings.clear();
        // No bridge is there to take commands, whatever there was at the time.
        event = new FeedEvent.Opened(opened.time(), opened.game(), opened.connection(), 0, false);
      }
      events.accept(event);
    }
    ended = true;
    Log.info(
        String.format(
            Locale.ROOT,
            "The capture ends at %.1f seconds. Its last state stays until you press Ctrl+C.",
            Micros.toSeconds(capture.time() - start)));
  }

  /** False if the replay was closed first. */
  private boolean awaitTime(long time) throws InterruptedException {
    long ahead = time - clock.now();
    long wait = ahead <= 0 ? 0 : (long) (ahead / speed);
    return !closed.await(wait, TimeUnit.MICROSECONDS);
  }

  @Override
  public long now() {
    return clock.now();
  }

  @Override
  public JsonObject status() {
    JsonObject status = new JsonObject();
    status.addProperty("game", capture.game().id());
    status.addProperty("source", "replay");
    status.addProperty("relay_pid", (Long) null);
    status.addProperty("overlay_pid", ProcessHandle.current().pid());
    status.addProperty("seconds", Micros.toSeconds(now() - start));
    status.addProperty("ended", ended);
    return status;
  }

  @Override
  public GameChat chat(int connection) {
    throw new VisorException("A replay has no bridge.");
  }

  @Override
  public List<Command> commands() {
    return List.of();
  }

  @Override
  public void close() {
    closed.countDown();
  }
}
