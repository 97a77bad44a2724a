package dev.visor.bench;

import dev.visor.Shared;
import dev.visor.game.ffxi.wire.SubPackets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The alliance recording's packets, as the server's own routines found them, by datagram. */
record Dump(List<List<byte[]>> toServer, List<List<byte[]>> toClient) {
  private static final int ZONE_OUT = 0x00B;

  static Dump read() throws IOException {
    Map<String, Map<String, List<byte[]>>> byDirection = new HashMap<>();
    for (String line : Files.readAllLines(Shared.path("ffxi/recordings/alliance.dump.txt"))) {
      String[] fields = line.split(" +", -1);
      if (line.startsWith("#")) {
        continue;
      }
      int opcode = Integer.decode(fields[3]);
      // It would end the login, or start another.
      if (opcode != (fields[0].equals("S>C") ? ZONE_OUT : SubPackets.ZONE_IN)) {
        byDirection
            .computeIfAbsent(fields[0], unused -> new LinkedHashMap<>())
            .computeIfAbsent(fields[2], unused -> new ArrayList<>())
            .add(HexFormat.of().parseHex(fields[5]));
      }
    }
    return new Dump(
        List.copyOf(byDirection.get("C>S").values()), List.copyOf(byDirection.get("S>C").values()));
  }
}
