package dev.visor.game.ffxi.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Mutated;
import dev.visor.Shared;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

/** No real file was found, so these are written as the notes on the format describe one. */
class PacketeerTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private static List<Packet> retail() {
    return Captures.packets(Shared.path("ffxi/captures/retail-2022-leujaoam-excerpt.log"));
  }

  private static String log(List<Packet> packets) {
    StringBuilder text = new StringBuilder("-- a comment\n");
    for (Packet packet : packets) {
      byte[] bytes = packet.bytes();
      text.append(
          "[%s] PacketId: %04X | Size: %d\n"
              .formatted(
                  packet.direction() == Direction.TO_SERVER ? "C->S" : "S->C",
                  packet.opcode(),
                  bytes.length));
      for (int at = 0; at < bytes.length; at += 16) {
        int end = Math.min(bytes.length, at + 16);
        text.append(
            "    %-47s  %s\n"
                .formatted(
                    HEX.formatHex(bytes, at, end),
                    new String(bytes, at, end - at, ISO_8859_1).replaceAll("\\p{Cntrl}", ".")));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static List<String> read(String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile("packeteer", ".txt"), text);
    try {
      return shown(Captures.packets(file));
    } finally {
      Files.delete(file);
    }
  }

  private static List<String> shown(List<Packet> packets) {
    return packets.stream()
        .map(packet -> packet.direction() + HEX.formatHex(packet.bytes()))
        .toList();
  }

  @Property(seed = "1", tries = 60)
  void anyBytesComeBack(
      @ForAll @Size(min = 1, max = 4) List<@Size(max = 256) byte[]> bodies,
      @ForAll boolean outgoing)
      throws IOException {
    Direction way = outgoing ? Direction.TO_SERVER : Direction.TO_CLIENT;
    List<Packet> packets =
        bodies.stream()
            .map(
                body ->
                    new Packet(
                        0, "ffxi", 1, way, 0x119, new Ffxi().protocol().frame(way, 0x119, body)))
            .toList();
    assertThat(read(log(packets))).isEqualTo(shown(packets));
  }

  @Provide
  Arbitrary<String> mutated() {
    return Mutated.texts(3, log(retail()));
  }

  @Property(seed = "1", tries = 150)
  void aChangeCostsTwoPacketsAtMostAndAddsNone(@ForAll("mutated") String text) throws IOException {
    List<Packet> retail = retail();
    List<String> packets = read(text);
    assertThat(packets).hasSizeLessThanOrEqualTo(retail.size());
    assertThat(packets)
        .filteredOn(shown(retail)::contains)
        .hasSizeGreaterThanOrEqualTo(retail.size() - 6);
  }
}
