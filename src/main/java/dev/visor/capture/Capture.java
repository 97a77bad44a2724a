package dev.visor.capture;

import dev.visor.base.Failures;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.PacketSink;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A capture file of any kind that Visor knows, read as a feed. It streams, so the file's size does
 * not matter. A cut-off or damaged file gives what it holds, with a warning.
 */
public final class Capture<G extends CaptureGame> implements AutoCloseable {
  private final Path file;
  private final InputStream in;
  private final G game;
  private final Queue<FeedEvent> pending = new ArrayDeque<>();
  private final FrameReader reader;
  private long frame;
  private long startTime;
  private long time;
  private boolean ended;

  private interface Opener {
    FrameReader open(PacketSink sink) throws IOException;
  }

  private Capture(Path file, InputStream in, G game, Opener opener) throws IOException {
    this.file = file;
    this.in = in;
    this.game = game;
    reader = opener.open(PacketSink.toEvents(game.id(), pending::add));
  }

  /**
   * Tells the format and the game by the content. Network traffic that no game recognizes goes to
   * the first. Throws a {@link VisorException} if the file cannot be read at all.
   */
  public static <G extends CaptureGame> Capture<G> open(Path file, Home home, List<G> games) {
    if (Files.isDirectory(file)) {
      throw new VisorException(file + " is a folder. Name a capture file in it.");
    }
    try {
      InputStream in = CaptureInput.open(file);
      try {
        return identify(file, in, home, games);
      } catch (IOException | RuntimeException failure) {
        in.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw new VisorException(
          "Cannot read "
              + file
              + ": "
              + Failures.reason(failure)
              + ". Check the name and the file.",
          failure);
    }
  }

  private static <G extends CaptureGame> Capture<G> identify(
      Path file, InputStream in, Home home, List<G> games) throws IOException {
    byte[] head = CaptureInput.peek(in);
    if (NetworkCapture.recognizes(head)) {
      G game = GameSniffer.choose(file, games);
      return new Capture<>(
          file,
          in,
          game,
          sink -> new NetworkCapture(file, in, game.trafficReader(home, file, sink)));
    }
    for (G game : games) {
      for (CaptureFormat format : game.captureFormats()) {
        if (format.recognizes(head)) {
          return new Capture<>(file, in, game, sink -> format.open(file, in, sink));
        }
      }
    }
    String others =
        games.stream()
            .flatMap(game -> game.captureFormats().stream())
            .map(format -> ", " + format.name())
            .distinct()
            .collect(Collectors.joining());
    String fault = head.length == 0 ? " is empty." : " is not a capture.";
    throw new VisorException(file + fault + " Visor reads pcap, pcapng" + others + ".");
  }

  public G game() {
    return game;
  }

  /** The next event, or null at the end. {@link #frame} is then the one that held it. */
  public @Nullable FeedEvent next() {
    while (pending.isEmpty() && !ended) {
      readFrame();
    }
    return pending.poll();
  }

  /** Reads one frame and hands over its events, if it has any. False if there was no frame left. */
  public boolean nextFrame(Consumer<FeedEvent> events) {
    if (!ended) {
      readFrame();
    }
    while (!pending.isEmpty()) {
      events.accept(pending.remove());
    }
    return !ended;
  }

  /** The number of the frame last read, from 1 as in Wireshark. In a log, each packet is one. */
  public long frame() {
    return frame;
  }

  /** The time of the file's first frame, once that has been read. */
  public long startTime() {
    return startTime;
  }

  /** The time of the frame last read. */
  public long time() {
    return time;
  }

  private void readFrame() {
    try {
      if (reader.readFrame()) {
        time = reader.time();
        startTime = ++frame == 1 ? time : startTime;
        return;
      }
    } catch (EOFException cutOff) {
      warnOfEnd("is cut off", "");
    } catch (IOException failure) {
      warnOfEnd("cannot be read", ": " + Failures.reason(failure));
    }
    ended = true;
    reader.finish();
  }

  private void warnOfEnd(String fault, String cause) {
    Log.warn(file + " " + fault + " after frame " + frame + cause + ". Using what came before.");
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException ignored) {
      // Nothing was written, so nothing is lost.
    }
  }
}
