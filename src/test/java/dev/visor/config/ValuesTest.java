package dev.visor.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static final XmlDocument DOCUMENT =
      XmlDocument.parse(
          Path.of("s.xml"),
          """
      <settings>
        <ANNA><Party><POS>3,4</POS></Party><size>big</size></ANNA>
        <global>
          <party><pos>1,2</pos><on>TRUE</on></party>
          <size>5</size><size>6</size>
          <extra>1</extra>
        </global>
      </settings>
      """);

  private static Leaf leaf(String text) {
    return new Leaf(Path.of("s.xml"), 7, "key", text);
  }

  @Test
  void mergesLeafByLeafInAnyCase() {
    Values party = Values.of(DOCUMENT, "Anna").group("party");
    assertThat(party.pair("pos", new Pair(0, 0))).isEqualTo(new Pair(3, 4));
    assertThat(party.bool("On", false)).isTrue();
    assertThat(party.text("absent", "default")).isEqualTo("default");
    assertThat(Values.of(DOCUMENT, "Bert").pair("party/pos", new Pair(0, 0)))
        .isEqualTo(new Pair(1, 2));
  }

  @Test
  void aBadValueIsReportedAndTheNextOneDownIsUsed() {
    Values values = Values.of(DOCUMENT, "anna");
    assertThat(values.number("size", 0)).isEqualTo(6);
    assertThatThrownBy(values::requireValid)
        .hasMessage("s.xml:2: size should be a number, but is \"big\"");
  }

  @Test
  void knowsWhatNobodyAskedFor() {
    Values values = Values.of(DOCUMENT, null);
    values.number("size", 0);
    assertThat(values.unread())
        .extracting(Leaf::key)
        .containsExactly("party/pos", "party/on", "extra");
  }

  @ParameterizedTest
  @CsvSource({"12,12", "-.5,-0.5", "5.,5", "1e3,1000", "ff,255", "0x10,16"})
  void readsNumbersAsLuaDoes(String text, double number) {
    assertThat(leaf(text).asNumber()).isEqualTo(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "1,5", "1.0f", "12 px"})
  void refusesWhatIsNoNumber(String text) {
    assertThatThrownBy(() -> leaf(text).asNumber())
        .hasMessageStartingWith("s.xml:7: key should be a number");
  }

  @Test
  void readsLists() {
    assertThat(leaf("8, 8,8,").asNumbers()).containsExactly(8.0, 8.0, 8.0);
    assertThat(leaf("a, \"b,c\",,d").asList()).isEqualTo(List.of("a", "b,c", "", "d"));
    assertThatThrownBy(() -> leaf("1,2,3").asPair()).hasMessageContaining("two numbers");
  }
}
