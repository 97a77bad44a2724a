package dev.visor.game.dfc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Shared;
import dev.visor.feed.Journal;
import dev.visor.game.Decoder;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.world.Room;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DfcTest {
  private final Dfc game = new Dfc();

  /** The bytes of one of the manual's examples. */
  private static byte[] example(int index) throws IOException {
    return HexFormat.ofDelimiter(" ")
        .parseHex(
            Files.readAllLines(Shared.path("reference/dfc-gir.txt"), ISO_8859_1).stream()
                .filter(line -> line.startsWith("hex--"))
                .toList()
                .get(index)
                .substring("hex--".length())
                .strip());
  }

  static String boundary(int code, String content) {
    String mark = "\u0080" + (char) code;
    return mark + content + mark;
  }

  static String colour(int code, String content) {
    return "\1" + code + content + "\1" + "0";
  }

  private static List<Packet> scan(byte[] stream, IntSupplier cuts) {
    List<Packet> packets = new ArrayList<>();
    Scanner scanner =
        new Scanner(1, PacketSink.toEvents("dfc", event -> packets.add((Packet) event)));
    for (int at = 0; at < stream.length; ) {
      int length = Math.min(cuts.getAsInt(), stream.length - at);
      scanner.read(0, Direction.TO_CLIENT, stream, at, length);
      at += length;
    }
    scanner.end(0);
    return packets;
  }

  private World decode(List<Packet> packets) {
    Decoder decoder = game.newDecoder();
    packets.forEach(decoder::accept);
    return decoder.world();
  }

  private World decode(String... parts) {
    return decode(scan(String.join("", parts).getBytes(ISO_8859_1), () -> 1));
  }

  @Test
  void theManualsRoomAndMonster() throws IOException {
    World world =
        decode(
            new String(example(0), ISO_8859_1),
            "You see ",
            new String(example(1), ISO_8859_1),
            ".\r\n");
    assertThat(world.room())
        .isEqualTo(
            new Room(
                "Room 00402", List.of("east", "west"), List.of("a farmer"), List.of(), List.of()));
  }

  @Test
  void everyBoundaryAndColour() {
    World world =
        decode(
            boundary(0x9E, "085"),
            boundary(0x9F, "40/50"),
            boundary(0xA0, "7"),
            boundary(0xA8, "1 2 3"),
            boundary(0xA4, "123456"),
            boundary(0xA3, "3"),
            boundary(0xA2, "000"),
            boundary(0xA1, "068"),
            boundary(0xDE, "Good"),
            boundary(0xD4, colour(5, "Bryn") + ": café"),
            boundary(0x81, "00007 110000100000 111111111111"),
            colour(1, "hail"),
            colour(2, "psst"),
            colour(3, "a rat"),
            colour(3, "A rat"),
            colour(4, "a coin"),
            colour(5, "Bryn"));
    Unit self = world.self();
    assertThat(
            List.of(
                self.health().current(),
                self.mana().current(),
                self.mana().max(),
                self.power().current()))
        .containsExactly(85, 40, 50, 7);
    assertThat(self.health().max()).isNull();
    assertThat(self.effects())
        .extracting(effect -> game.catalog().effect(effect.id()).name())
        .containsExactly("Poison", "Bleed");
    assertThat(world.facts())
        .containsAllEntriesOf(
            Map.of(
                "vitals",
                "1 2 3",
                "experience",
                123456L,
                "poison",
                68L,
                "bleed",
                3L,
                "disease",
                0L,
                "idol",
                "Good"));
    assertThat(world.chat())
        .extracting(line -> line.channel() + " " + line.text())
        .containsExactly("chat Bryn: café", "chat hail", "send psst");
    assertThat(world.room())
        .isEqualTo(
            new Room(
                "Room 00007",
                List.of("north", "exit 6"),
                List.of("a rat"),
                List.of("a coin"),
                List.of("Bryn")));
  }

  @Test
  void whatIsNotUnderstoodIsUnknownAndKeptAsText() {
    World world = decode(boundary(0x9E, "85"), boundary(0x9E, "5A"));
    assertThat(world.self().health().current()).isNull();
    assertThat(world.self().isDead()).isFalse();
    assertThat(world.facts()).containsEntry("hp", "5A");
  }

  @Test
  void aBoundaryThatNeverClosesCostsOnlyItself() {
    assertThat(decode("\u0080\u009F12", boundary(0x9E, "9")).self().health().current())
        .isEqualTo(9);
    assertThat(
            decode("\u0080\u009E", "x".repeat(Scanner.LONGEST), boundary(0x9E, "9"))
                .self()
                .health()
                .current())
        .isEqualTo(9);
  }

  @Property(seed = "7", tries = 200)
  void anySplitGivesTheSamePacketsAndTheJournalTheSameState(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(boundary(0x9E, "1"));
    for (int i = 0; i < 80; i++) {
      Code code = List.of(Code.values()).get(random.nextInt(Code.values().length));
      String part =
          code == Code.ROOM
              ? boundary(0x81, i + " 10110 1")
              : code.isBoundary()
                  ? boundary(code.opcode, "" + random.nextInt(3))
                  : code.isColour() ? colour(code.opcode & 0xF, "name " + i) : "line\n";
      text.append(
          random.nextInt(6) == 0
              ? part.substring(random.nextInt(part.length())) + (char) random.nextInt(256)
              : part);
    }
    byte[] stream = text.toString().getBytes(ISO_8859_1);
    List<Packet> packets = scan(stream, () -> stream.length);
    assertThat(scan(stream, () -> 1 + random.nextInt(5))).isEqualTo(packets);
    assertThat(
            packets.stream()
                .map(packet -> new String(packet.bytes(), ISO_8859_1))
                .collect(Collectors.joining()))
        .isEqualTo(text.toString());

    Journal journal = new Journal(game.journalRules());
    packets.forEach(journal::add);
    packets.forEach(packet -> assertThat(game.protocol().fields(packet)).isNotEmpty());
    List<Packet> kept = new ArrayList<>();
    journal.replay(1, PacketSink.toEvents("dfc", event -> kept.add((Packet) event)));
    assertThat(decode(kept))
        .usingRecursiveComparison()
        .ignoringFields("chat")
        .ignoringCollectionOrder()
        .isEqualTo(decode(packets));
  }
}
