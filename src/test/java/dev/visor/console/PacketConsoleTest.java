package dev.visor.console;

import static dev.visor.packet.Direction.TO_CLIENT;
import static dev.visor.packet.Direction.TO_SERVER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.Shared;
import dev.visor.base.VisorException;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.packet.Packet;
import dev.visor.world.Position;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PacketConsoleTest {
  private static final World WORLD =
      Bench.worldOf(
          Unit.builder(1, Unit.Kind.PLAYER)
              .name("Ayame")
              .position(new Position(1, 2, 3, 0))
              .build(),
          Unit.builder(9, Unit.Kind.MOB).name("$playern \033[2J").targetId(2L).build(),
          Unit.builder(2, Unit.Kind.PLAYER).name("Volker").petId(9L).build());

  @TempDir Path home;
  private Bench bench;

  @BeforeEach
  void start() {
    bench = new Bench(new Ffxi(), WORLD, home, true);
  }

  @AfterEach
  void stop() {
    bench.close();
  }

  private Packet vitals(int hp) {
    return bench.packet(
        TO_CLIENT,
        0xDF,
        ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN).putInt(1).putInt(hp).array());
  }

  @ParameterizedTest
  @CsvSource({
    "value,112 222 333 444",
    "target[1].result[0].value,111 222 334 444",
    "target[1].result[*].value,111 222 334 445",
    "result[*].value,112 223 334 445"
  })
  void aModReachesIntoRepeats(String field, String values) {
    bench.type("mod in 0x28 " + field + " add 1");
    Packet blows = bench.pass(Captures.packets(Shared.path("cases/multihit.log")).get(0));
    assertThat(
            bench.game.protocol().fields(blows).stream()
                .filter(each -> each.isCalled("value"))
                .map(each -> each.value().toString()))
        .containsExactly(values.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "set,5,5",
    "add,5,17",
    "sub,5,7",
    "mul,5,60",
    "div,5,2",
    "or,5,13",
    "and,5,4",
    "xor,5,9",
    "shl,2,48",
    "shr,2,3",
    "sub,13,4294967295",
    "mul,1.5,18"
  })
  void modHasTenOperators(String operator, String operand, long expected) {
    bench.type("mod 0xDF 2 " + operator + " " + operand);
    assertThat(bench.field(bench.pass(vitals(12)), "hp")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "addv;17;{17.00,25.00,8.00}",
        "subv;7;{7.00,15.00,-2.00}",
        "mulv;60;{60.00,100.00,15.00}",
        "divv;2;{2.40,4.00,0.60}",
        "modv;2;{2.00,0.00,3.00}",
        "orv;13;{13.00,21.00,7.00}",
        "andv;4;{4.00,4.00,1.00}",
        "xorv;9;{9.00,17.00,6.00}",
        "shlv;384;{384.00,640.00,96.00}",
        "shrv;0;{0.00,0.00,0.00}"
      })
  void variablesHaveTenFormsOnNumbersAndVectors(String form, String number, String vector) {
    assertThat(
            bench.type("setv n 12", "setv v {12,20,3}", form + " n 5", form + " v 5", "echo $n $v"))
        .isEqualTo(number + " " + vector);
  }

  @Test
  void aModReadsItsVariableForEachPacketUntilItsLifetimeEnds() {
    bench.type("setv n 1", "mod group_attr hp add $n 2");
    assertThat(bench.pass(vitals(10))).isEqualTo(vitals(11));
    assertThat(bench.type("setv n 5", "mod")).contains("hp add $n, 1 more");
    assertThat(bench.pass(vitals(10))).isEqualTo(vitals(15));
    assertThat(bench.pass(vitals(10))).isEqualTo(vitals(10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp div 0", "job set 300", "mp set many", "mp set $party5g", "mp shl 99"})
  void aRuleThatFailsForwardsTheOriginalAndSaysSoOnce(String rule) {
    bench.type("mod 0xDF hp set 1", "mod 0xDF " + rule);
    assertThat(List.of(bench.pass(vitals(10)), bench.pass(vitals(10)))).containsOnly(vitals(10));
    assertThat(bench.shown(Scrollback.Style.ERROR))
        .singleElement()
        .asString()
        .contains(rule, "original");
  }

  @Test
  void textChangesThePacketsSizeUpToTheLimit() {
    Packet said = bench.packet(TO_SERVER, 0xB5, "\0\0Hi\0".getBytes(UTF_8));
    bench.type(
        "mod name chat text set \"007 says hello, $party1n\" 1",
        "mod name chat_std text add " + "!".repeat(600));
    assertThat(bench.pass(said)).isEqualTo(said);
    bench.type("mod clear 2");
    assertThat(bench.pass(said))
        .isEqualTo(
            bench.packet(
                TO_SERVER, 0xB5, "\0\0".concat("007 says hello, Volker\0").getBytes(UTF_8)));
  }

  @Test
  void unitsAreFoundByChainsAndTheirNamesStayText() {
    assertThat(bench.type("echo $party1n ${targettargetn}s $raid1g $partypet1g $$5 $PlayerZ"))
        .isEqualTo("Volker Volkers 1 9 $5 3.000000");
    assertThat(bench.type("echo $targetn")).isEqualTo("$playern \uFFFD[2J");
  }

  @Test
  void bytesCopiedFromTheLogMayKeepTheirHeader() {
    bench.type(
        "send count 2 0xB5 B5 04 07 00 00 00 41 00", "send 0xB5 00004100", "send incoming 0x17 0");
    assertThat(bench.sent)
        .map(packet -> packet.direction() + HexFormat.of().formatHex(packet.bytes()))
        .containsExactly(
            "TO_SERVERb504000000004100",
            "TO_SERVERb504000000004100",
            "TO_SERVERb504000000004100",
            "TO_CLIENT1704000000000000");
  }

  @Test
  void withoutEditOnlyWatchingWorks() {
    try (Bench watching = new Bench(new Ffxi(), WORLD, home, false)) {
      for (String line :
          List.of("block all", "send 0xB5 00", "send queue 0xB5 00", "mod 0xDF 2 set 1")) {
        assertThatThrownBy(() -> watching.type(line)).hasMessageContaining("--edit");
      }
      watching.type("log");
      watching.pass(vitals(77));
      Await.until(
          "the log",
          () ->
              watching
                  .shown(Scrollback.Style.PACKET)
                  .toString()
                  .contains("[2] GetUInt32: 77 (0x4D)"));
    }
  }

  @Test
  void bytesThatNoFieldDescribesAreReachedByTypeAndOffset() {
    bench.type(
        "mod incoming 0x1F0 u16@6 add 0x101",
        "mod incoming 0x1F0 u2@4.6 set 3",
        "mod incoming 0x1F0 float@8 set 1");
    assertThat(bench.pass(bench.packet(TO_CLIENT, 0x1F0, new byte[] {1, 2, 3, 4})).bytes())
        .hasSize(8)
        .endsWith(0xC1, 2, 4, 5);
    assertThatThrownBy(() -> bench.type("mod 0xDF u99@4 set 1"))
        .hasMessageContaining("from 1 to 64");
    assertThatThrownBy(() -> bench.type("mod 0xDF @4 set 1")).hasMessageContaining("u16@0x08");
  }

  @Test
  void theManualsChatExampleFitsThisGameToo() {
    bench.type("mod name chat 3 set IMACOOLGUY 1");
    assertThat(
            bench.field(
                bench.pass(bench.packet(TO_SERVER, 0xB5, "\0\0Hi\0".getBytes(UTF_8))), "text"))
        .isEqualTo("IMACOOLGUY");
  }

  @Test
  void zoneChangesCannotBeEdited() {
    assertThatThrownBy(() -> bench.type("block incoming 0x0B")).hasMessageContaining("LOGOUT");
    bench.type("block incoming all");
    assertThat(bench.pass(bench.packet(TO_CLIENT, 0x0B, new byte[24]))).isNotNull();
    assertThat(bench.pass(vitals(1))).isNull();
  }

  @Test
  void aFullQueueSaysSo() {
    bench.type("block 0xDF");
    IntStream.range(0, PacketQueue.MOST_PACKETS + 2).forEach(hp -> bench.pass(vitals(hp)));
    assertThat(bench.shown(Scrollback.Style.ERROR)).singleElement().asString().contains("full");
    assertThat(bench.type("send")).isEqualTo("Sent 10000 queued packets.");
  }

  @Test
  void theUsersDefinitionsServeLookupAndModAsSoonAsTheyAreSaved() throws IOException {
    Files.createDirectories(home.resolve("ffxi"));
    Files.writeString(
        home.resolve("ffxi/packets.txt"),
        "visor packets 1\nin 0x1F0 WEATHER_VANE\n wind u4 at 4.2\n");
    assertThat(bench.type("lookup name vane")).contains("WEATHER_VANE (0x1F0)");
    bench.type("mod weather_vane 1 set 15");
    assertThat(bench.pass(bench.packet(TO_CLIENT, 0x1F0, new byte[] {1})).bytes()[4])
        .isEqualTo((byte) 0b111101);
  }

  @Test
  void anyLineIsCarriedOutOrRefusedInWords() {
    List<String> words =
        List.of(
            "all",
            "none",
            "name",
            "in",
            "out",
            "queue",
            "count",
            "clear",
            "0xDF",
            "0xB5",
            "-1",
            "0",
            "2",
            "99999999999",
            "1e999",
            "{1,2,3}",
            "{",
            "$",
            "$x",
            "${",
            "$playerp",
            "$raid99n",
            "$focusg",
            "x",
            "set",
            "div",
            "\"\"",
            "é",
            "0x");
    Random random = new Random(7);
    List<Verb> verbs = List.copyOf(EnumSet.complementOf(EnumSet.of(Verb.RECORD)));
    int refused = 0;
    for (int i = 0; i < 1200; i++) {
      Verb verb = verbs.get(random.nextInt(verbs.size()));
      try {
        bench.type(
            verb.word()
                + random
                    .ints(random.nextInt(5), 0, words.size())
                    .mapToObj(index -> " " + words.get(index))
                    .collect(Collectors.joining()));
      } catch (VisorException refusal) {
        refused++;
        assertThat(refusal.getMessage()).isNotBlank().doesNotContain("\n", "null");
      }
    }
    assertThat(refused).isBetween(100, 1150);
  }
}
