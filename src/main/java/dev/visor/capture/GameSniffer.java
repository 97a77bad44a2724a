package dev.visor.capture;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks ahead in a network capture for the first traffic that a game recognizes. */
final class GameSniffer<G extends CaptureGame> implements TrafficReader {
  private static final int MOST_FRAMES = 200_000;

  private final List<G> games;
  private @Nullable G found;

  private GameSniffer(List<G> games) {
    this.games = games;
  }

  static <G extends CaptureGame> G choose(Path file, List<G> games) {
    GameSniffer<G> sniffer = new GameSniffer<>(games);
    if (games.size() > 1 && Files.isRegularFile(file)) { // a pipe cannot be read twice
      sniffer.read(file);
    }
    return sniffer.found != null ? sniffer.found : games.get(0);
  }

  private void read(Path file) {
    try (InputStream in = CaptureInput.open(file)) {
      FrameReader reader = new NetworkCapture(file, in, this);
      int frames = 0;
      while (found == null && frames < MOST_FRAMES && reader.readFrame()) {
        frames++;
      }
    } catch (IOException ignored) {
      // The reading proper meets the same fault, and reports it.
    }
  }

  @Override
  public void stream(
      long time,
      InetSocketAddress from,
      InetSocketAddress to,
      byte[] buffer,
      int offset,
      int length) {
    datagram(time, from, to, buffer, offset, length);
  }

  @Override
  public void datagram(
      long time,
      InetSocketAddress from,
      InetSocketAddress to,
      byte[] buffer,
      int offset,
      int length) {
    for (G game : games) {
      if (found == null && game.recognizesTraffic(to, buffer, offset, length)) {
        found = game;
      }
    }
  }

  @Override
  public void streamEnded(long time, InetSocketAddress from, InetSocketAddress to) {}

  @Override
  public void finish() {}
}
