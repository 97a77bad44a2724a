package dev.visor.game.ffxi.demo;

import static dev.visor.game.ffxi.wire.DatagramCodec.UNOPENED;
import static dev.visor.packet.Direction.TO_CLIENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Threads;
import dev.visor.game.ffxi.decode.FfxiDecoder;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import dev.visor.game.ffxi.relay.FfxiPort;
import dev.visor.game.ffxi.relay.FfxiRelay;
import dev.visor.game.ffxi.relay.RelayOptions;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.MapCipher;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.game.ffxi.wire.ZoneOut;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The demo's two ends play through the relay, with a bad network on each side of it. */
class BadNetworkTest {
  private static final int BEATS = 2000;
  private static final int PATIENCE_MILLIS = 60_000;
  private static final PrefixCode CODE = PrefixCode.generated();

  private final DatagramCodec codec = new DatagramCodec(CODE);
  private final Sockets sockets = new Sockets();
  private final List<Packet> published = Collections.synchronizedList(new ArrayList<>());
  private final List<MapCipher> keys = new ArrayList<>();

  /** Loses, doubles and delays datagrams, by up to a whole zone change. */
  private static final class Stretch {
    private final TreeMap<Integer, List<DatagramPacket>> byArrival = new TreeMap<>();
    private final Random random;

    Stretch(Random random) {
      this.random = random;
    }

    void put(int beat, DatagramPacket datagram) {
      boolean bad = beat < BEATS;
      int copies = bad && random.nextInt(10) == 0 ? 0 : bad && random.nextInt(5) == 0 ? 2 : 1;
      for (int i = 0; i < copies; i++) {
        int delay = bad && random.nextInt(5) == 0 ? 1 + random.nextInt(15) : 0;
        byArrival.computeIfAbsent(beat + delay, key -> new ArrayList<>()).add(datagram);
      }
    }

    List<DatagramPacket> take(int beat) {
      List<DatagramPacket> due =
          new ArrayList<>(Objects.requireNonNullElse(byArrival.remove(beat), List.of()));
      if (beat < BEATS) {
        Collections.shuffle(due, random);
      }
      return due;
    }
  }

