package dev.visor.game.ffxi.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Shared;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.relay.Messages;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PacketLogsTest {
  @TempDir Path folder;
  private String log;
  private List<Packet> clean;

  @BeforeEach
  void readTheRealLog() throws IOException {
    Path real = Shared.path("ffxi/captures/retail-2022-leujaoam-excerpt.log");
    log = Files.readString(real, ISO_8859_1);
    clean = Captures.packets(real);
  }

  private List<Packet> read(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Captures.packets(Files.writeString(file, text, ISO_8859_1));
  }

  @Test
  void readsAsPeopleSaveIt() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String text : List.of("\uFEFF" + log.replace("\n", "\r\n"), log.replace('\n', '\r'))) {
        Path file = Files.writeString(folder.resolve("x.txt"), text, Charset.forName(charset));
        assertThat(Captures.packets(file)).as(charset).isEqualTo(clean);
      }
    }
  }

  @Test
  void skipsWhatIsNotAPacket() throws IOException {
    String noted = "my notes\n" + log.replace("\n\n", "\n\nID: 5 | 12 34\n  A | 00 01\n\n");
    assertThat(read("full.log", noted)).isEqualTo(clean);
  }

  @Test
  void readsCaptainsMilliseconds() throws IOException {
    List<Packet> packets = read("a.log", log.replace("] ", ".250] ").replace(":\n", "\n"));
    assertThat(packets).hasSameSizeAs(clean);
    assertThat(packets.get(0).time() - clean.get(0).time()).isEqualTo(250 * Micros.MILLISECOND);
  }

  @Test
  void readsPacketeer() throws IOException {
    List<Packet> packets =
        read(
            "a.txt",
            """
            -- a comment
            [C->S] PacketId: 005B | Size: 20
                5B 0A 01 00 00 00 00 00 00 00 00 00 00 00 01 00  [...............
                41 42 20 41                                      AB A
            """);
    assertThat(packets).hasSize(1);
    assertThat(packets.get(0).direction()).isEqualTo(Direction.TO_SERVER);
    assertThat(packets.get(0).bytes()).hasSize(20).endsWith(0x41, 0x42, 0x20, 0x41);
  }

  @Test
  void takesTheDirectionFromTheNameOrAsksForIt() throws IOException {
    String bare = log.replaceAll("(In|Out)\\w+ packet", "Packet");
    assertThat(read("outgoing/Incoming.log", bare))
        .allMatch(p -> p.direction() == Direction.TO_CLIENT);
    assertThat(read("outgoing/0x00B.log", bare))
        .allMatch(p -> p.direction() == Direction.TO_SERVER);
    assertThatThrownBy(() -> read("a.log", bare)).hasMessageContaining("a.log:1: the log does not");
  }

  @Test
  void erasesTheCertificate() throws IOException {
    String secret =
        log.replace(
            "9 | 00 00 00 00 00 00 00 00 00 00 00 00 03",
            "9 | 00 00 00 00 11 22 33 44 55 66 77 88 03");
    assertThat(secret).isNotEqualTo(log);
    assertThat(read("a.log", secret)).isEqualTo(clean);
  }

  @Test
  void aDamagedPacketCostsOnlyItself() throws IOException {
    try (Messages messages = new Messages()) {
      List<Packet> packets = read("a.log", log.replace("3 | 45 00 00 00 DE", "3 | 45 00 zz 00 DE"));
      assertThat(packets).hasSize(clean.size() - 1).isSubsetOf(clean);
      assertThat(messages.containing("a.log:7: skipped a damaged packet")).hasSize(1);
    }
  }

  @Test
  void aCutOffLogGivesWhatItHolds() throws IOException {
    try (Messages messages = new Messages()) {
      assertThat(read("a.log", log.substring(0, log.indexOf("1 | 00 00 00 00 00 00 00 00 00 04"))))
          .isEqualTo(clean.subList(0, 2));
      assertThat(messages.containing("is cut off after frame 2")).hasSize(1);
    }
  }

  @Test
  void damageAnywhereIsSurvived() throws IOException {
    Random random = new Random(44);
    for (int round = 0; round < 150; round++) {
      StringBuilder text = new StringBuilder(log);
      for (int i = 0; i < 10; i++) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), "" + "0F|\n- [9\0\377".charAt(random.nextInt(10)));
      }
      try {
        // Each of the ten faults can cost the packet that it is in, and the next.
        assertThat(read("incoming.log", text.toString())).hasSizeGreaterThan(clean.size() - 21);
      } catch (VisorException refused) {
        assertThat(refused).hasMessageContaining("is not a capture");
      }
    }
  }
}
