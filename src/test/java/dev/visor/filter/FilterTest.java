package dev.visor.filter;

import static dev.visor.packet.Direction.TO_CLIENT;
import static dev.visor.packet.Direction.TO_SERVER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Mutated;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.Dissection;
import dev.visor.protocol.Protocol;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterTest {
  private static final Protocol FFXI = new Ffxi().protocol();
  private static final List<String> WORDS =
      List.of(
          "in", "not", "or", "and", "(", ")", "hp", "<", "=", "!=", "~", ":", ",", "5", "0x", "\"",
          "text", "hex", "size", "&", " ", "1.5");
  private static final List<Row> ROWS =
      List.of(
          row(1, TO_CLIENT, 0xDF, "01000000" + "f4010000" + "00".repeat(28)),
          row(2, TO_CLIENT, 0xDF, "02000000" + "64000000" + "00".repeat(28)),
          row(3, TO_SERVER, 0xB5, "0000" + HexFormat.of().formatHex("Hello there".getBytes(UTF_8))),
          row(4, TO_SERVER, 0x15, "0000c03f" + "00".repeat(24)));

  private static Row row(int frame, Direction direction, int opcode, String body) {
    return new Row(
        frame,
        frame * Micros.SECOND,
        new Dissection(
            new Packet(
                0,
                "ffxi",
                frame % 2 + 1,
                direction,
                opcode,
                FFXI.frame(direction, opcode, HexFormat.of().parseHex(body))),
            FFXI));
  }

  private static String frames(Filter filter) {
    return ROWS.stream()
        .filter(filter::matches)
        .map(row -> Long.toString(row.frame()))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "in;12",
        "OUT;34",
        "0x0DF;12",
        "0xb5,21;34",
        "opcode=0xDF;12",
        "group;12",
        "packet=pos;4",
        "hp<500;2",
        "hp <= 0x1F4;12",
        "hp!=100;1",
        "id=1,2;12",
        "text~THERE;3",
        "text=\"hello there\";3",
        "text:hello;3",
        "\"lo th\";3",
        "hex:F401;1",
        "position=1.5;4",
        "size>32;12",
        "time>=2 time<4;23",
        "frame!=2;134",
        "client=1;24",
        "not pos;123",
        "!(in or pos);3",
        "out chat or hp=500;13",
        "in && (id=2 || pos);2",
        "u16@0x08=500;1",
        "in u8@4!=1;2",
        "u32@0x24>=0;12",
        "text[5]@6=hello;3",
        "nothing;''"
      })
  void chooses(String filter, String expected) {
    assertThat(frames(Filter.parse(filter))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"attr,12", "500,1", "f4 01,1", "HELLO,3"})
  void searches(String text, String expected) {
    assertThat(frames(Filter.search(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hp<",
        "(in",
        "in)",
        "hp<many",
        "size=big",
        "hex:xyz",
        "\"open",
        "0xZZ",
        "=5",
        "in or"
      })
  void refuses(String filter) {
    assertThatThrownBy(() -> Filter.parse(filter))
        .isInstanceOf(VisorException.class)
        .hasMessageStartingWith("The filter");
  }

  @Provide
  Arbitrary<String> mutated() {
    return Mutated.texts(
        3,
        "in 0x0DF,0x28 hp<=500 or not (text~\"lo th\" && size!=12)",
        "hex:F401 u16@0x08.1>1.5 || .time>=30");
  }

  @Property(seed = "1", tries = 1000)
  void aMutatedFilterIsRefusedInWordsOrHasAnOpposite(@ForAll("mutated") String text) {
    Filter filter;
    try {
      filter = Filter.parse(text);
    } catch (VisorException refused) {
      assertThat(refused.getMessage()).containsAnyOf("The filter", "@").doesNotContain("\n", "\0");
      return;
    }
    Filter opposite = Filter.parse("not (" + text + ")");
    assertThat(ROWS).allMatch(row -> filter.matches(row) != opposite.matches(row));
  }

  @Property(seed = "1", tries = 1000)
  void anyTextIsRefusedOrHasAnOpposite(
      @ForAll @Size(min = 1, max = 7) List<@IntRange(max = 21) Integer> picks) {
    String text = picks.stream().map(WORDS::get).collect(Collectors.joining(" ", "in ", ""));
    try {
      Filter filter = Filter.parse(text);
      Filter opposite = Filter.parse("not (" + text + ")");
      assertThat(ROWS).allMatch(row -> filter.matches(row) != opposite.matches(row));
    } catch (VisorException refused) {
      assertThat(refused).hasMessageStartingWith("The filter");
    }
  }
}
