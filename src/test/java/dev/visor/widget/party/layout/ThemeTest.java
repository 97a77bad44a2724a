package dev.visor.widget.party.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Shared;
import dev.visor.base.Home;
import dev.visor.config.Problem;
import dev.visor.scene.Rgba;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Theme;
import dev.visor.widget.kit.Tone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeTest {
  @TempDir Path home;

  private Theme load(Path file) {
    return new Layouts(new Home(home)).load(file, null).theme();
  }

  private Path layout(String name, String theme) throws IOException {
    return Files.writeString(
        home.resolve("mine.xml"),
        "<layout><global><partyList><listItem><enabled>true</enabled><txtName><enabled>true</enabled>%s</txtName></listItem></partyList>\n<theme>%s</theme></global></layout>"
            .formatted(name, theme));
  }

  /** As the W3C's accessibility guidelines define it. */
  private static double contrast(Rgba one, Rgba other) {
    double first = luminance(one) + 0.05;
    double second = luminance(other) + 0.05;
    return Math.max(first / second, second / first);
  }

  private static double luminance(Rgba color) {
    return 0.2126 * linear(color.red())
        + 0.7152 * linear(color.green())
        + 0.0722 * linear(color.blue());
  }

  private static double linear(int level) {
    return level <= 10 ? level / 3294.6 : Math.pow((level / 255.0 + 0.055) / 1.055, 2.4);
  }

  private static void assertLegible(Theme theme) {
    for (Tone tone : EnumSet.range(Tone.TEXT, Tone.DANGER)) {
      assertThat(contrast(theme.color(tone), theme.plate().top()))
          .as("%s in %s", tone, theme)
          .isGreaterThan(4.4);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"modern", "classic", "healer", "raid"})
  void eachBundledLayoutHasALegibleOneOfItsOwn(String name) throws IOException {
    Path file = new Layouts(new Home(home)).fileOrNamed(name);

    assertThat(Files.readString(file)).contains("<theme>");
    assertLegible(load(file));
  }

  @Test
  void theDefaultLayoutsIsWhatStandsInWhileThereIsNoLayout() {
    Theme modern = load(new Layouts(new Home(home)).fileOrNamed(Layouts.DEFAULT));

    assertThat(Tone.values()).allMatch(tone -> modern.color(tone).equals(Theme.USUAL.color(tone)));
    assertThat(modern.fonts()).isEqualTo(Theme.USUAL.fonts());
    assertThat(modern.plate())
        .usingRecursiveComparison()
        .ignoringFields("trim")
        .isEqualTo(Theme.USUAL.plate());
  }

  @Test
  void everyLayoutOfTheCorpusGetsALegibleOne() throws IOException {
    try (Stream<Path> files = Files.walk(Shared.path("corpus"))) {
      assertThat(files.filter(file -> file.toString().matches(".*/layouts/.*\\.xml")).toList())
          .hasSize(17)
          .allSatisfy(file -> assertLegible(load(file)));
    }
  }

  @ParameterizedTest
  @CsvSource({"#202020,#FFFFFF", "#FFFFFF,#FFFFFF", "#000000,#000000", "#FFE0A0,#30000080"})
  void oneThatIsLeftOutFollowsTheNames(String color, String stroke) throws IOException {
    Theme theme =
        load(
            layout(
                "<font>Georgia</font><color>%s</color><stroke>%s</stroke>".formatted(color, stroke),
                ""));

    assertThat(theme.family(Font.BOLD)).isEqualTo("Georgia");
    assertThat(theme.color(Tone.TEXT)).hasToString(color + "FF");
    assertLegible(theme);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<plate><fill>#F3E9D2</fill></plate>", "<colors><text>#2A2118</text></colors>"})
  void theRestSuitsWhatIsGiven(String keys) throws IOException {
    assertLegible(load(layout("<color>#FFFFFF</color>", keys)));
  }

  @Test
  void theCheckNamesItsMistakes() throws IOException {
    Path file =
        layout(
            "",
            "<colors><acent>#FFFFFF</acent><text>white</text></colors><plate><radius>-1</radius><trim>gone.png</trim></plate>");

    assertThat(LayoutCheck.check(new Home(home), file))
        .allMatch(problem -> problem.line() == 2)
        .extracting(Problem::cause)
        .satisfiesExactlyInAnyOrder(
            cause -> assertThat(cause).startsWith("theme/colors/acent is not a layout key"),
            cause -> assertThat(cause).contains("#RRGGBB", "white"),
            cause -> assertThat(cause).contains("radius should be a number from 0"),
            cause -> assertThat(cause).contains("gone.png"));
  }
}
