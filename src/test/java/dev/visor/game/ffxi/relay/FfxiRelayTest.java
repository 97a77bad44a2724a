package dev.visor.game.ffxi.relay;

import static dev.visor.packet.Direction.TO_CLIENT;
import static dev.visor.packet.Direction.TO_SERVER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.game.ffxi.wire.LittleEndian;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.game.ffxi.wire.ZoneOut;
import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.net.DatagramSocket;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FfxiRelayTest {
  private static final byte[] HASH = HexFormat.of().parseHex("0102030405060708090a0b0c0d0e0f10");

  private final List<FeedEvent> events = Collections.synchronizedList(new ArrayList<>());
  private final PacketSink sink = PacketSink.toEvents("ffxi", events::add);
  private final Messages messages = new Messages();
  private final Rig rig = new Rig(Visitor.CODE, sink, options -> options);

  FfxiRelayTest() throws IOException {}

  @AfterEach
  void close() throws IOException {
    rig.close();
    messages.close();
  }

  private Visitor playing(Seed seed) throws IOException {
    Visitor visitor = new Visitor(rig, 7, HASH);
    visitor.logIn(seed);
    return visitor;
  }

  private List<Packet> packets(int connection, Direction direction, int opcode) {
    return List.copyOf(events).stream()
        .filter(Packet.class::isInstance)
        .map(Packet.class::cast)
        .filter(
            p -> p.connection() == connection && p.direction() == direction && p.opcode() == opcode)
        .toList();
  }

  private List<Integer> notes(int connection, Direction direction) {
    return packets(connection, direction, Visitor.NOTE).stream()
        .map(packet -> LittleEndian.i32(packet.bytes(), 4))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9, 15, 40, 255})
  void findsTheKeyOfLoginProtocol22AndFollowsIt(int lobbySteps) throws Exception {
    byte[] seed = Arrays.copyOf(MessageDigest.getInstance("MD5").digest(HASH), Seed.LENGTH);
    LittleEndian.put32(seed, 16, 0xAD5DE04F + lobbySteps);
    Visitor visitor = playing(Seed.read(seed, 0));
    visitor.down(visitor.next(Visitor.note(1)));
    visitor.orderTo(rig.udp(0));
    visitor.enter();
    visitor.down(visitor.next(Visitor.note(2)));
    visitor.settle();

    assertThat(notes(1, TO_CLIENT)).containsExactly(1, 2);
    assertThat(rig.count("datagrams_undecoded")).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 6, 100})
  void findsTheLoadersKeyWhateverTheLobbyAddedToIt(int added) throws IOException {
    Visitor visitor = playing(Seed.XILOADER.withCounter(Seed.XILOADER.counter() + added));
    visitor.settle();

    assertThat(packets(1, TO_CLIENT, SubPackets.ZONE_IN)).hasSize(1);
    assertThat(events.get(0))
        .isInstanceOfSatisfying(
            FeedEvent.Opened.class,
            opened -> assertThat(opened.clientPort()).isEqualTo(visitor.client.getLocalPort()));
  }

  @Test
  void repeatsAreForwardedButPublishedOnce() throws IOException {
    Visitor visitor = playing(Seed.XILOADER);
    byte[] news = visitor.next(Visitor.note(1));
    visitor.down(news);
    visitor.down(news);
    byte[] unacknowledged = Visitor.note(2);
    byte[] request = visitor.next(unacknowledged);
    visitor.up(request);
    visitor.up(request);
    visitor.up(visitor.next(unacknowledged, Visitor.note(3)));
    visitor.down(news);
    visitor.settle();

    assertThat(notes(1, TO_CLIENT)).containsExactly(1);
    assertThat(notes(1, TO_SERVER)).containsExactly(2, 3);
    assertThat(rig.count("datagrams_repeated")).isEqualTo(3);
  }

  @Test
  void sequenceNumbersWrap() throws IOException {
    Visitor visitor = playing(Seed.XILOADER);
    List<Integer> sent = new ArrayList<>();
    for (int number = 2; number < 140_000; number += (number + 300) % 65_536 < 310 ? 1 : 293) {
      visitor.sequence = (number - 1) & 0xFFFF;
      byte[] datagram = visitor.next(Visitor.note(number));
      for (int copy = 0; copy < 2; copy++) {
        visitor.up(datagram);
        visitor.down(datagram);
      }
      sent.add(number);
    }
    visitor.settle();

    assertThat(sent).contains(65_535, 65_536, 131_072);
    assertThat(notes(1, TO_CLIENT)).isEqualTo(sent);
    assertThat(notes(1, TO_SERVER)).isEqualTo(sent);
  }

  @Test
  void followsTwoHundredZoneChangesAmongFortyMapServers() throws IOException {
    List<DatagramSocket> maps = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      maps.add(rig.udp(0));
    }
    Random random = new Random(6);
    Visitor visitor = playing(Seed.XILOADER);
    for (int zone = 0; zone < 200; zone++) {
      byte[] stale = visitor.next(Visitor.note(-1));
      visitor.orderTo(random.nextInt(3) == 0 ? visitor.map : maps.get(random.nextInt(maps.size())));
      visitor.enter();
      visitor.down(stale);
      visitor.up(visitor.entryRequest());
      visitor.down(visitor.next(Visitor.note(zone)));
    }
    visitor.settle();

    assertThat(notes(1, TO_CLIENT)).isEqualTo(IntStream.range(0, 200).boxed().toList());
    assertThat(packets(1, TO_CLIENT, SubPackets.ZONE_IN)).hasSize(201);
    assertThat(rig.count("zone_changes")).isEqualTo(200);
    assertThat(rig.count("datagrams_undecoded")).isZero();
  }

  @Test
  void logsOutAndInAgain() throws IOException {
    Visitor visitor = playing(Seed.XILOADER);
    visitor.orderTo(visitor.map);
    visitor.enter();
    assertThat(rig.relay.playersConnected()).isEqualTo(1);
    byte[] logout = visitor.next(ZoneOut.logout());
    visitor.down(logout);
    Await.until(
        "the feed to hear of it", () -> events.get(events.size() - 1) instanceof FeedEvent.Closed);
    visitor.down(logout);

    visitor.logIn(Seed.XILOADER);
    visitor.down(visitor.next(Visitor.note(1)));
    visitor.settle();
    assertThat(notes(2, TO_CLIENT)).containsExactly(1);
    assertThat(rig.relay.playersConnected()).isEqualTo(1);

    visitor.down(visitor.next(ZoneOut.logout()));
    visitor.data.client().close();
    Await.until("nobody to be connected", () -> rig.relay.playersConnected() == 0);
  }

  @Test
  void clientsWhoseLoginsOverlapKeepTheirOwnKeys() throws IOException {
    List<Visitor> visitors = new ArrayList<>();
    List<Rig.Line> views = new ArrayList<>();
    for (int i = 1; i <= 6; i++) {
      byte[] hash = HASH.clone();
      hash[0] = (byte) (100 + i);
      visitors.add(new Visitor(rig, i, hash));
      views.add(visitors.get(i - 1).chooseCharacter(new Seed(i, i, i)));
    }
    for (int i = 1; i <= 6; i++) {
      Visitor visitor = visitors.get(i - 1);
      visitor.follow(
          views.get(i - 1).down(visitor.handOver(Rig.addressOf(visitor.map))), new Seed(i, i, i));
    }
    for (Visitor visitor : visitors) {
      visitor.enter();
    }
    for (Visitor visitor : visitors) {
      visitor.down(visitor.next(Visitor.note(visitors.indexOf(visitor) + 1)));
    }
    visitors.get(0).settle();

    for (int i = 1; i <= 6; i++) {
      assertThat(notes(i, TO_CLIENT)).containsExactly(i);
    }
    assertThat(rig.relay.playersConnected()).isEqualTo(6);
  }

  @Test
  void whatCannotBeDecodedIsForwardedCountedAndReportedOnce() throws IOException {
    Visitor visitor = playing(Seed.XILOADER);
    Random random = new Random(3);
    int[] lengths = {0, 1, 27, 28, 47, 48, 49, 1360, 4096, 4097, 8000};
    for (int length : lengths) {
      byte[] noise = new byte[length];
      random.nextBytes(noise);
      visitor.up(noise);
      visitor.down(noise);
      visitor.down(visitor.next(Visitor.note(length)));
    }
    visitor.settle();

    assertThat(rig.count("datagrams_undecoded")).isEqualTo(2L * lengths.length);
    assertThat(notes(1, TO_CLIENT)).hasSize(lengths.length);
    assertThat(messages.containing("")).singleElement().asString().contains("forwarded unchanged");
  }

  @Test
  void warnsAtTheFirstDatagramIfNoKeyFits() throws IOException {
    Visitor visitor = playing(new Seed(1, 2, 3));
    visitor.settle();
    assertThat(messages.containing("No key was found")).hasSize(1);

    for (int i = 0; i < 10; i++) {
      visitor.up(visitor.next(Visitor.note(i)));
      visitor.down(visitor.next(Visitor.note(i)));
    }
    visitor.settle();
    assertThat(messages.containing("")).hasSize(1);
    assertThat(notes(1, TO_CLIENT)).isEmpty();
  }

  @Test
  void aBurstOfNoiseAtLoginDoesNotCostTheKey() throws IOException {
    Visitor visitor = new Visitor(rig, 7, HASH);
    Rig.Line view = visitor.chooseCharacter(Seed.XILOADER);
    visitor.follow(view.down(visitor.handOver(Rig.addressOf(visitor.map))), Seed.XILOADER);
    visitor.up(visitor.entryRequest());
    for (int i = 0; i < 5; i++) {
      visitor.down(new byte[100]);
    }
    visitor.enter();
    visitor.orderTo(visitor.map);

    assertThat(messages.containing("found after all")).hasSize(1);
  }

  @Test
  void noiseFromTheServerRaisesNoAlarmWhileTheClientsKeyFits() throws IOException {
    Visitor visitor = playing(Seed.XILOADER);
    for (int i = 0; i < 10; i++) {
      visitor.up(visitor.next());
      visitor.down(new byte[100]);
    }
    visitor.settle();

    assertThat(messages.containing("No key")).isEmpty();
  }

  @Test
  void aSinkThatThrowsCostsNoDatagram() throws IOException {
    PacketSink broken =
        PacketSink.toEvents(
            "ffxi",
            event -> {
              throw new IllegalStateException("broken");
            });
    try (Rig other = new Rig(Visitor.CODE, broken, options -> options)) {
      Visitor visitor = new Visitor(other, 7, HASH);
      visitor.logIn(Seed.XILOADER);
      visitor.orderTo(other.udp(0));
      visitor.enter();
      visitor.down(visitor.next(Visitor.note(1)));

      assertThat(other.count("faults")).isPositive();
    }
  }

  @Test
  void theMapServerGoesAwayAndComesBack() throws IOException {
    Visitor visitor = playing(Seed.XILOADER);
    int port = visitor.map.getLocalPort();
    visitor.map.close();
    long before = rig.count("datagrams_to_server");
    for (int i = 0; i < 20; i++) {
      visitor.shout(visitor.next());
    }
    Await.until("the lost datagrams", () -> rig.count("datagrams_to_server") >= before + 20);
    visitor.map = rig.udp(port);
    visitor.up(visitor.next(Visitor.note(1)));
    visitor.down(visitor.next(Visitor.note(2)));
    visitor.settle();

    assertThat(notes(1, TO_SERVER)).containsExactly(1);
    assertThat(notes(1, TO_CLIENT)).containsExactly(2);
  }

  @Test
  void aSilentClientGivesItsSocketsBack() throws IOException {
    try (Rig other =
        new Rig(Visitor.CODE, sink, options -> options.withSilence(Duration.ofSeconds(2)))) {
      new Visitor(other, 7, HASH).logIn(Seed.XILOADER);
      Await.until("the session to end", () -> other.count("sessions") == 0);

      assertThat(events.get(events.size() - 1)).isInstanceOf(FeedEvent.Closed.class);
    }
  }
}
