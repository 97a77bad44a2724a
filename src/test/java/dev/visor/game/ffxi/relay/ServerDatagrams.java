package dev.visor.game.ffxi.relay;

import dev.visor.game.ffxi.wire.Seed;
import java.io.IOException;
import java.util.List;

/** What the map server sent in a recording, with the seed of the first zone. */
public record ServerDatagrams(Seed seed, List<byte[]> datagrams) {
  public static ServerDatagrams of(String name) throws IOException {
    Recording recording = Recording.read(name);
    return new ServerDatagrams(
        recording.seeds().get(0),
        recording.frames().stream()
            .filter(frame -> frame.udp() && !frame.toServer())
            .map(Recording.Frame::payload)
            .toList());
  }
}
