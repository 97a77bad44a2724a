package dev.visor.game.ffxi.decode.fields;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import dev.visor.Shared;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Entity;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Npc;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Player;
import dev.visor.game.ffxi.decode.fields.SelfPackets.BuffTimers;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.PacketField;
import dev.visor.protocol.Protocol;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutsTest {
  private static final Protocol FFXI = new FfxiProtocol();

  private static byte[] filled(int size, int filler) {
    byte[] packet = new byte[size];
    Arrays.fill(packet, (byte) filler);
    return packet;
  }

  private static List<Map<String, Object>> retail(int opcode) {
    return Captures.packets(Shared.path("ffxi/captures/retail-2022-leujaoam-excerpt.log")).stream()
        .filter(packet -> packet.direction() == Direction.TO_CLIENT && packet.opcode() == opcode)
        .map(packet -> Layouts.fromServer(opcode).values(packet.bytes()))
        .toList();
  }

  @Property(seed = "1", tries = 40)
  void anyBytesGiveNamedPacketsWhoseFieldsLieInTheBodyAndDoNotOverlap(@ForAll long seed) {
    Random random = new Random(seed);
    int described = 0;
    for (Direction way : List.of(Direction.TO_CLIENT, Direction.TO_SERVER)) {
      for (int opcode = 0; opcode <= Layout.LAST_OPCODE; opcode++) {
        if (Layouts.of(way, opcode) == null) {
          continue;
        }
        byte[] packet = new byte[random.nextInt(300)];
        for (int i = 0; i < packet.length; i++) {
          packet[i] = (byte) random.nextInt(random.nextBoolean() ? 20 : 256);
        }
        BitSet free = new BitSet();
        free.set(Layout.HEADER_SIZE * Byte.SIZE, Math.max(packet.length, 4) * Byte.SIZE);
        for (PacketField field : FFXI.fields(way, opcode, packet)) {
          int end = field.firstBit() + field.bits();
          assertThat(free.nextClearBit(field.firstBit()))
              .as("%X %s", opcode, field.path())
              .isGreaterThanOrEqualTo(end);
          free.clear(field.firstBit(), end);
        }
        assertThat(FFXI.name(way, opcode)).as("%X", opcode).isNotNull();
        assertThat(new Gson().toJson(Layouts.of(way, opcode).values(packet))).startsWith("{");
        described++;
      }
    }
    assertThat(described).isGreaterThan(90);
  }

  @ParameterizedTest
  @CsvSource({
    "0x0E, 0x00, ''",
    "0x0E, 0x01, heading position movement speed animation_speed",
    "0x0E, 0x02, claimed_by",
    "0x0E, 0x04, hp_percent status flags roles look model body",
    "0x0E, 0x08, name",
    "0x0E, 0x10, look model",
    "0x0E, 0x3F, ''",
    "0x0D, 0x01, heading position movement speed animation_speed",
    "0x0D, 0x04, hp_percent status flags roles pet_index body",
    "0x0D, 0x1A, claimed_by name race",
    "0x0D, 0x21, ''"
  })
  void theMaskSaysWhichFieldsAnEntityHas(int opcode, int mask, String expected) {
    byte[] packet = filled(0x6C, 'H');
    Entity.MASK.write(packet, mask);
    assertThat(String.join(" ", Layouts.fromServer(opcode).values(packet).keySet()))
        .isEqualTo(("id index mask " + expected).strip());
  }

  @Test
  void aRetailUpdateOfThePositionHasNoHealthAndNoName() {
    assertThat(retail(Npc.OPCODE))
        .filteredOn(fields -> fields.get("mask").equals(1L))
        .isNotEmpty()
        .allSatisfy(
            fields ->
                assertThat(fields)
                    .containsKey("position")
                    .doesNotContainKeys("hp_percent", "name"));
  }

  @Test
  void playersAndOthersShareTheEntityHandles() {
    assertThat(Player.LAYOUT.fields())
        .contains(
            Entity.ID,
            Entity.INDEX,
            Entity.MASK,
            Entity.HEADING,
            Entity.POSITION,
            Entity.MOVEMENT,
            Entity.HP_PERCENT,
            Entity.STATUS,
            Entity.FLAGS,
            Entity.ROLES,
            Entity.CLAIMED_BY);
  }

  @ParameterizedTest
  @CsvSource({
    "0x0E, 0x34, 0x0A, 0x08",
    "0x0E, 0x35, 0x34, 1",
    "0x0E, 0x44, 0x30, 1",
    "0xDD, 0x28, 0x26, 50",
    "0xDD, 0x26, 0x20, 0"
  })
  void aNameIsFoundInEachOfItsPlaces(int opcode, int offset, int otherOffset, int otherByte) {
    Layout layout = Layouts.fromServer(opcode);
    byte[] packet = layout.blank();
    Entity.MASK.write(packet, Entity.HAS_NAME);
    packet[otherOffset] = (byte) otherByte;
    System.arraycopy("Ayame".getBytes(US_ASCII), 0, packet, offset, 5);
    assertThat(layout.values(packet)).containsEntry("name", "Ayame");
  }

  @ParameterizedTest
  @CsvSource({
    "0x63, 2, type limit_points merits limit_breaker experience_capped merit_mode merits_max",
    "0x63, 3, type",
    "0x63, 4, type",
    "0x63, 5, type jobs",
    "0x63, 6, type",
    "0x63, 9, type buffs expiries",
    "0x67, 0x42, mode index id",
    "0x67, 0x43, mode index id owner_index",
    "0x68, 0x03, mode index id owner_index",
    "0x67, 0x44, mode owner_index owner_id index hp_percent mp_percent tp target_id name",
    "0x68, 0x44, mode owner_index owner_id index hp_percent mp_percent tp target_id name",
    "0x68, 0x01, mode",
    "0x0B, 1, state",
    "0x0B, 2, state address port",
    "0x44, 16, job is_sub_job spells",
    "0x44, 1, job is_sub_job"
  })
  void theFirstNumberSaysWhatFollows(int opcode, int kind, String expected) {
    byte[] packet = filled(0xC8, 1);
    packet[4] = (byte) kind;
    packet[5] = 0;
    assertThat(String.join(" ", Layouts.fromServer(opcode).values(packet).keySet()))
        .isEqualTo(expected);
  }

  @Test
  void jobPointsLieSixBytesApart() {
    byte[] packet = BuffTimers.LAYOUT.blank(0x9C);
    BuffTimers.TYPE.write(packet, 5);
    packet[0x0C + 6 * 22 + 2] = 7;
    assertThat((List<?>) BuffTimers.LAYOUT.values(packet).get("jobs"))
        .hasSize(24)
        .element(22)
        .isEqualTo(Map.of("capacity_points", 0L, "job_points", 7L, "job_points_spent", 0L));
  }

  @Test
  void retailTellsBuffsAndMeritsUnderOneOpcode() {
    List<Map<String, Object>> told = retail(BuffTimers.OPCODE);
    assertThat(told.get(1)).containsEntry("type", 2L).doesNotContainKey("buffs");
    assertThat((Long) told.get(1).get("limit_points")).isLessThan(10_000);
    assertThat((Long) told.get(1).get("merits"))
        .isBetween(1L, (Long) told.get(1).get("merits_max"));
    assertThat(told.get(2).get("buffs").toString()).contains("{buff=143}", "{buff=256}");
  }

  @Test
  void aPetThatIsGoneHasNoVitals() {
    List<Map<String, Object>> told = retail(0x68);
    assertThat(told.get(0)).containsEntry("index", 0L).doesNotContainKeys("hp_percent", "name");
    assertThat(told.get(told.size() - 1))
        .containsAllEntriesOf(Map.of("name", "Carbuncle", "index", 1793L, "tp", 401L));
  }

  @Test
  void groupsThatAreNoListsKeepTheirPathsInJson() {
    assertThat(Layouts.fromServer(0x34).values(filled(0x34, 0xFF)))
        .containsEntry("params[7].value", -1L);
  }

  @Test
  void aServerCannotSendWhatOnlyABridgeReports() {
    assertThat(Layouts.of(Direction.TO_CLIENT, 0x1F0)).isNull();
    assertThat(FFXI.fields(Direction.FROM_BRIDGE, 0x1F0, new byte[16])).hasSize(3);
    assertThat(FFXI.fields(Direction.FROM_BRIDGE, 0x58, new byte[16])).hasSize(2);
  }

  @Test
  void aHandleThatIsNotDescribedIsRefusedByName() {
    assertThatThrownBy(() -> Layouts.fromServer(0x57).field("wether"))
        .hasMessageContaining("wether");
    assertThatThrownBy(() -> Layouts.fromClient(0x1FF)).hasMessageContaining("0x1FF");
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
