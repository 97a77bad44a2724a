package dev.visor.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Mutated;
import dev.visor.config.ConfigException;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import dev.visor.world.Position;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PathSettingsTest {
  private static final Path FILE = Path.of("settings.xml");
  private static final String SAVED =
"""
<?xml version="1.1" ?>
<settings>
<global>
<AddTimestamp>true</AddTimestamp>
<TimestampFormat>-- %H:%M:%S</TimestampFormat>
<cumulativeDiff>5</cumulativeDiff>
<filter>xyz</filter>
<logRot>true</logRot>
<mapPos>0.5,0.25</mapPos>
<messageColor>219</messageColor>
<timeDiff>4</timeDiff>
<yDiff>0.5</yDiff>
</global>
<ayame><mode>list</mode><tableEachPoint>true</tableEachPoint><xDiff>1.25</xDiff></ayame>
</settings>
""";

  @Example
  void aCharactersSectionLiesOverTheGlobalOne() {
    XmlDocument document = XmlDocument.parse(FILE, SAVED);
    assertThat(PathSettings.check(document)).isEmpty();
    assertThat(PathSettings.read(Values.of(document, "Ayame")))
        .isEqualTo(
            new PathSettings(
                false,
                true,
                true,
                4,
                new PointFilter(false, true, 5, 1.25, 0.5, 3, 0),
                new PointFormat(true, true, false, true, "-- %H:%M:%S")));
  }

  @Provide
  Arbitrary<String> mutated() {
    // Most changes to a whole file only break its XML, so the values get their own.
    Arbitrary<String> values =
        Combinators.combine(
                Mutated.texts(2, "0.5", "1e3", "true", "xyz", "0.5,0.25", "-- %H:%M:%S"),
                Arbitraries.of("-- %H:%M:%S", "xyz", "4", "0.5", "1.25", "true", "0.5,0.25"))
            .as((value, old) -> SAVED.replace(">" + old + "<", ">" + value + "<"));
    return Arbitraries.oneOf(values, Mutated.texts(3, SAVED));
  }

  @Property(seed = "1", tries = 600)
  void aMutatedFileNamesItsLineOrGivesUsableSettings(@ForAll("mutated") String text) {
    XmlDocument document;
    try {
      document = XmlDocument.parse(FILE, text);
    } catch (ConfigException refused) {
      assertThat(refused).hasMessageMatching("settings\\.xml:\\d+: .+");
      return;
    }
    assertThat(PathSettings.check(document)).allMatch(problem -> problem.line() > 0);
    PathSettings settings = PathSettings.read(Values.of(document, "Ayame"));
    assertThat(List.of(settings.timeDiff(), settings.filter().x(), settings.filter().y()))
        .allMatch(diff -> diff >= 0 && diff <= PathSettings.LARGEST_DIFF);
    assertThat(settings.format().line(new Position(1, 2, 3, 4), 0))
        .contains("1.000,", "3.000,")
        .doesNotContain("\n", "\r");
  }
}
