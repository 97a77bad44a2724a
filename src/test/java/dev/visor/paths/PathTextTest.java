package dev.visor.paths;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.config.Problem;
import dev.visor.config.XmlDocument;
import dev.visor.world.Position;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathTextTest {
  @Property(seed = "1", tries = 500)
  void anyNameStaysOneHarmlessPartOfAPath(@ForAll String name) {
    String safe = FileNames.safe(name);
    assertThat(Path.of("/logs").resolve(safe).normalize().getParent()).isEqualTo(Path.of("/logs"));
    assertThat(safe).doesNotContainPattern("[<>:\"\\\\|?*\\p{Cntrl}]|^\\.|[. ]$");
    assertThat(safe.getBytes(UTF_8).length).isLessThan(250);
  }

  @ParameterizedTest
  @CsvSource({
    "..,__",
    "NUL,_NUL",
    "com1.txt,_com1.txt",
    "Southern San d'Oria [S],Southern San d'Oria [S]",
    "???,___"
  })
  void names(String name, String safe) {
    assertThat(FileNames.safe(name)).isEqualTo(safe);
  }

  @Test
  void timesAndTiesAreWrittenAsByC() {
    assertThat(
            Strftime.format(
                "!%Y-%m-%d %I%p %j %a %w %X 100%% %q",
                ZonedDateTime.parse("2024-02-04T17:05:09+02:00")))
        .isEqualTo("2024-02-04 03PM 035 Sun 0 15:05:09 100% %q");
    assertThat(
            new PointFormat(false, false, false, false, "")
                .line(new Position(0.0625f, -0.0001f, -12345.6875f, 0), 0))
        .isEqualTo("       0.062,  -0.000, -12345.688,    ");
  }

  @Test
  void aNameCannotPutMarkupIntoAPlot() {
    Trace trace = new Trace(1, "<zone>", 0, 9);
    trace.setName("<script>&\0");
    trace.beginLeg();
    trace.add(new Position(1, 2, 3, 0));
    assertThat(Svg.of(List.of(trace)))
        .contains("&lt;script&gt;&amp;")
        .doesNotContain("<script", "<zone", "\0");
  }

  @Test
  void checkNamesBadValuesAndUnknownKeys() {
    XmlDocument document =
        XmlDocument.parse(
            Path.of("s.xml"),
            "<settings><global>\n<mode>all</mode></global>\n<ayame><xDif>1</xDif></ayame></settings>");
    assertThat(PathSettings.check(document))
        .map(Problem::toString)
        .containsExactly(
            "s.xml:2: mode should be target or list, but is \"all\"",
            "s.xml:3: warning: xDif is not a setting; it is kept, but has no effect. Did you mean xDiff?");
  }
}
