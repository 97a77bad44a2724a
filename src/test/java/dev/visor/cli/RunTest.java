package dev.visor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.VisorCli;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code run} and {@code doctor} say when something is in the way. */
class RunTest {
  private static final String SERVER = "127.44.0.1";
  private static final String LISTEN = "127.44.0.2";

  @TempDir Path home;

  @Test
  void aMissingTableIsNamedWithItsPlace() {
    try (VisorCli visor = new VisorCli(home)) {
      assertThat(visor.refusal("run", "--server", SERVER, "--listen", LISTEN))
          .contains("missing", home.resolve("ffxi/compress.dat").toString());
    }
  }

  @Test
  void aPortInUseIsNamedByRunAndByDoctor() throws IOException {
    try (VisorCli visor = new VisorCli(home).withTable();
        ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName(LISTEN))) {
      String port = Integer.toString(taken.getLocalPort());
      assertThat(visor.refusal("run", "--server", SERVER, "--listen", LISTEN, "--authport", port))
          .contains(port, "in use");

      Child doctor = visor.start("doctor", "--listen", LISTEN, "--authport", port);
      assertThat(doctor.exitStatus()).isEqualTo(1);
      assertThat(doctor.lines())
          .anyMatch(line -> line.startsWith("FAIL") && line.contains(port))
          .anyMatch(line -> line.startsWith("FAIL  display"))
          .anyMatch(line -> line.startsWith("ok    FFXI compression table"));
    }
  }

  @Test
  void misuseGetsOneLine() {
    try (VisorCli visor = new VisorCli(home)) {
      assertThat(visor.refusal("run")).contains("--server HOST or --bridge");
      assertThat(visor.refusal("run", "--game", "chess", "--bridge")).contains("chess", "ffxi");
      assertThat(visor.refusal("replay", home.resolve("none.pcap"))).contains("none.pcap");
    }
  }

  @Test
  void closingTheOverlayLeavesTheRelayUpUntilThePlayerHasGone() throws IOException {
    try (VisorCli visor = new VisorCli(home).withTable();
        ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName(SERVER))) {
      int port = server.getLocalPort();
      Child run =
          visor.start(
              "run", "--server", SERVER, "--listen", LISTEN, "--viewport", port, "--headless");
      visor.state();
      try (Socket client = new Socket(LISTEN, port);
          Socket atServer = server.accept()) {
        Await.until("the player to count", () -> visor.status().get("players").getAsInt() == 1);

        assertThat(visor.ctl("quit")).contains("stays up until you log out");
        run.await("the same in the terminal", line -> line.contains("stays up until you log out"));
        assertThat(visor.status().get("overlay_pid").isJsonNull()).isTrue();

        byte[] message = "still connected, and no lobby message".getBytes(UTF_8);
        client.getOutputStream().write(message);
        assertThat(atServer.getInputStream().readNBytes(message.length)).isEqualTo(message);
      }
      assertThat(run.exitStatus()).isZero();
    }
  }
}
