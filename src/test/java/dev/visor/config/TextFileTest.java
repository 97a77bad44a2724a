package dev.visor.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static String inElement(String text) {
    return "<bar><text1>" + text + "</text1></bar>";
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void dropsAByteOrderMark(String charset) {
    String text = inElement("ケアル é 😀");
    assertThat(TextFile.decode(("\uFEFF" + text).getBytes(Charset.forName(charset))).text())
        .isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void needsNoByteOrderMark(String charset) {
    String text = inElement("一二三 é");
    assertThat(TextFile.decode(text.getBytes(Charset.forName(charset))).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Café",
        "Cafés",
        "élan",
        "Über",
        "Größe",
        "Straße",
        "Ifrit’s",
        "“Cure”",
        "“Cure” now",
        "naïve façade",
        "mañana",
        "© 2024 Tylas",
        "50°",
        "a – b",
        "prêt à l’emploi",
        "¡Hola!",
        "ÄÖÜ",
        "déjà vu",
        "€5",
        "Protect…",
        "ação",
        "créée",
        "Éclair",
        "«Soin»",
        "½"
      })
  void readsWindows1252(String word) {
    assertThat(TextFile.decode(inElement(word).getBytes(Encodings.WESTERN)).text())
        .isEqualTo(inElement(word));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ケアル",
        "/ma ケアルIV",
        "挑発",
        "空蝉の術:弐",
        "白",
        "火",
        "土",
        "ｹｱﾙ",
        "表示",
        "ＭＳ ゴシック",
        "HP回復",
        "迅速魔",
        "ソ",
        "魔",
        "麻痺",
        "黒PT",
        "ＷＳ",
        "薔薇"
      })
  void readsShiftJis(String word) {
    assertThat(TextFile.decode(inElement(word).getBytes(Encodings.JAPANESE)).text())
        .isEqualTo(inElement(word));
  }

  @Test
  void aDeclarationIsOnlyAHint() {
    String claimsJapanese = "<?xml version=\"1.0\" encoding=\"Shift_JIS\"?><a>ケアル</a>";
    String claimsUtf8 = "<?xml version=\"1.0\" encoding=\"UTF-8\"?><a>ケアル</a>";
    assertThat(TextFile.decode(claimsJapanese.getBytes(UTF_8)).text()).isEqualTo(claimsJapanese);
    assertThat(TextFile.decode(claimsUtf8.getBytes(Encodings.JAPANESE)).text())
        .isEqualTo(claimsUtf8);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, windows-1251, Лечение",
    "GBK, GBK, 治疗魔法",
    "cp949, x-windows-949, 치료 마법"
  })
  void believesTheDeclarationOfAnotherCodePage(String declared, String charset, String word) {
    String text = "<?xml version='1.0' encoding='" + declared + "'?>" + inElement(word);
    assertThat(TextFile.decode(text.getBytes(Charset.forName(charset))).text()).isEqualTo(text);
  }

  @Test
  void aStrayByteInUtf8CostsNoOtherLetter() {
    TextFile file = TextFile.decode(HexFormat.of().parseHex("c3a9eb20c3bcc3b641"));
    assertThat(file.text()).isEqualTo("éë üöA");
    assertThat(file.replace(5, 6, "B").text()).isEqualTo("éë üöB");
  }

  @Test
  void keepsBytesThatWouldNotSurviveDecoding() {
    // ED40 and FA5C are the same kanji, and Windows-1252 has no character for 81.
    for (String hex : new String[] {"82a0ed4041", "e9208141"}) {
      TextFile file = TextFile.decode(HexFormat.of().parseHex(hex));
      int end = file.text().length();
      assertThat(HexFormat.of().formatHex(file.replace(end - 1, end, "B").bytes()))
          .isEqualTo(hex.replaceFirst("41$", "42"));
    }
  }

  @Test
  void becomesUtf8WhenTheCodePageLacksACharacter() {
    TextFile file = TextFile.decode("Café x".getBytes(Encodings.WESTERN));
    assertThat(file.replace(5, 6, "ケ").bytes()).isEqualTo("Café ケ".getBytes(UTF_8));
  }

  @Test
  void refusesWhatIsTooLargeOrNoFile(@TempDir Path folder) throws IOException {
    Path large = Files.write(folder.resolve("large.xml"), new byte[TextFile.MAX_BYTES + 1]);
    assertThatThrownBy(() -> TextFile.read(large)).hasMessageContaining("limit of 4 MiB");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("none")))
        .hasMessageContaining("no such file");
  }
}
