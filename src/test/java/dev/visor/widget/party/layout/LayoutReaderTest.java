package dev.visor.widget.party.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Installation;
import dev.visor.config.ConfigException;
import dev.visor.config.Pair;
import dev.visor.config.Problem;
import dev.visor.config.XmlDocument;
import dev.visor.scene.Rgba;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutReaderTest {
  private static final Path FILE = Path.of("mine.xml");

  @Property(seed = "31", tries = 150)
  void valuesSurviveAnyOrderCaseAndSpacing(
      @ForAll @IntRange(min = -80_000, max = 80_000) int quarters,
      @ForAll int color,
      @ForAll long seed) {
    Random random = new Random(seed);
    double x = quarters / 4.0;
    List<String> keys = new ArrayList<>();
    keys.add(key("enabled", anyCase("true", random), random));
    keys.add(key("pos", x + " ,\t" + -x + (random.nextBoolean() ? "," : ""), random));
    keys.add(key("color", anyCase("#%08x".formatted(color), random), random));
    keys.add("<!-- a note -->");
    Collections.shuffle(keys, random);

    LayoutFile read = row(key("txtName", String.join("\r\n", keys), random));

    assertThat(read.problems()).isEmpty();
    assertThat(read.unknownKeys()).isEmpty();
    assertThat(name(read).pos().x()).isEqualTo(x);
    assertThat(name(read).pos().y() + x).isZero();
    assertThat(name(read).get(Params.COLOR)).isEqualTo(new Rgba(color));
  }

  @Property(seed = "32", tries = 100)
  void aDamagedFileIsReadOrRefusedWithItsLine(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            Files.readString(Installation.root().resolve("layouts/healer_alliance.xml")));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), "" + "<>/,#-.e9 &".charAt(random.nextInt(11)));
    }

    List<Problem> problems = new ArrayList<>();
    try {
      problems.addAll(read(text.toString()).problems());
    } catch (ConfigException refused) {
      problems.add(refused.problem());
    }

    long lines = text.toString().lines().count() + 1;
    assertThat(problems)
        .allMatch(
            problem ->
                problem.file().equals(FILE) && problem.line() >= 1 && problem.line() <= lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<size>big</size>|true|size",
        "<size>501</size>|true|500",
        "<pos>1e9,0</pos>|true|pos",
        "<pos>x,4</pos>|false|counts as 0",
        "<color>red</color>|false|#RRGGBB"
      })
  void aBadValueIsNamedWithItsLine(String key, boolean error, String words) {
    assertThat(row("<txtName><enabled>true</enabled>\n\n" + key + "</txtName>").problems())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.line()).isEqualTo(3);
              assertThat(problem.isError()).isEqualTo(error);
              assertThat(problem.cause()).contains(words);
            });
  }

  @Test
  void anUnreadableCoordinateCountsAsZero() {
    assertThat(name(row("<txtName><enabled>true</enabled><pos>x,4</pos></txtName>")).pos())
        .isEqualTo(new Pair(0, 4));
  }

  @Test
  void aMistakeInADisabledElementIsOnlyAWarning() {
    assertThat(row("<txtName><size>big</size></txtName>").problems())
        .singleElement()
        .matches(problem -> !problem.isError());
  }

  @Test
  void aMisspeltKeyIsNamed() {
    assertThat(row("<txtName><colour>#FFFFFF</colour></txtName>").unknownKeys())
        .singleElement()
        .asString()
        .contains("colour");
  }

  @Test
  void aCharactersSectionOverridesSingleKeys() {
    XmlDocument document =
        XmlDocument.parse(
            FILE,
            "<settings><global><partyList><rows>3</rows><columns>2</columns></partyList></global>"
                + "<aveline><partyList><rows>5</rows></partyList></aveline></settings>");

    assertThat(LayoutReader.read(document, "Aveline").grid())
        .extracting(Grid::rows, Grid::columns)
        .containsExactly(5, 2);
    assertThat(LayoutReader.read(document, "Cerys").grid().rows()).isEqualTo(3);
  }

  @Test
  void aSettingsFileIsNoLayout() {
    assertThat(read("<settings><global><hideSolo>true</hideSolo></global></settings>").problems())
        .anyMatch(Problem::isError);
  }

  private static LayoutFile read(String text) {
    return LayoutReader.read(XmlDocument.parse(FILE, text), null);
  }

  private static LayoutFile row(String content) {
    return read(
        "<settings><global><partyList><listItem><enabled>true</enabled>"
            + content
            + "</listItem></partyList></global></settings>");
  }

  private static Element name(LayoutFile read) {
    return Objects.requireNonNull(
        Objects.requireNonNull(read.grid().listItem()).root().child(Part.NAME));
  }

  private static String key(String name, String content, Random random) {
    return "<%s> %s </%1$s>".formatted(anyCase(name, random), content);
  }

  private static String anyCase(String text, Random random) {
    return text.chars()
        .mapToObj(
            letter ->
                Character.toString(random.nextBoolean() ? Character.toUpperCase(letter) : letter))
        .collect(Collectors.joining());
  }
}
