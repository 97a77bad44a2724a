package dev.visor.widget.palette.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.config.ConfigException;
import dev.visor.config.Problem;
import dev.visor.config.TextFile;
import dev.visor.config.XmlDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarFormatTest {
  private final List<Problem> problems = new ArrayList<>();

  private static XmlDocument document(String text) {
    return XmlDocument.parse(Path.of("bar.xml"), TextFile.of(text), BarFormat.TEXT_FIELDS);
  }

  private Map<Integer, Button> read(String text) {
    return BarFormat.read(document(text), problems::add);
  }

  private Button first(String fields) {
    return read("<bar><1>" + fields + "</1></bar>").getOrDefault(1, Button.BLANK);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<action>/ma \"Cure\" <t></action>",
        "<action>/ma &quot;Cure&quot; &lt;t&gt;</action>",
        "<action><![CDATA[/ma \"Cure\" <t>]]></action>",
        "<action><!-- heals -->/ma \"Cure\" <t></action>",
        "<Action>\n  /ma   \"Cure\" <t>\n</Action>"
      })
  void aTargetIsText(String field) {
    assertThat(first(field).action()).isEqualTo("/ma \"Cure\" <t>");
    assertThat(problems).noneMatch(Problem::isError);
  }

  @Test
  void aPlainSlipInACloserIsAWarning() {
    Button button = first("<text1>Cure</text1>\n<text2>II</text>\n<action>/a <me></action>");
    assertThat(button).isEqualTo(new Button("Cure", "II", "/a <me>", "", "", "", ""));
    assertThat(problems).anyMatch(p -> p.line() == 2).noneMatch(Problem::isError);
  }

  @Test
  void aRepeatedNumberReplacesTheButtonWhole() {
    Map<Integer, Button> buttons =
        read("<bar><3><text1>Old</text1></3><3><action>/new</action></3></bar>");
    assertThat(buttons).isEqualTo(Map.of(3, new Button("", "", "/new", "", "", "", "")));
  }

  @Test
  void theTemplatesOldNamesCountUnlessTheNewAreFilled() {
    assertThat(first("<m.action>/old</m.action><modAction/>").modAction()).isEqualTo("/old");
    assertThat(first("<m.action>/old</m.action><modAction>/new</modAction>").modAction())
        .isEqualTo("/new");
  }

  @Test
  void faultsInAButtonNameTheirLines() {
    first("\n<action>hello</action>\n<key>Hyper+1</key>");
    assertThat(problems).map(Problem::line).containsExactly(2, 3);
  }

  @Test
  void anEditChangesOnlyItsField() {
    String text =
        """
        <!-- mine -->
        <bar>
        \t<1> <!-- first -->
        \t\t<text1>Old</text1>
        \t\t<note>keep</note>
        \t\t<action>/a <t></action>
        \t</1>
        </bar>
        """
            .replace("\n", "\r\n");
    Button button = new Button("New", "", "/a <t>", "", "", "", "");
    assertThat(BarFormat.put(document(text), 1, button).text())
        .isEqualTo(text.replace("Old", "New"));
  }

  @Test
  void savesTargetsAsWindowerNeedsThem() {
    Button button = new Button("", "", "/a <t>", "", "", "", "");
    assertThat(BarFormat.put(document("<bar></bar>"), 2, button).text())
        .contains("<2>", "<action>/a &lt;t&gt;</action>");
  }

  @Provide
  Arbitrary<Button> buttons() {
    return Arbitraries.of(
            "a",
            "/p ",
            " ",
            "<t>",
            "</action>",
            "</1>",
            "&",
            "&lt;",
            "]]>",
            "<!--",
            "\"",
            "ケ",
            "é",
            "\n",
            "$1",
            "\\",
            "<![CDATA[")
        .list()
        .ofMaxSize(5)
        .map(parts -> String.join("", parts).strip())
        .list()
        .ofSize(7)
        .map(f -> new Button(f.get(0), f.get(1), f.get(2), f.get(3), f.get(4), f.get(5), f.get(6)));
  }

  @Property(seed = "4")
  void aSavedButtonComesBackAndLeavesTheOthers(
      @ForAll("buttons") Button button, @ForAll @IntRange(min = 1, max = 14) int number) {
    String sample = Samples.text("healing.xml");
    Map<Integer, Button> before = read(sample);
    Map<Integer, Button> after = read(BarFormat.put(document(sample), number, button).text());
    for (int each = 1; each <= 14; each++) {
      assertThat(after.getOrDefault(each, Button.BLANK))
          .isEqualTo(each == number ? button : before.getOrDefault(each, Button.BLANK));
    }
  }

  @Property(seed = "4", tries = 50)
  void aSwapExchangesTwoButtons(
      @ForAll @IntRange(min = 1, max = 12) int one, @ForAll @IntRange(min = 1, max = 12) int two) {
    String sample = Samples.text("battle.xml");
    XmlDocument swapped = BarFormat.swap(document(sample), one, two);
    assertThat(read(swapped.text()).get(one)).isEqualTo(read(sample).get(two));
    assertThat(BarFormat.swap(swapped, one, two).text()).isEqualTo(sample);
  }

  @Property(seed = "4", tries = 400)
  void aDamagedFileIsReadOrRefusedWithALine(
      @ForAll @IntRange(max = 1200) int from, @ForAll @IntRange(min = 1, max = 40) int length) {
    String text = new StringBuilder(Samples.text("battle.xml")).delete(from, from + length) + "";
    try {
      assertThat(read(text).keySet()).allMatch(number -> number >= 1 && number <= Bar.MAX_BUTTONS);
    } catch (ConfigException refused) {
      assertThat(refused.problem().line()).isBetween(1, (int) text.lines().count() + 1);
    }
  }

  @Provide
  Arbitrary<List<String>> names() {
    return Arbitraries.of("a.xml", "b.xml", "jobs/c.xml", "R&D.xml").list().ofMaxSize(6);
  }

  @Property(seed = "4")
  void aProfileComesBackAsWritten(
      @ForAll("names") List<String> before, @ForAll("names") List<String> after) {
    XmlDocument profile =
        XmlDocument.parse(
            Path.of("p.xml"),
            TextFile.of("<!-- mine -->" + ProfileFormat.BLANK),
            ProfileFormat.TEXT_FIELDS);
    XmlDocument written = ProfileFormat.write(ProfileFormat.write(profile, before), after);
    assertThat(ProfileFormat.read(written, problems::add)).isEqualTo(after);
    assertThat(written.text()).startsWith("<!-- mine -->");
  }
}
