package dev.visor.widget.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.scene.Rgba;
import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFitTest {
  private static final TextStyle STYLE = TextStyle.plain(TextStyle.REGULAR, 10, Rgba.WHITE);
  private static final TextMetrics TEN_EACH =
      (text, style) -> 10f * text.codePointCount(0, text.length());

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "W", " ", "あ", "😀")
        .list()
        .ofMaxSize(60)
        .map(parts -> String.join("", parts));
  }

  @ParameterizedTest
  @CsvSource({
    "Cure III,80,Cure III",
    "Cure III,79,Cure I…",
    "Cure III,60,Cure…",
    "😀😀😀,20,😀…",
    "Cure,19,''"
  })
  void aTextIsCutToItsRoom(String text, int room, String shown) {
    assertThat(TextFit.toWidth(text, room, STYLE, TEN_EACH)).isEqualTo(shown);
  }

  @Property(seed = "15")
  void whatIsShownFitsAndHoldsWholeCharacters(
      @ForAll("texts") String text, @ForAll @IntRange(max = 400) int room) {
    String shown = TextFit.toWidth(text, room, STYLE, TEN_EACH);

    assertThat(TEN_EACH.width(shown, STYLE)).isLessThanOrEqualTo(room);
    assertThat(text).startsWith(shown.replace(TextFit.ELLIPSIS, ""));
    assertThat(StandardCharsets.UTF_8.newEncoder().canEncode(shown)).isTrue();
  }

  @Property(seed = "15")
  void wrappingLosesOnlySpaces(
      @ForAll("texts") String text, @ForAll @IntRange(min = 10, max = 200) int room) {
    List<String> lines = TextFit.wrap(text, room, 100, STYLE, TEN_EACH);

    assertThat(lines).allMatch(line -> TEN_EACH.width(line, STYLE) <= room);
    assertThat(String.join("", lines).replace(" ", "")).isEqualTo(text.replace(" ", ""));
  }

  @Test
  void theLastLineSaysThatThereIsMore() {
    assertThat(TextFit.wrap("one two three four", 80, 2, STYLE, TEN_EACH))
        .containsExactly("one two", "three f…");
  }
}
