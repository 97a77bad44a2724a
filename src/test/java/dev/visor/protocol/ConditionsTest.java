package dev.visor.protocol;

import static dev.visor.packet.Direction.TO_CLIENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.config.ConfigException;
import dev.visor.packet.Packet;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conditions, nested groups and bit fields, in a game whose packets have no header. */
class ConditionsTest {
  private static final Protocol PLAIN = (direction, opcode) -> null;

  /** A bar stands for a line's end. The first of these lines is the file's third. */
  private static Definition definition(String lines) {
    return Definitions.parse(
            Path.of("packets.txt"), "visor packets 1\nin 1\n" + lines.replace('|', '\n'))
        .find(TO_CLIENT, 1);
  }

  private static String read(String lines, String hex) {
    return definition(lines).fields(PLAIN, HexFormat.of().parseHex(hex)).stream()
        .map(field -> field.path() + "=" + field.value())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a;true",
        "zero;false",
        "a = 6;true",
        "A==0x06;true",
        "a != 6;false",
        "a = 1 , 6;true",
        "a != 1,6;false",
        "a = 1, 4..6;true",
        "a = 7 .. 9;false",
        "a & 4;true",
        "a&1;false",
        "a & 3 = 2;true",
        "a < 6;false",
        "a <= 6;true",
        "a > 5;true",
        "a >= 7;false",
        "minus < 0;true",
        "minus = -2..2;true",
        "minus > -1;false",
        "huge > 1;true",
        "u8@0 = 6;true",
        "u2@0.1 = 3;true",
        "u8@99 = 0;false",
        "u8@99 != 0;false",
        "a and zero;false",
        "zero OR a;true",
        "a or a and zero;true",
        "zero and a or zero;false"
      })
  void aConditionChoosesItsBranch(String condition, boolean holds) {
    assertThat(
            read(
                "a u8|zero u8|minus s8|huge u64|if " + condition + "|yes u8|else|no u8|end",
                "0600ff" + "ff".repeat(8) + "01"))
        .endsWith(holds ? " yes=1" : " no=1");
  }

  @ParameterizedTest
  @CsvSource({"010203, k=1 a=2 last=3", "020203, k=2 b=2 last=3", "030203, k=3 last=2"})
  void onlyTheFirstBranchThatHoldsTakesUpRoom(String hex, String expected) {
    assertThat(read("k u8|if k = 1|a u8|else if k < 3|b u8|end|last u8", hex)).isEqualTo(expected);
  }

  @Test
  void groupsNestAndPackTheirBits() {
    assertThat(read("n u2|group a[n]|m u1|group b[m]|v u3|end|end|tail u1", "ae"))
        .isEqualTo("n=2 a[0].m=1 a[0].b[0].v=5 a[1].m=0 tail=1");
  }

  @Test
  void aNumberThatOneRecordLacksIsNotTakenFromTheOneBefore() {
    assertThat(read("group r[2]|has u8|if has|n u8|end|group v[n]|x u8|end|end", "0101070009"))
        .isEqualTo("r[0].has=1 r[0].n=1 r[0].v[0].x=7 r[1].has=0");
  }

  @Test
  void theWordsOfTheLanguageStillNameFields() {
    assertThat(read("if u8|else u8 at 1|size u8|bridge u8|as u8|list u8", "010203040506"))
        .isEqualTo("if=1 else=2 size=3 bridge=4 as=5 list=6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "if a|end;3;no earlier number",
        "a text|if a|end;4;no earlier number",
        "a u8|if|end;4;a test such as",
        "a u8|if a =|end;4;a test such as",
        "a u8|if a and|end;4;a test such as",
        "a u8|if a = x|end;4;a whole number",
        "a u8|if a = 1,|end;4;a whole number",
        "a u8|if a < 1, 2|end;4;a whole number",
        "a u8|if a = 5..1|end;4;lower end first",
        "a u8|if a = -1|end;4;without a sign",
        "if float@4|end;3;only a whole number",
        "a u8|if a|else|b u8;4;has no \"end\"",
        "a u8|if a|in 2;4;has no \"end\"",
        "group g[2]|group h[2]|end;3;has no \"end\"",
        "else;3;belongs between",
        "a u8|if a|group g[2]|else;6;belongs between",
        "a u8|if a|else|else|end;6;last \"else\"",
        "a u8|if a|else a|end;5;else [if",
        "a u8|size 8;4;before its fields",
        "size 8 least 9;3;from 1 to 8",
        "group g[2000000]|end;3;1048576",
        "in 2, 1;3;twice"
      })
  void aMistakeIsNamedWithItsLine(String lines, int line, String cause) {
    assertThatThrownBy(() -> definition(lines))
        .hasMessageStartingWith("packets.txt:" + line + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void groupsAndConditionsEachNestEightDeep() {
    String deepest = "a u8|" + "group g[1]|if a|".repeat(8);
    assertThat(read(deepest + "b u8|" + "end|".repeat(16), "0102")).endsWith("g[0].b=2");
    assertThatThrownBy(() -> definition(deepest + "if a"))
        .hasMessageContaining(":20: conditions may be nested 8 deep");
    assertThatThrownBy(() -> definition(deepest + "group g[1]"))
        .hasMessageContaining(":20: groups may be nested 8 deep");
  }

  @Test
  void countsThatAreRubbishEndAtTheLimit() {
    Definition endless =
        definition("n u32|" + "group g[n]|".repeat(8) + "x u8 at 0|" + "end|".repeat(8));
    byte[] packet = HexFormat.of().parseHex("ff".repeat(100_000));
    assertThat(endless.fields(PLAIN, packet)).hasSizeBetween(5_000, 20_000);
    assertThat(read("n u32|group g[n]|group h[n]|end|end", "ffffffff00")).isEqualTo("n=4294967295");
  }

  private static String anyParts(Random random, int depth) {
    StringBuilder lines = new StringBuilder();
    for (int i = random.nextInt(4); i >= 0; i--) {
      lines.append(
          switch (random.nextInt(depth < 3 ? 6 : 4)) {
            case 0 -> "n u2|";
            case 1 -> "wide u" + (1 + random.nextInt(64)) + "|";
            case 2 -> "signed s" + (1 + random.nextInt(64)) + "|";
            case 3 -> List.of("t text[3]|", "b bytes[2]|", "f float|").get(random.nextInt(3));
            case 4 -> "group g[n] list first|" + anyParts(random, depth + 1) + "end|";
            default ->
                "if n & 1 or n = 2..3|%selse|%send|"
                    .formatted(anyParts(random, depth + 1), anyParts(random, depth + 1));
          });
    }
    return lines.toString();
  }

  private static byte[] anyBytes(Random random) {
    byte[] bytes = new byte[random.nextInt(80)];
    random.nextBytes(bytes);
    return bytes;
  }

  @Property(seed = "1", tries = 300)
  void aNumberThatIsWrittenIsReadBackAndNothingElseChanges(@ForAll long seed) {
    Random random = new Random(seed);
    Definition definition = definition("n u2|" + anyParts(random, 0));
    Packet packet = new Packet(0, "test", 1, TO_CLIENT, 1, anyBytes(random));
    List<PacketField> before = definition.fields(PLAIN, packet.bytes());
    for (PacketField field : before) {
      if (field.isCalled("wide") || field.isCalled("signed")) {
        int spare = Long.SIZE - field.bits();
        long value =
            field.isCalled("wide") ? random.nextLong() >>> spare : random.nextLong() >> spare;
        byte[] changed = FieldWriter.set(PLAIN, packet, field, value).bytes();
        assertThat(definition.fields(PLAIN, changed).stream().map(PacketField::value).toList())
            .isEqualTo(before.stream().map(it -> it.equals(field) ? value : it.value()).toList());
      }
    }
  }

  @Property(seed = "1", tries = 1000)
  void aMutatedFileIsRefusedWithALineOrReadsAnyBytes(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder lines = new StringBuilder("n u2|" + anyParts(random, 0));
    String letters = "|& =!<,.@[]-#09nu";
    lines.insert(random.nextInt(lines.length()), letters.charAt(random.nextInt(letters.length())));
    lines.deleteCharAt(random.nextInt(lines.length()));
    byte[] packet = anyBytes(random);
    try {
      Definition definition = definition(lines.toString());
      List<PacketField> fields = definition.fields(PLAIN, packet);
      assertThat(fields).allMatch(field -> field.offset() >= 0 && field.end() <= packet.length);
      assertThat(definition.values(PLAIN, packet).size())
          .isGreaterThanOrEqualTo(Math.min(1, fields.size()));
      assertThat(definition.outline(PLAIN).spots()).allMatch(spot -> spot.firstBit() >= 0);
    } catch (ConfigException refused) {
      assertThat(refused.problem().line()).isGreaterThan(2);
    }
  }
}
