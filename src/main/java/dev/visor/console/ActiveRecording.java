package dev.visor.console;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.capture.RecordingFile;
import dev.visor.feed.Tap;
import dev.visor.game.Game;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.protocol.Dissection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One recording in progress. Its own thread does all the writing, so a disk delays nothing else.
 */
final class ActiveRecording {
  /** For a disk or a pipe that does not answer. */
  private static final int PATIENCE_SECONDS = 3;

  private final Path file;
  private final Game game;
  private final boolean withChat;
  private final Tap tap;
  private final CompletableFuture<Boolean> opened = new CompletableFuture<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final AtomicLong packets = new AtomicLong();
  private final Runnable failed;
  private volatile boolean stopped;
  private volatile @Nullable String failure;

  ActiveRecording(Recorder.Target target, Game game, Tap tap, Runnable failed) {
    file = target.file();
    withChat = target.withChat();
    this.game = game;
    this.tap = tap;
    this.failed = failed;
  }

  /** Goes on with another process's recording, and waits for nothing. */
  void resume(long now, boolean sameConnections) {
    opened.complete(true);
    if (sameConnections) {
      tap.poll(); // The file has all that the journal has.
    }
    Threads.daemon("recording", () -> write(now, sameConnections));
  }

  void start(long now) {
    Threads.daemon("recording", () -> write(now, false));
    if (!opened.completeOnTimeout(true, PATIENCE_SECONDS, TimeUnit.SECONDS).join()) {
      throw new VisorException(requireNonNull(failure));
    }
  }

  private void write(long now, boolean resumed) {
    try (tap;
        RecordingFile out =
            resumed
                ? RecordingFile.resume(file, game.id(), now)
                : RecordingFile.open(file, game.id(), now)) {
      opened.complete(true);
      for (List<FeedEvent> events = tap.take(); !events.isEmpty(); events = tap.take()) {
        write(events, out);
      }
    } catch (IOException cause) {
      fail(
          "Cannot record to "
              + file
              + ": "
              + Failures.reason(cause)
              + ". Make room, or choose another place.");
    } catch (VisorException refusal) {
      fail(String.valueOf(refusal.getMessage()));
    } catch (InterruptedException | RuntimeException fault) {
      fail(Log.describeFault("The recording failed", fault));
    } finally {
      ended.countDown();
    }
  }

  private void write(List<FeedEvent> events, RecordingFile out) throws IOException {
    long count = 0;
    for (FeedEvent event : events) {
      if (!(event instanceof Packet packet) || isFit(packet)) {
        out.add(event);
        count += event instanceof Packet ? 1 : 0;
      }
    }
    out.flush();
    packets.addAndGet(count);
    if (tap.lost() > 0) {
      Log.warnOnce("The disk is too slow for " + file + ", so the recording has gaps.");
    }
  }

  private boolean isFit(Packet packet) {
    Dissection seen = new Dissection(packet, game.releaseOf(packet).protocol());
    return !seen.holdsSecrets() && (withChat || !seen.isPrivateChat());
  }

  private void fail(String why) {
    failure = why;
    failed.run();
    if (!opened.complete(false)) {
      Log.error(why + " The recording has stopped, and what it holds is sound.");
    }
  }

  boolean isRunning() {
    return !stopped && failure == null;
  }

  String status() {
    if (failure != null) {
      return "The recording stopped after " + packets + " packets. " + failure;
    }
    return (stopped
            ? "Recorded " + packets + " packets to " + file
            : "Recording to " + file + ": " + packets + " packets so far")
        + (tap.lost() == 0 ? "" : "; " + tap.lost() + " were lost to a slow disk")
        + (stopped && ended.getCount() > 0 ? "; the rest is waiting for the disk." : ".");
  }

  void stop() {
    stopped = true;
    tap.close();
    try {
      if (!ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        Log.warn(file + " does not take the end of the recording. Check the disk.");
      }
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }
}
