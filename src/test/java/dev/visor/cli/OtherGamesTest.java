package dev.visor.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.VisorCli;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Darkness Falls and raw games, through {@code visor run}. */
class OtherGamesTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final String LOGIN =
      "\u001B\u001B\0\u0010\0\1\0\u0008\u00FF\u00F2\0\7aldwyn hunter22\0\u00AB\u00CD";
  private static final String PLAY =
      "Welcome, aldwyn\n\u0080\u009E085\u0080\u009E\u0080\u008100402 100110000000 111111111111\u0080\u0081\0013a farmer\0010\n";

  @TempDir Path home;

  private static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, LOOPBACK)) {
      return probe.getLocalPort();
    }
  }

  private static void passes(Socket from, Socket to, String text) throws IOException {
    byte[] bytes = text.getBytes(ISO_8859_1);
    from.getOutputStream().write(bytes);
    to.setSoTimeout(60_000);
    assertThat(to.getInputStream().readNBytes(bytes.length)).isEqualTo(bytes);
  }

  /** Returns all that Visor printed and wrote. */
  private String play(String game, Consumer<VisorCli> meanwhile) throws IOException {
    int port = freePort();
    try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK);
        VisorCli visor = new VisorCli(home)) {
      Child run =
          visor.start(
              "run",
              "--game",
              game,
              "--server",
              "127.0.0.1",
              "--port",
              server.getLocalPort(),
              "--listen-port",
              port,
              "--headless");
      visor.state();
      try (Socket client = new Socket(LOOPBACK, port);
          Socket served = server.accept()) {
        passes(client, served, LOGIN);
        passes(served, client, PLAY);
        passes(client, served, LOGIN);
        meanwhile.accept(visor);
      }
      visor.ctl("quit");
      assertThat(run.exitStatus()).isZero();
      StringBuilder all = new StringBuilder(run.lines().toString());
      try (Stream<Path> files = Files.walk(home)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          all.append(Files.readString(file, ISO_8859_1));
        }
      }
      return all.toString();
    }
  }

  @Test
  void darknessFallsIsDecodedAndItsLoginGoesNowhere() throws IOException {
    String written =
        play(
            "dfc",
            visor -> {
              for (int start = 0; start < 2; start++) {
                Await.until(
                    () -> "the room in " + visor.state(),
                    () -> visor.state().toString().matches(".*\"hp\":85.*a farmer.*last_input.*"));
                visor.ctl("restart");
              }
            });
    assertThat(written).contains("Relaying to").doesNotContain("hunter22", "aldwyn");
  }

  @Test
  void aRawGameIsLoggedWithAWarning() throws IOException {
    assertThat(
            play("raw", visor -> assertThat(visor.status().get("players").getAsInt()).isEqualTo(1)))
        .contains(
            "may hold your password", "client 1 sent, 30 bytes", "1B 1B 00 10", "Welcome, aldwyn");
    assertThat(Files.getPosixFilePermissions(home.resolve("logs/raw/traffic.log")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void thePortMustBeGiven() {
    try (VisorCli visor = new VisorCli(home)) {
      assertThat(visor.refusal("run", "--game", "dfc", "--server", "127.0.0.1")).contains("--port");
      assertThat(visor.refusal("run", "--game", "raw", "--server", "127.0.0.1", "--port", "70000"))
          .contains("1 to 65535");
      assertThat(visor.refusal("run", "--game", "raw", "--server", "127.0.0.1", "--port", "4000"))
          .contains("--listen-port");
    }
  }
}
