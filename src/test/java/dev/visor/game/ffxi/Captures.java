package dev.visor.game.ffxi;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Shared;
import dev.visor.base.Home;
import dev.visor.capture.Capture;
import dev.visor.game.Game;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens captures as FFXI's, with the real compression table. */
public final class Captures {
  private Captures() {}

  public static Path recording(String name) {
    return Shared.path("ffxi/recordings/" + name + ".pcap");
  }

  public static Path combat(String name) {
    return Shared.path("ffxi/combat/" + name + ".pcap");
  }

  /** The server's own values for a recording. */
  public static JsonObject expected(Path recording) throws IOException {
    Path file = Path.of(recording.toString().replace(".pcap", ".expected.json"));
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  public static Capture<Game> open(Path file) {
    // This home has no table, so a recording finds the one in the folder beside its own.
    Game game = new Ffxi();
    return Capture.open(file, new Home(Path.of("target", "no-home")), List.of(game));
  }

  public static List<Packet> packets(Path file) {
    List<Packet> packets = new ArrayList<>();
    try (Capture<Game> capture = open(file)) {
      for (FeedEvent event = capture.next(); event != null; event = capture.next()) {
        if (event instanceof Packet packet) {
          packets.add(packet);
        }
      }
    }
    return packets;
  }
}
