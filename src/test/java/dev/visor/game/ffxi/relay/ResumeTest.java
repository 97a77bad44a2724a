package dev.visor.game.ffxi.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.base.Micros;
import dev.visor.feed.FeedCopy;
import dev.visor.feed.FeedServer;
import dev.visor.feed.ResumedFeed;
import dev.visor.feed.Tap;
import dev.visor.game.ffxi.decode.FfxiJournalRules;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.KeySearch;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.PacketSink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One relay goes on from what another kept, within this process. */
class ResumeTest {
  private static final byte[] HASH = HexFormat.of().parseHex("0102030405060708090a0b0c0d0e0f10");

  private final List<FeedEvent> events = Collections.synchronizedList(new ArrayList<>());
  private final PacketSink sink = PacketSink.toEvents("ffxi", events::add);

  private void restart(Rig rig) {
    rig.relay.suspend();
    rig.start(sink);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zone", "keys", "party"})
  void aRestartAfterEveryDatagramOfARealServerCostsNoPacket(String name, @TempDir Path folder)
      throws IOException {
    Recording recording = Recording.read(name);
    DatagramCodec codec = new DatagramCodec(Recording.code());
    RelayCounters tally = new RelayCounters();
    FeedCopy copy = new FeedCopy("ffxi", new FfxiJournalRules(), past -> {}, events::add);
    MapSession session =
        new MapSession(
            new MapSession.Shared(codec, PacketSink.toEvents("ffxi", copy::event), tally),
            1,
            KeySearch.afterLogin(null, null, KeySearch.USUAL_START));
    for (Recording.Frame frame :
        recording.frames().stream().filter(Recording.Frame::udp).toList()) {
      ByteArrayOutputStream left = new ByteArrayOutputStream();
      copy.writeTo(left);
      ResumedFeed.Past past = ResumedFeed.read(new ByteArrayInputStream(left.toByteArray()));
      try (FeedServer feed =
              FeedServer.start(
                  folder.resolve("feed"), "ffxi", new FfxiJournalRules(), past.journal());
          Tap tap = feed.tap()) {
        tap.poll();
        session =
            new MapSession(
                new MapSession.Shared(codec, new ResumedFeed(feed, past), tally),
                throughText(session.save()));
        // A question and its answer in 400 ms, as in the game.
        long time = frame.number() * 200L * Micros.MILLISECOND;
        session.announceAgain(time);
        byte[] bytes = frame.payload();
        assertThat(
                frame.toServer()
                    ? session.fromClient(time, bytes, 0, bytes.length)
                    : session.fromServer(time, bytes, 0, bytes.length, FfxiTraffic.NOWHERE))
            .as("frame %d is read", frame.number())
            .isTrue();
        tap.poll().forEach(copy::event);
      }
    }
    assertThat(Recording.describe(events, 1)).isEqualTo(recording.dump(0));
    assertThat(events).filteredOn(FeedEvent.Opened.class::isInstance).hasSize(1);
    assertThat(tally.get(RelayCounters.Count.KEY_SEARCHES_FAILED)).isZero();
  }

  private static SavedRelay.Session throughText(SavedRelay.Session session) {
    SavedRelay.Link link = new SavedRelay.Link(0, null, null, 0, List.of(), null, null, session);
    return SavedRelay.parse(new SavedRelay(Rig.LOOPBACK, Map.of(), 1, List.of(link)).text())
        .links()
        .get(0)
        .session();
  }

  @Test
  void everyPortIsTheSameAtEachStepOfALoginAndAZoneChange() throws IOException {
    try (Rig rig = new Rig(Visitor.CODE, sink, options -> options)) {
      Map<FfxiPort, Integer> ports = rig.relay.ports();
      Visitor other = new Visitor(rig, 8, new byte[16]);
      other.logIn(Seed.XILOADER);
      Visitor visitor = new Visitor(rig, 7, HASH);
      byte[] handOver =
          visitor
              .chooseCharacter(Seed.XILOADER)
              .down(visitor.handOver(new InetSocketAddress(Rig.LOOPBACK, 1)));
      visitor.follow(handOver, Seed.ofSession(HASH, Seed.XILOADER.counter() + 3));
      restart(rig);
      visitor.enter();
      for (int zone = 0; zone < 3; zone++) {
        restart(rig);
        visitor.down(visitor.next(Visitor.note(zone)));
        visitor.orderTo(rig.udp(0));
        restart(rig);
        visitor.enter();
        other.up(other.next());
      }
      new Visitor(rig, 9, new byte[16]).logIn(Seed.XILOADER);

      assertThat(rig.relay.ports()).isEqualTo(ports);
      assertThat(rig.count("datagrams_undecoded")).isZero();
      Await.until(
          "the third connection", () -> !Recording.describe(List.copyOf(events), 3).isEmpty());
      assertThat(List.copyOf(events)).noneMatch(FeedEvent.Closed.class::isInstance);
    }
  }

  @Test
  void aPortThatIsTakenForAMomentIsOpenedWhenItIsFree() throws IOException {
    try (Rig rig = new Rig(Visitor.CODE, sink, options -> options)) {
      Visitor visitor = new Visitor(rig, 7, HASH);
      visitor.logIn(Seed.XILOADER);
      visitor.shout(visitor.next());
      int upstream = Rig.receive(visitor.map).getPort();
      int login = rig.relay.ports().get(FfxiPort.LOGIN);
      rig.relay.suspend();
      try (DatagramSocket unused = rig.udp(upstream);
          ServerSocket unusedToo = new ServerSocket(login, 1, Rig.LOOPBACK)) {
        rig.start(sink);
        assertThat(rig.relay.playersConnected()).isZero();
      }
      Await.until(
          "both ports",
          () -> rig.relay.playersConnected() == 1 && rig.relay.ports().containsKey(FfxiPort.LOGIN));
      visitor.up(visitor.next());
      assertThat(rig.connect(FfxiPort.LOGIN).up(HASH)).isEqualTo(HASH);
    }
  }

  /** An upgrade reads this from the build before it. */
  @Test
  void theFirstFormOfTheSavedStateIsRead() {
    SavedRelay saved =
        SavedRelay.parse(
            """
            {"server":"192.0.2.1","ports":{"LOGIN":54231},"logins":4,"links":[{"character":7,
            "firstMapServer":["192.0.2.1",54230],"upstreamPort":40001,"client":["127.0.0.1",54090],
            "ends":{"server":"192.0.2.1","client":"127.0.0.1","local":"127.0.0.3"},
            "standIns":[{"server":["192.0.2.2",54232],"port":40002}],"lastServer":["192.0.2.2",54232],
            "session":{"connection":4,"loginSeeds":[{"prefixLow":1,"prefixHigh":2,"counter":3}],
            "loginCounter":5,"previous":{"seed":{"prefixLow":1,"prefixHigh":2,"counter":3},"welcome":8,
            "exit":["192.0.2.2",54232]},"current":{"seed":{"prefixLow":1,"prefixHigh":2,"counter":5},
            "welcome":9},"clientPort":54090,"announced":true,"entering":true,"loggedOut":true,"closed":true}}]}
            """);
    InetSocketAddress second = new InetSocketAddress("192.0.2.2", 54_232);
    SavedRelay.Link link = saved.links().get(0);
    assertThat(saved).hasNoNullFieldsOrProperties().extracting(SavedRelay::logins).isEqualTo(4L);
    assertThat(link)
        .hasNoNullFieldsOrProperties()
        .extracting(SavedRelay.Link::upstreamPort)
        .isEqualTo(40_001);
    assertThat(link.ends()).hasNoNullFieldsOrProperties();
    assertThat(link.standIns()).containsExactly(new SavedRelay.StandIn(second, 40_002));
    assertThat(link.session())
        .isEqualTo(
            new SavedRelay.Session(
                4,
                List.of(new Seed(1, 2, 3)),
                5,
                new SavedRelay.Visit(new Seed(1, 2, 3), 8, second),
                new SavedRelay.Visit(new Seed(1, 2, 5), 9, null),
                54_090,
                true,
                true,
                true,
                true));
    assertThatThrownBy(() -> SavedRelay.parse("{\"logins\":\"a key\"}"))
        .hasMessageNotContaining("a key")
        .hasNoCause();
  }
}
