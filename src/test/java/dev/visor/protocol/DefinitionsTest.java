package dev.visor.protocol;

import static dev.visor.packet.Direction.TO_CLIENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.config.ConfigException;
import dev.visor.game.Decoder;
import dev.visor.game.Dissector;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Entity;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Npc;
import dev.visor.packet.Packet;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionsTest {
  private static final Path FILE = Path.of("packets.txt");
  private static final Protocol FFXI = new Ffxi().protocol();
  private static final String SAMPLE =
      """
      visor packets 1
      in 0x1F0 SHOP  # a comment
        count u8
        group wares[count]
          price s16
          title text
        end
        owner packed_guid
        motto sized_text
        where vector
        low u3
        high u5
        rest bytes
      """;

  private static Protocol with(String text) {
    return Definitions.parse(FILE, text).over(FFXI);
  }

  private static Packet packet(int opcode, byte[] body) {
    return new Packet(0, "ffxi", 1, TO_CLIENT, opcode, FFXI.frame(TO_CLIENT, opcode, body));
  }

  private static Packet shop() {
    return packet(
        0x1F0,
        HexFormat.of()
            .parseHex(
                "02"
                    + "feff4100"
                    + "0300424300"
                    + "810709"
                    + "020000005a00"
                    + "0000803f0000004000004040"
                    + "f9"));
  }

  private static List<String> shown(Protocol protocol, Packet packet) {
    return protocol.fields(packet).stream()
        .map(field -> field.path() + "=" + field.value())
        .toList();
  }

  @Test
  void fieldsFollowOneAnother() {
    assertThat(with(SAMPLE).name(TO_CLIENT, 0x1F0)).isEqualTo("SHOP");
    assertThat(shown(with(SAMPLE), shop()))
        .containsExactly(
            "count=2",
            "wares[0].price=-2",
            "wares[0].title=A",
            "wares[1].price=3",
            "wares[1].title=BC",
            "owner=" + 0x0900000000000007L,
            "motto=Z",
            "where=[1.0, 2.0, 3.0]",
            "low=1",
            "high=31");
  }

  @Test
  void aMovedFieldOverridesVisorsOwnInTheLogAndInTheDecoder() {
    Definitions moved =
        Definitions.parse(FILE, "visor packets 1\nin 0xDF\nhp u16 at 0x18\nspare u8 at 0x0C");
    Packet vitals =
        packet(
            0xDF,
            ByteBuffer.allocate(36)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(5)
                .putInt(111)
                .putInt(0x14, 222)
                .array());
    assertThat(shown(moved.over(FFXI), vitals))
        .contains("id=5", "hp=222", "spare=0")
        .doesNotContain("hp=111", "mp=0");
    Decoder decoder = new Dissector(new Ffxi(), moved).newDecoder();
    decoder.accept(packet(0x0A, ByteBuffer.allocate(256).put((byte) 5).array()));
    decoder.accept(vitals);
    assertThat(decoder.world().self().health().current()).isEqualTo(222);
    assertThat(shown(with("visor packets 1\nboth 0xDF replace\nall u8"), vitals))
        .containsExactly("all=5");
  }

  @Test
  void aBareNameStillMovesAFieldOfTheFirstResult() {
    Definitions moved = Definitions.parse(FILE, "visor packets 1\nin 0x28\nvalue u8 at 0x30");
    byte[] bytes = Act.LAYOUT.blank(0x34);
    Act.TARGETS.write(bytes, 1);
    Act.RESULTS.write(bytes, 1);
    Act.MESSAGE.write(bytes, 67);
    bytes[0x30] = 99;
    Packet blow = new Packet(0, "ffxi", 1, TO_CLIENT, Act.OPCODE, bytes);
    assertThat(Act.VALUE.read(moved.forDecoder(FFXI, blow).bytes())).isEqualTo(99);
    assertThat(new Dissector(new Ffxi(), moved).values(blow))
        .containsAllEntriesOf(Map.of("value", 99L, "message", 67L))
        .doesNotContainKey("target[0].result[0].value");
  }

  @Test
  void aMovedFieldReachesTheDecoderUnderAMaskThatHasMovedToo() {
    Definitions moved =
        Definitions.parse(FILE, "visor packets 1\nin 0x0E\nhp_percent u8 at 0x50\nmask u8");
    byte[] bytes = Npc.LAYOUT.blank();
    bytes[0x50] = 42;
    bytes[0x51] = Entity.HAS_STATE;
    Packet usual = moved.forDecoder(FFXI, new Packet(0, "ffxi", 1, TO_CLIENT, Npc.OPCODE, bytes));
    assertThat(shown(FFXI, usual)).contains("mask=4", "hp_percent=42");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "in 1|a u65;3;bits",
        "a u8;2;come after",
        "in 1|a word;3;no type",
        "in 1|in 0x01;3;twice",
        "in 70000;2;opcode",
        "in 1|group g[n];3;no earlier",
        "in 1|group g[2]|a u8;3;no \"end\"",
        "in 1|end;3;end",
        "in 1|a float at 4.1;3;inside a byte"
      })
  void aMistakeIsNamedWithItsLine(String lines, int line, String cause) {
    assertThatThrownBy(() -> with("visor packets 1\n" + lines.replace('|', '\n')))
        .hasMessageStartingWith("packets.txt:" + line + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void anotherVersionIsRefused() {
    assertThatThrownBy(() -> with("visor packets 2")).hasMessageContaining("update Visor");
  }

  @Property(seed = "1", tries = 300)
  void aMutatedFileIsRefusedOrReadsAnyBytesWithinTheirBounds(
      @ForAll @IntRange(max = 200) int at,
      @ForAll char letter,
      @ForAll @Size(max = 200) byte[] body) {
    StringBuilder text = new StringBuilder(SAMPLE);
    text.setCharAt(at % text.length(), (char) (letter % 128));
    Packet packet = packet(0x1F0, body);
    try {
      assertThat(with(text.toString()).fields(packet))
          .allMatch(field -> field.offset() >= 0 && field.end() <= packet.bytes().length);
    } catch (ConfigException refused) {
      assertThat(refused.problem().line()).isPositive();
    }
  }

  @Property(seed = "1", tries = 200)
  void whatIsWrittenIsReadBackAndNothingElseChanges(
      @ForAll long guid,
      @ForAll @AlphaChars @StringLength(max = 40) String title,
      @ForAll @IntRange(max = 7) int low) {
    Protocol protocol = with(SAMPLE.replace("rest bytes", ""));
    List<String> expected = new ArrayList<>(shown(protocol, shop()));
    Packet packet = shop();
    for (Map.Entry<Integer, Object> change :
        new TreeMap<>(Map.<Integer, Object>of(2, title, 5, guid, 6, title, 8, (long) low))
            .entrySet()) {
      PacketField field = protocol.fields(packet).get(change.getKey());
      packet = FieldWriter.set(protocol, packet, field, change.getValue());
      expected.set(change.getKey(), field.path() + "=" + change.getValue());
    }
    assertThat(shown(protocol, packet)).isEqualTo(expected);
    assertThat(FFXI.isWhole(0x1F0, packet.bytes())).isTrue();
  }
}
