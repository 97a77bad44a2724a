package dev.visor.capture;

import dev.visor.base.Home;
import dev.visor.packet.PacketSink;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;

/** What reading a capture needs from a game. */
public interface CaptureGame {
  /** As in {@code --game}, and the name of the game's folder in the user's home. */
  String id();

  /** Reads the game's traffic out of a network capture. */
  TrafficReader trafficReader(Home home, Path capture, PacketSink sink);

  /**
   * Whether one TCP segment or datagram shows that a network capture is of this game. The first
   * game to say so gets the capture.
   */
  default boolean recognizesTraffic(InetSocketAddress to, byte[] buffer, int offset, int length) {
    return false;
  }

  /** The kinds of file that hold this game's packets already decoded. */
  default List<CaptureFormat> captureFormats() {
    return List.of();
  }
}
