package dev.visor.capture;

import dev.visor.base.Failures;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.SafeText;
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
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A capture file of any kind that Visor knows, read as a feed. It streams, so the file's size does
 * not matter. A cut-off or damaged file gives what it holds, with a warning.
 */
public final class Capture<G extends CaptureGame> implements AutoCloseable {
  /** The file that is being read, and how many of its bytes have been. */
  private record Origin(Path file, InputStream in, AtomicLong read, Home home) {}

  private final Origin origin;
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

  private Capture(Origin origin, G game, Opener opener) throws IOException {
    this.origin = origin;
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
      AtomicLong read = new AtomicLong();
      InputStream in = CaptureInput.open(file, read);
      try {
        return identify(new Origin(file, in, read, home), games);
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

  private static <G extends CaptureGame> Capture<G> identify(Origin origin, List<G> games)
      throws IOException {
    Path file = origin.file();
    InputStream in = origin.in();
    Home home = origin.home();
    byte[] head = CaptureInput.peek(in);
    String recorded = RecordingFormat.gameOf(file, head);
    if (recorded != null) {
      return new Capture<>(
          origin, named(recorded, file, games), sink -> new RecordingReader(file, in, sink));
    }
    String exported = PcapngExport.gameOf(head);
    if (exported != null) {
      return new Capture<>(
          origin, named(exported, file, games), sink -> new ExportReader(in, sink));
    }
    TextExport.refuseIfForReadingOnly(file, head);
    if (NetworkCapture.recognizes(head)) {
      G game = GameSniffer.choose(file, games);
      return new Capture<>(
          origin, game, sink -> new NetworkCapture(file, in, game.trafficReader(home, file, sink)));
    }
    for (G game : games) {
      for (CaptureFormat format : game.captureFormats()) {
        if (format.recognizes(head)) {
          return new Capture<>(origin, game, sink -> format.open(file, in, sink));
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
    throw new VisorException(
        file + fault + " Visor reads pcap, pcapng" + others + " and its own recordings.");
  }

  private static <G extends CaptureGame> G named(String id, Path file, List<G> games) {
    return games.stream()
        .filter(game -> game.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new VisorException(
                    file
                        + " is of the game \""
                        + SafeText.line(id)
                        + "\", which this Visor lacks. Update Visor."));
  }

  /** The home that it was opened with. */
  public Home home() {
    return origin.home();
  }

  /** How much of the file has been read, from 0 to 1; for a pipe, 0. Any thread may ask. */
  public double share() {
    long size = origin.file().toFile().length();
    return size == 0 ? 0 : Math.min(1, origin.read().get() / (double) size);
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
    Log.warn(
        origin.file()
            + " "
            + fault
            + " after frame "
            + frame
            + cause
            + ". Using what came before.");
  }

  @Override
  public void close() {
    try {
      origin.in().close();
    } catch (IOException ignored) {
      // Nothing was written, so nothing is lost.
    }
  }
}
