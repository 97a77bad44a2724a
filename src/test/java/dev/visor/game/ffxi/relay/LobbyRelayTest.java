package dev.visor.game.ffxi.relay;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.Finding;
import dev.visor.base.VisorException;
import dev.visor.game.ffxi.wire.LoaderMessages;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.ViewMessage;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LobbyRelayTest {
  private static final byte[] HASH = "a session's hash".getBytes(US_ASCII);

  private final PacketSink nowhere = PacketSink.toEvents("ffxi", event -> {});
  private final Messages messages = new Messages();
  private final Rig rig = new Rig(Visitor.CODE, nowhere, options -> options);

  LobbyRelayTest() throws IOException {}

  @AfterEach
  void close() throws IOException {
    rig.close();
    messages.close();
  }

  @Test
  void everyPortCarriesAnyBytesAndPassesOnTheClose() throws IOException {
    Random random = new Random(1);
    for (FfxiPort port : FfxiPort.values()) {
      Rig.Line line = rig.connect(port);
      byte[] bytes = new byte[20_000];
      random.nextBytes(bytes);
      assertThat(line.up(bytes)).isEqualTo(bytes);
      line.client().shutdownOutput();
      assertThat(line.server().getInputStream().read()).isEqualTo(-1);
      line.server().getOutputStream().write(bytes);
      line.server().close();
      assertThat(line.client().getInputStream().readAllBytes()).isEqualTo(bytes);
    }
  }

  @Test
  void theHandOverIsRewrittenWhereverItIsSplit() throws IOException {
    Visitor visitor = new Visitor(rig, 7, HASH);
    byte[] sent = visitor.handOver(Rig.addressOf(visitor.map));
    for (int cut = 1; cut < sent.length; cut++) {
      Rig.Line view = visitor.chooseCharacter(Seed.XILOADER);
      view.server().getOutputStream().write(sent, 0, cut);
      visitor.settle();
      view.server().getOutputStream().write(sent, cut, sent.length - cut);
      view.server().close();
      byte[] got = view.client().getInputStream().readAllBytes();

      assertThat(Arrays.copyOfRange(got, 0x1C, 0x38))
          .isEqualTo(Arrays.copyOfRange(sent, 0x1C, 0x38));
      byte[] signed = got.clone();
      ViewMessage.sign(signed);
      assertThat(got).hasSameSizeAs(sent).isEqualTo(signed);
      visitor.follow(got, Seed.XILOADER);
      visitor.enter();
    }
    visitor.settle();
    assertThat(rig.count("datagrams_undecoded")).isZero();
  }

  @Test
  void aKeyThatComesByteByByteIsFound() throws IOException {
    Seed offered = new Seed(11, 22, 33);
    Visitor visitor = new Visitor(rig, 7, HASH);
    Rig.Line view = visitor.chooseCharacter(Seed.XILOADER);
    for (byte each :
        Visitor.loaderMessage(LoaderMessages.KEY, LoaderMessages.SEED, offered.bytes())) {
      visitor.data.up(new byte[] {each});
    }
    visitor.follow(view.down(visitor.handOver(Rig.addressOf(visitor.map))), offered);
    visitor.enter();
    visitor.orderTo(visitor.map);

    assertThat(rig.count("zone_changes")).isEqualTo(1);
  }

  @Test
  void halfAHandOverStillArrives() throws IOException {
    Visitor visitor = new Visitor(rig, 7, HASH);
    Rig.Line view = visitor.chooseCharacter(Seed.XILOADER);
    byte[] half = Arrays.copyOf(visitor.handOver(Rig.addressOf(visitor.map)), 40);
    view.server().getOutputStream().write(half);
    view.server().close();

    assertThat(view.client().getInputStream().readAllBytes()).isEqualTo(half);
  }

  @Test
  void searchesGoThroughTheRelayUnlessTheServerNamesAnotherHost() throws IOException {
    Visitor visitor = new Visitor(rig, 7, HASH);
    int port = rig.server(FfxiPort.SEARCH).getLocalPort();
    InetSocketAddress echoed = new InetSocketAddress(Rig.LOOPBACK, port);
    InetSocketAddress elsewhere =
        new InetSocketAddress(InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1}), port);

    byte[] first = visitor.chooseCharacter(Seed.XILOADER).down(visitor.handOver(echoed));
    byte[] second = visitor.chooseCharacter(Seed.XILOADER).down(visitor.handOver(elsewhere));

    assertThat(ViewMessage.searchServer(first).getPort())
        .isEqualTo(rig.relay.ports().get(FfxiPort.SEARCH));
    assertThat(ViewMessage.searchServer(second)).isEqualTo(elsewhere);
  }

  @Test
  void anUnreachableServerIsReportedOnceAndMayComeBack() throws IOException {
    int port = rig.server(FfxiPort.LOGIN).getLocalPort();
    rig.server(FfxiPort.LOGIN).close();
    for (int attempt = 0; attempt < 3; attempt++) {
      assertThat(rig.call(FfxiPort.LOGIN).getInputStream().read()).isEqualTo(-1);
    }
    assertThat(messages.containing("Cannot reach"))
        .singleElement()
        .asString()
        .contains("login port", ":" + port, "Check --server");

    rig.startServer(FfxiPort.LOGIN, port);
    assertThat(rig.connect(FfxiPort.LOGIN).up(HASH)).isEqualTo(HASH);
  }

  private RelayOptions withTaken(FfxiPort port) {
    int taken = rig.server(FfxiPort.PROFILE).getLocalPort();
    return RelayOptions.loopback(Map.of())
        .withPort(port, new RelayOptions.Numbers(taken, rig.server(FfxiPort.LOGIN).getLocalPort()));
  }

  @Test
  void aPortInUseStopsTheRelayOnlyIfEveryLoginNeedsIt() {
    assertThatThrownBy(() -> FfxiRelay.start(withTaken(FfxiPort.VIEW), Visitor.CODE, nowhere))
        .isInstanceOf(VisorException.class)
        .hasMessageContainingAll("lobby view", "Close the other Visor", "--listen 127.0.0.3");

    FfxiRelay.start(withTaken(FfxiPort.PROFILE), Visitor.CODE, nowhere).close();
    assertThat(messages.containing("Only xiloader 2.2")).hasSize(1);
  }

  @Test
  void refusesToRelayToItself() {
    RelayOptions loop =
        RelayOptions.loopback(Map.of())
            .withPort(FfxiPort.LOGIN, rig.server(FfxiPort.LOGIN).getLocalPort());

    assertThatThrownBy(() -> FfxiRelay.start(loop, Visitor.CODE, nowhere))
        .hasMessageContainingAll("relay to itself", "--listen 127.0.0.3");
    assertThat(FfxiRelay.diagnose(loop).get(0).cure()).contains("--listen 127.0.0.3");
  }

  @Test
  void diagnosesPortsAndServer() throws IOException {
    RelayOptions good =
        RelayOptions.loopback(Map.of(FfxiPort.LOGIN, rig.server(FfxiPort.LOGIN).getLocalPort()));
    assertThat(FfxiRelay.diagnose(good))
        .extracting(Finding::verdict)
        .containsExactly(Finding.Verdict.OK, Finding.Verdict.OK);

    rig.server(FfxiPort.LOGIN).close();
    assertThat(FfxiRelay.diagnose(withTaken(FfxiPort.LOGIN)))
        .extracting(Finding::cure)
        .satisfiesExactly(
            cure -> assertThat(cure).contains("Close the other Visor"),
            cure -> assertThat(cure).contains("Check --server"));
  }
}
