package dev.visor.game.ffxi.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.base.Finding;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** xiloader up to 2.0.0 listens on the profile port itself, and 2.2 needs the relay there. */
class ProfilePortsTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final String SERVER = "127.51.0.1";

  private final ServerSocket login = new ServerSocket(0, 0, InetAddress.getByName(SERVER));
  private final int profile = freePort();
  private final RelayOptions options =
      new RelayOptions(
          SERVER,
          "127.0.0.1",
          Map.of(
              FfxiPort.LOGIN, new RelayOptions.Numbers(0, login.getLocalPort()),
              FfxiPort.PROFILE, new RelayOptions.Numbers(profile, profile)),
          false,
          Duration.ofMinutes(2));

  ProfilePortsTest() throws IOException {}

  private static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0)) {
      return probe.getLocalPort();
    }
  }

  private static FfxiRelay start(RelayOptions chosen) {
    return FfxiRelay.start(chosen, Visitor.CODE, PacketSink.toEvents("ffxi", event -> {}));
  }

  private ServerSocket profileServer() throws IOException {
    return new ServerSocket(profile, 0, InetAddress.getByName(SERVER));
  }

  private void logIn(FfxiRelay relay) throws IOException {
    try (Socket unused = new Socket(LOOPBACK, relay.ports().get(FfxiPort.LOGIN))) {
      login.accept().close();
    }
  }

  @AfterEach
  void close() throws IOException {
    login.close();
  }

  @Test
  void anOldLoaderGetsThePortWhereTheServerDoesNotAnswer() throws IOException {
    try (FfxiRelay relay = start(options)) {
      logIn(relay);
      try (ServerSocket loader = new ServerSocket(profile, 0, LOOPBACK)) {
        assertThat(relay.ports()).containsOnlyKeys(FfxiPort.LOGIN);
        assertThat(loader.isBound()).isTrue();
        assertThat(FfxiRelay.diagnose(options))
            .allMatch(finding -> finding.verdict() == Finding.Verdict.OK);
      }
    }
  }

  @Test
  void aServerThatComesUpLaterIsFoundAtTheNextLogin() throws IOException {
    try (FfxiRelay relay = start(options);
        ServerSocket server = profileServer()) {
      logIn(relay);
      server.accept().close();
      Await.until("the profile port", () -> relay.ports().containsKey(FfxiPort.PROFILE));
      try (Socket loader = new Socket(LOOPBACK, profile);
          Socket atServer = server.accept()) {
        loader.getOutputStream().write(7);
        assertThat(atServer.getInputStream().read()).isEqualTo(7);
      }
    }
  }

  @Test
  void theOldLoadersOptionNeitherHoldsNorTriesIt() throws IOException {
    try (ServerSocket server = profileServer();
        FfxiRelay relay = start(options.withoutProfilePorts())) {
      logIn(relay);
      server.setSoTimeout(200);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
      assertThat(relay.ports()).containsOnlyKeys(FfxiPort.LOGIN);
    }
  }
}
