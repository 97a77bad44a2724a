package dev.visor.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Mutated;
import dev.visor.base.VisorException;
import dev.visor.command.CommandLines;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.game.ffxi.relay.Messages;
import dev.visor.packet.Direction;
import dev.visor.world.Position;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class ConsoleLinesTest {
  private static final World WORLD =
      Bench.worldOf(
          Unit.builder(1, Unit.Kind.PLAYER)
              .name("Ayame")
              .position(new Position(1, 2, 3, 0))
              .build(),
          Unit.builder(9, Unit.Kind.MOB).name("Hare").build());
  private static final String SCRIPT =
"""
setv n 12
setv v {$playerx,2,3}
addv v {0, 0, 10}
shlv n 3
echo ${n}th of $targetn at $v
whitelist outgoing name chat
lookup 0xB5
mod 0xB5 3 set "Hello $playern" 2
mod out CHAT_STD u16@0x04 xor $n
mod 0xB5 text[4]@6 set abc
makepkt 0xB5
put16 0xFFFF
putg $targetg
putp $v
puts Hi
send queue count 2 0xB5 00 00 48 69 00
send
""";

  @Provide
  Arbitrary<String> scripts() {
    return Mutated.texts(12, SCRIPT);
  }

  @Property(seed = "1", tries = 100)
  void aMutatedScriptIsRefusedInWordsAndEveryPacketStaysWhole(@ForAll("scripts") String script)
      throws IOException {
    Path home = Files.createTempDirectory("console");
    try (Bench bench = new Bench(new Ffxi(), WORLD, home, true);
        Messages log = new Messages()) {
      for (String line : script.lines().toList()) {
        try {
          if (CommandLines.split(line).stream()
              .limit(1)
              .anyMatch(word -> Verb.named(word).isPresent())) {
            bench.type(line);
          }
        } catch (VisorException refusal) {
          assertThat(refusal.getMessage()).isNotBlank().doesNotContain("null");
        }
      }
      bench.sent.add(
          bench.pass(bench.packet(Direction.TO_SERVER, 0xB5, "\0\0Hi\0".getBytes(UTF_8))));
      assertThat(bench.sent)
          .allMatch(packet -> bench.game.protocol().isWhole(packet.opcode(), packet.bytes()));
      assertThat(log.containing("without its edits")).isEmpty();
    } finally {
      try (Stream<Path> files = Files.walk(home)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void quotedWordsComeBackAsTheyWere(
      @ForAll @Size(max = 5) List<@StringLength(max = 8) String> any) {
    List<String> words = any.stream().map(word -> word.replace("\"", "")).toList();
    assertThat(
            CommandLines.split(
                words.stream().map(word -> '"' + word + '"').collect(Collectors.joining(" \t"))))
        .isEqualTo(words);
  }

  @Property(seed = "1", tries = 300)
  void numbersAreReadAsTheyArePrinted(@ForAll long number) {
    assertThat(Value.parse(Long.toString(number)).text()).isEqualTo(Long.toString(number));
    assertThat(Value.parse("0x" + Long.toHexString(number)).text())
        .isEqualTo(Long.toUnsignedString(number));
  }
}
