package dev.visor.game.ffxi.relay;

import static dev.visor.game.ffxi.wire.LittleEndian.i32;
import static dev.visor.game.ffxi.wire.LittleEndian.u16;

import com.google.gson.JsonParser;
import dev.visor.Shared;
import dev.visor.capture.TrafficReader;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A recorded connection, with the packets that the server's own routines found in it. */
record Recording(String name, List<Recording.Frame> frames) {
  static final List<String> NAMES = List.of("solo", "party", "zone", "alliance", "keys", "trusts");

  @SuppressWarnings("ArrayRecordComponent")
  record Frame(
      int number, boolean udp, InetSocketAddress from, InetSocketAddress to, byte[] payload) {
    /** In every recording the server is 127.0.0.1 and the client 127.0.0.2. */
    boolean toServer() {
      return to.getAddress().getAddress()[3] == 1;
    }

    InetSocketAddress server() {
      return toServer() ? to : from;
    }

    InetSocketAddress client() {
      return toServer() ? from : to;
    }

    void feed(TrafficReader reader) {
      if (udp) {
        reader.datagram(number, from, to, payload, 0, payload.length);
      } else {
        reader.stream(number, from, to, payload, 0, payload.length);
      }
    }
  }

  static PrefixCode code() throws IOException {
    return PrefixCode.parse(Files.readAllBytes(Shared.path("ffxi/tables/compress.dat")));
  }

  static Recording read(String name) throws IOException {
    byte[] file = Files.readAllBytes(Shared.path("ffxi/recordings/" + name + ".pcap"));
    List<Frame> frames = new ArrayList<>();
    for (int at = 24, number = 1; at < file.length; at += 16 + i32(file, at + 8), number++) {
      int ip = at + 16 + 14;
      int segment = ip + (file[ip] & 15) * 4;
      boolean udp = file[ip + 9] == 17;
      int start = segment + (udp ? 8 : (file[segment + 12] >> 4 & 15) * 4);
      byte[] payload = Arrays.copyOfRange(file, start, at + 16 + i32(file, at + 8));
      if (payload.length > 0) {
        frames.add(
            new Frame(
                number,
                udp,
                address(file, ip + 12, segment),
                address(file, ip + 16, segment + 2),
                payload));
      }
    }
    return new Recording(name, frames);
  }

  private static InetSocketAddress address(byte[] file, int host, int port) throws IOException {
    return new InetSocketAddress(
        InetAddress.getByAddress(Arrays.copyOfRange(file, host, host + 4)),
        ByteBuffer.wrap(file).getChar(port));
  }

  /** The seed of each zone entered, from the server's memory. */
  List<Seed> seeds() throws IOException {
    String json = Files.readString(Shared.path("ffxi/recordings/" + name + ".expected.json"));
    return JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("keys").asList().stream()
        .map(
            key ->
                Seed.read(
                    HexFormat.of().parseHex(key.getAsJsonObject().get("key").getAsString()), 0))
        .toList();
  }

  /** The dump from a frame on, in the form of {@link #describe}, less repeats and secrets. */
  List<String> dump(int firstFrame) throws IOException {
    List<String> packets = new ArrayList<>();
    Map<String, String> firstFrameOfSync = new HashMap<>();
    for (String line : Files.readAllLines(Shared.path("ffxi/recordings/" + name + ".dump.txt"))) {
      if (line.startsWith("#")) {
        continue;
      }
      String[] fields = line.split(" +", -1);
      byte[] bytes = HexFormat.of().parseHex(fields[5]);
      boolean toServer = fields[0].equals("C>S");
      if (Integer.decode(fields[3]) == 0x00A) {
        Arrays.fill(bytes, toServer ? 0x22 : 0x94, toServer ? 0x50 : 0x9C, (byte) 0);
        if (toServer) {
          firstFrameOfSync.clear();
        }
      }
      String first = firstFrameOfSync.computeIfAbsent(fields[0] + u16(bytes, 2), key -> fields[2]);
      if (first.equals(fields[2]) && Integer.parseInt(first) >= firstFrame) {
        packets.add(
            fields[0] + " " + Integer.decode(fields[3]) + " " + HexFormat.of().formatHex(bytes));
      }
    }
    return packets;
  }

  static List<String> describe(List<FeedEvent> events, int connection) {
    List<String> packets = new ArrayList<>();
    for (FeedEvent event : events) {
      if (event instanceof Packet packet && packet.connection() == connection) {
        packets.add(
            (packet.direction() == Direction.TO_SERVER ? "C>S " : "S>C ")
                + packet.opcode()
                + " "
                + HexFormat.of().formatHex(packet.bytes()));
      }
    }
    return packets;
  }
}