  @AfterEach
  void close() {
    sockets.close();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void everyByteArrivesAndTheStateConverges(long seed) throws Exception {
    ServerSocket login = sockets.listen();
    ServerSocket data = sockets.listen();
    ServerSocket view = sockets.listen();
    Map<FfxiPort, Integer> ports =
        Map.of(
            FfxiPort.LOGIN,
            login.getLocalPort(),
            FfxiPort.DATA,
            data.getLocalPort(),
            FfxiPort.VIEW,
            view.getLocalPort());
    List<DatagramSocket> maps = List.of(sockets.udp(), sockets.udp());
    List<InetSocketAddress> route =
        maps.stream().map(map -> Sockets.at(map.getLocalPort())).toList();
    PacketSink sink =
        PacketSink.toEvents(
            "ffxi",
            event -> {
              if (event instanceof Packet packet) {
                published.add(packet);
              }
            });
    OwnCharacter hero;
    List<String> areas = new ArrayList<>();
    try (FfxiRelay relay = FfxiRelay.start(RelayOptions.loopback(ports), CODE, sink)) {
      Threads.daemon(
          "lobby",
          () -> {
            try {
              Handshake.welcome(sockets.accept(login), new Random(seed));
              Handshake.asLobby(
                  sockets.accept(data), sockets.accept(view), route.get(0), ticket -> {});
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
      Handshake.Ticket ticket = Handshake.asClient(sockets, relay.ports(), Alliance.idOf(0));
      Stream.iterate(ticket.seed(), Seed::nextZone)
          .limit(10)
          .forEach(each -> keys.add(new MapCipher(each)));
      hero = new OwnCharacter(true, areas::add);
      play(
          new ClientSession(codec, ticket, hero),
          new ServerSession(codec, ticket.seed(), route, new Storyline(ticket.character(), true)),
          maps,
          new Random(seed));
      assertThat(relay.counters().get("datagrams_repeated")).isGreaterThan(100);
      assertThat(relay.counters()).containsEntry("datagrams_undecoded", 0L);
    }

    FfxiDecoder overlay = new FfxiDecoder();
    published.forEach(overlay::accept);
    areas.removeIf(line -> !line.startsWith("==="));
    assertThat(areas).hasSizeGreaterThan(3);
    assertThat(
            published.stream()
                .filter(p -> p.direction() == TO_CLIENT && p.opcode() == ZoneIn.OPCODE))
        .hasSameSizeAs(areas);
    assertThat(overlay.world().groups()).hasSize(3);
    assertThat(overlay.world())
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*(At|Since|time|ahead)", "recasts", ".*cast")
        .isEqualTo(hero.world());
  }

  private void play(
      ClientSession client, ServerSession server, List<DatagramSocket> maps, Random random)
      throws IOException {
    DatagramSocket game = sockets.udp();
    Stretch clientToRelay = new Stretch(random);
    Stretch relayToServer = new Stretch(random);
    Stretch serverToRelay = new Stretch(random);
    Stretch relayToClient = new Stretch(random);
    Map<SocketAddress, DatagramSocket> behind = new HashMap<>();
    Set<SocketAddress> upstream = new HashSet<>();
    for (int beat = 0; beat < BEATS + 30; beat++) {
      DatagramPacket next = client.next();
      if (next != null) {
        clientToRelay.put(beat, next);
      }
      for (DatagramPacket sent : clientToRelay.take(beat)) {
        // The client meets the map servers in the order of the route.
        DatagramSocket map =
            behind.computeIfAbsent(sent.getSocketAddress(), key -> maps.get(behind.size()));
        game.send(sent);
        DatagramPacket got = receive(map);
        assertThat(got.getData()).isEqualTo(sent.getData());
        upstream.add(got.getSocketAddress());
        got.setPort(map.getLocalPort());
        relayToServer.put(beat, got);
      }
      for (DatagramPacket got : relayToServer.take(beat)) {
        byte[] answer = server.answer(got.getPort(), got.getData(), got.getLength());
        if (answer != null) {
          serverToRelay.put(
              beat, new DatagramPacket(answer, answer.length, got.getSocketAddress()));
        }
      }
      for (DatagramPacket sent : serverToRelay.take(beat)) {
        DatagramSocket map = maps.get(maps.get(0).getLocalPort() == sent.getPort() ? 0 : 1);
        map.send(new DatagramPacket(sent.getData(), sent.getLength(), upstream.iterator().next()));
        DatagramPacket got = receive(game);
        assertThat(behind.get(got.getSocketAddress())).isSameAs(map);
        if (!Arrays.equals(got.getData(), sent.getData())) {
          assertThat(lessItsDestination(got.getData()))
              .isEqualTo(lessItsDestination(sent.getData()));
        }
        relayToClient.put(beat, got);
      }
      for (DatagramPacket got : relayToClient.take(beat)) {
        client.receive(got.getData(), got.getLength());
      }
    }
    assertThat(upstream).hasSize(1);
  }

  /** The header and the plain packets of an order to change zones. */
  private List<String> lessItsDestination(byte[] datagram) {
    int length =
        keys.stream()
            .mapToInt(key -> codec.open(key, datagram, 0, datagram.length))
            .filter(opened -> opened != UNOPENED)
            .findFirst()
            .orElseThrow();
    assertThat(SubPackets.opcode(codec.plain(), 0)).isEqualTo(ZoneOut.OPCODE);
    ZoneOut.setDestination(codec.plain(), 0, Sockets.ANY_PORT);
    return List.of(
        HexFormat.of().formatHex(datagram, 0, DatagramCodec.HEADER),
        HexFormat.of().formatHex(codec.plain(), 0, length));
  }

  private static DatagramPacket receive(DatagramSocket socket) throws IOException {
    DatagramPacket packet =
        new DatagramPacket(new byte[DatagramCodec.LONGEST], DatagramCodec.LONGEST);
    socket.setSoTimeout(PATIENCE_MILLIS);
    socket.receive(packet);
    packet.setData(Arrays.copyOf(packet.getData(), packet.getLength()));
    return packet;
  }
}
