package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.VisorCli;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console and recordings from outside, through a relay to a server of the test's own. */
class PacketToolsTest {
  @TempDir Path home;

  /** A client and a server, with {@code visor run --game raw} between them. */
  private static final class Line implements AutoCloseable {
    final Child run;
    final Socket client;
    final Socket server;

    Line(VisorCli visor, Object... options) throws IOException {
      try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.45.0.1"))) {
        List<Object> command =
            new ArrayList<>(
                List.of(
                    "run",
                    "--game",
                    "raw",
                    "--server",
                    "127.45.0.1",
                    "--listen",
                    "127.45.0.2",
                    "--port",
                    listener.getLocalPort(),
                    "--headless"));
        command.addAll(List.of(options));
        run = visor.start(command.toArray());
        visor.status();
        client = new Socket("127.45.0.2", listener.getLocalPort());
        server = listener.accept();
        server.setSoTimeout(60_000);
      }
    }

    byte[] pass(byte[] bytes) throws IOException {
      client.getOutputStream().write(bytes);
      return server.getInputStream().readNBytes(bytes.length);
    }

    @Override
    public void close() throws IOException {
      client.close();
      server.close();
    }
  }

  @Test
  void theConsoleEditsTrafficAndTheRecordingOutlivesAKill() throws IOException {
    Files.createDirectories(home.resolve("raw"));
    Files.writeString(home.resolve("raw/packets.txt"), "visor packets 1\nout 0\nfirst u8\n");
    Path file = home.resolve("r.visor");
    try (VisorCli visor = new VisorCli(home);
        Line line = new Line(visor, "--edit", "--record", file)) {
      line.run.await("the warning", text -> text.contains("with everything"));
      Child console = visor.start("console");
      console.tell("log outgoing");
      console.tell("mod 0 first add 1 1");
      console.await("Adding modification...");
      assertThat(line.pass(new byte[] {1, 2})).containsExactly(2, 2);
      console.await("the log", text -> text.matches("\\[1] PutUInt8: 2 \\(0x2\\) +-- first"));
      visor.ctl("send", "0", "07", "08");
      assertThat(line.server.getInputStream().readNBytes(2)).containsExactly(7, 8);
      console.await("> send 0 07 08");
      console.tell("help mod");
      console.await("help", text -> text.contains("Example: mod"));
      Await.until("the recording", () -> visor.ctl("record").contains("2 packets"));
      line.run.kill();
      console.await("the news", text -> text.contains("A new relay has taken over"));
      visor.ctl("quit", "now");
      console.await("Visor has ended.");
      assertThat(visor.run("packets", file).lines())
          .map(text -> text.substring(text.length() - 4))
          .containsExactly("0202", "0708");
    }
  }

  @Test
  void aDiskThatFillsUpEndsTheRecordingAndNothingElse() throws IOException {
    Path file = home.resolve("r.visor");
    List<String> withSmallDisk =
        List.of("bash", "-c", "ulimit -f 2048; exec ./visor \"$@\"", "visor");
    try (VisorCli visor = new VisorCli(withSmallDisk, home);
        Line line = new Line(visor, "--record", file)) {
      byte[] block = new byte[10_000];
      for (int i = 0; i < 400; i++) {
        Arrays.fill(block, (byte) i);
        assertThat(line.pass(block)).isEqualTo(block);
      }
      line.run.await("the message", text -> text.contains("The recording has stopped"));
      assertThat(line.pass(block)).isEqualTo(block);
      assertThat(visor.ctl("record")).contains("stopped");
      assertThat(visor.run("packets", file, "-f", "hex:c8c8")).contains("c8c8c8", "cut off");
    }
  }

  @Test
  void aBridgeCannotBeEdited() {
    try (VisorCli visor = new VisorCli(home)) {
      assertThat(visor.refusal("run", "--bridge", "--edit")).contains("only watches");
    }
  }

  @Test
  void exportsOpenInWiresharkAndInVisor() throws IOException {
    Child.requireTools("tshark");
    Path pcap = Shared.path("ffxi/recordings/trusts.pcap");
    try (VisorCli visor = new VisorCli(home).withTable()) {
      List<String> bytes =
          visor
              .run("packets", pcap)
              .lines()
              .map(text -> text.substring(text.lastIndexOf(' ') + 1))
              .toList();
      visor.run("export", pcap, "--chat", "-o", home.resolve("t.visor"));
      visor.run("export", home.resolve("t.visor"), "--chat", "-o", home.resolve("t.pcapng"));
      try (Child tshark =
          new Child(
              Map.of(),
              List.of(
                  "tshark",
                  "-n",
                  "-r",
                  home.resolve("t.pcapng").toString(),
                  "-T",
                  "fields",
                  "-e",
                  "data.data"))) {
        assertThat(tshark.finish())
            .filteredOn(text -> text.matches("\\p{XDigit}+"))
            .isNotEmpty()
            .isEqualTo(bytes);
      }
    }
  }

  @Test
  void theTextExportIsPacketViewersToTheCharacter() throws IOException {
    Path retail = Shared.path("ffxi/captures/retail-2022-leujaoam-excerpt.log");
    try (VisorCli visor = new VisorCli(home)) {
      visor.run("export", retail, "-o", home.resolve("full.log"));
      assertThat(Files.readString(home.resolve("full.log")))
          .isEqualTo(Files.readString(retail).replace(" (Injected)", ""));
    }
  }
}
