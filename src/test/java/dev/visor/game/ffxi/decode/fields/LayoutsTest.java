package dev.visor.game.ffxi.decode.fields;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Shared;
import dev.visor.game.ffxi.Captures;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.PacketField;
import dev.visor.protocol.Protocol;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LayoutsTest {
  private static final Protocol FFXI = new FfxiProtocol();

  @Test
  void describedPacketsHaveNamesAndNoOverlap() {
    int described = 0;
    for (Direction way : List.of(Direction.TO_CLIENT, Direction.TO_SERVER)) {
      for (int opcode = 0; opcode < 0x200; opcode++) {
        List<PacketField> fields = FFXI.fields(way, opcode, new byte[260]);
        int end = Layout.HEADER_SIZE * Byte.SIZE;
        for (PacketField field : fields) {
          assertThat(field.firstBit())
              .as("%X %s", opcode, field.path())
              .isGreaterThanOrEqualTo(end);
          assertThat(FFXI.name(way, opcode)).isNotNull();
          end = field.firstBit() + field.bits();
        }
        described += fields.isEmpty() ? 0 : 1;
      }
    }
    assertThat(described).isGreaterThan(50);
  }

  @Test
  void invitationsNameTheMembersThatTheServerThenHas() throws IOException {
    Map<String, Set<String>> seen = new HashMap<>();
    for (Packet packet : Captures.packets(Captures.recording("alliance"))) {
      assertThat(FFXI.name(packet.direction(), packet.opcode())).isNotNull();
      for (PacketField field : FFXI.fields(packet)) {
        seen.computeIfAbsent(
                FFXI.name(packet.direction(), packet.opcode()) + "." + field.path(),
                unused -> new HashSet<>())
            .add(field.value().toString());
      }
    }
    String expected = Files.readString(Shared.path("ffxi/recordings/alliance.expected.json"));
    assertThat(seen.get("GROUP_SOLICIT_REQ.name"))
        .isNotEmpty()
        .allMatch(name -> expected.contains('"' + name + '"'));
    assertThat(seen.get("GROUP_SOLICIT_REQ.id"))
        .hasSizeGreaterThan(2)
        .allMatch(id -> expected.contains(": " + id));
  }
}
