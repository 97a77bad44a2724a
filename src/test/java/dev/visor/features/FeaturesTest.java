package dev.visor.features;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import dev.visor.VisorCli;
import dev.visor.base.VisorException;
import dev.visor.config.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds for every feature in the list, and so for each new one. */
class FeaturesTest {
  private static final List<Option<?>> OPTIONS =
      Features.ALL.stream().flatMap(feature -> feature.optionsByKey().values().stream()).toList();

  @Test
  void idsAreWordsAndEachIsUsedOnce() {
    assertThat(Features.ids()).doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z][a-z0-9]*"));
  }

  @Test
  void everyDefaultReadsBackAsItIsWritten() {
    assertThat(OPTIONS)
        .allSatisfy(
            option -> assertThat(option.spell(option.standard())).isEqualTo(option.standard()));
  }

  @Provide
  Arbitrary<String> typed() {
    return Arbitraries.oneOf(
        Arbitraries.strings().withChars("0123456789,.-#eEfF; ").ofMaxLength(12),
        Arbitraries.strings().ofMaxLength(8),
        Arbitraries.of("on", "AUTO", "none", "F9", "1e999", "NaN", "1920,1080", ""));
  }

  @Property(seed = "15", tries = 100)
  void whateverIsTypedIsRefusedPlainlyOrSpeltForGood(@ForAll("typed") String typed) {
    for (Option<?> option : OPTIONS) {
      String spelt;
      try {
        spelt = option.spell(typed);
      } catch (VisorException refused) {
        assertThat(refused).hasMessageContaining(option.key());
        continue;
      }
      assertThat(option.spell(spelt)).as(option.key()).isEqualTo(spelt);
    }
  }

  @Test
  void theCheckKnowsVisorsSettingsByTheirPlaceThoughTheyHaveXivPartysTags(@TempDir Path home)
      throws IOException {
    Files.writeString(
        home.resolve("settings.xml"),
        "<settings><global><alliance1><enabled>false</enabled></alliance1>\n<clock><moon>maybe</moon></clock>\n<addons><timers.display1><pos>0.1,0.2</pos></timers.display1></addons></global></settings>");

    try (VisorCli visor = new VisorCli(home)) {
      Child check = visor.start("check");
      assertThat(check.exitStatus()).isOne();
      assertThat(check.lines())
          .anyMatch(line -> line.contains("settings.xml:2: clock/moon should be true or false"))
          .endsWith("Checked 1 file: 1 error, 0 warnings.");
    }
  }
}
