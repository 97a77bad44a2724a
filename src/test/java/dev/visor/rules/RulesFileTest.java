package dev.visor.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.Home;
import dev.visor.config.XmlDocument;
import dev.visor.features.Features;
import dev.visor.fuzz.Fuzz;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.importer.FileCheck;
import dev.visor.rules.ServerRules.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesFileTest {
  private static final String STRICT =
      """
      <rules>
        <name>Our  server</name>
        <reason>See rule 4.</reason>
        <MacroLines>6</MacroLines>
        <monsterCasts>FALSE</monsterCasts>
        <!-- <typing allowed="false"/> -->
        <typing>true</typing>
        <features><target>false</target><party>true</party><radar>false</radar></features>
      </rules>
      """;

  @TempDir Path folder;

  private static ServerRules read(String text) {
    return RulesFile.read(XmlDocument.parse(Path.of("r.xml"), text), Features.ids());
  }

  @Test
  void readsEveryKindOfRule() {
    ServerRules rules = read(STRICT);
    assertThat(rules)
        .isEqualTo(
            new ServerRules("Our server", "See rule 4.", 6, Set.of("monsterCasts", "target")));
    assertThat(rules.summary())
        .isEqualTo(
            "The rules \"Our server\" turn off monsters' casts and target, and allow 6 lines in a macro. See rule 4.");
    assertThat(ServerRules.parse(rules.text())).isEqualTo(rules);
    assertThat(ServerRules.parse(ServerRules.NONE.text())).isEqualTo(ServerRules.NONE);
  }

  @Test
  void theBundledOnesAndThePlayersOwnGoByName() throws IOException {
    Home home = new Home(folder);
    Files.writeString(
        Files.createDirectory(folder.resolve("rules")).resolve("Mine.XML"), "<rules/>");
    assertThat(RulesFile.load("Display only", home, Features.ids()).allow(Rule.TYPING)).isFalse();
    assertThat(RulesFile.load("six-line-macros", home, Features.ids()).macroLines()).isEqualTo(6);
    assertThat(RulesFile.load("mine", home, Features.ids()).summary())
        .isEqualTo("The rules \"Mine\" allow everything.");
    assertThatThrownBy(() -> RulesFile.load("gone.xml", home, Features.ids()))
        .hasMessageContaining("display-only, six-line-macros, Mine");
  }

  @Test
  void ofTwoValuesTheStricterHolds() {
    ServerRules rules =
        read(
            "<rules><addons>false</addons><addons>true</addons><macroLines>2</macroLines><macroLines>9</macroLines></rules>");
    assertThat(rules.allow(Rule.ADDONS)).isFalse();
    assertThat(rules.macroLines()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<typeing>false</typeing>|Did you mean typing?",
        "<typing>no</typing>|true or false",
        "<typing/>|true or false",
        "<typing><bridge>false</bridge></typing>|should hold a value",
        "<palette>false</palette>|inside <features>",
        "<features><pallete>false</pallete></features>|Did you mean palette?",
        "<features>palette</features>|should hold elements",
        "<features><feature id=\"palette\">false</feature></features>|has an attribute",
        "<macroLines>0</macroLines>|from 1 to 100",
        "<macroLines>a</macroLines>|from 1 to 100",
        "<visorFormat>2</visorFormat>|later Visor"
      })
  void whatIsNotUnderstoodIsNeverTakenAsAllowed(String line, String cause) {
    assertThatThrownBy(() -> read("<rules>\n" + line + "\n</rules>"))
        .hasMessageContainingAll("r.xml:2: ", cause);
  }

  @Test
  void checkKnowsTheKindWhateverFeaturesItNames() throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), STRICT.replace("target", "alliance1"));
    assertThat(new FileCheck(new Home(folder), List.of()).check(file).problems())
        .singleElement()
        .asString()
        .contains("a.xml:8: warning: this Visor has no feature radar");
  }

  @Test
  void whateverADamagedFileGivesReachesTheOverlayWhole() throws IOException {
    Fuzz.rounds(
        400,
        mutator -> {
          Path file = Files.write(folder.resolve("a.xml"), mutator.text(STRICT.getBytes(UTF_8)));
          ServerRules rules = RulesFile.read(XmlDocument.read(file), Features.ids());
          assertThat(ServerRules.parse(rules.text())).isEqualTo(rules);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "play.horizonxi.com, HorizonXI, second-hand",
    "SERVER.CatsEyeXI.com., CatsEyeXI, no date",
    "play.edenxi.com, Eden, March 2023",
    "ffera.com, FFEra, forum"
  })
  void aKnownServersReadingComesWithItsDateAndACaveat(String host, String server, String source) {
    List<String> told = new RulesAdvice(host, new Ffxi().rulesRead()).paragraphs();
    assertThat(told).hasSize(3);
    assertThat(told.get(1)).startsWith(server + ":").contains("December 2026", source);
    assertThat(told.get(2)).contains("second-hand or out of date");
    assertThat(
            new RulesAdvice(
                    "not" + host.replaceFirst("^\\w+\\.(?=\\w+\\.com)", ""), new Ffxi().rulesRead())
                .paragraphs())
        .hasSize(1);
  }

  @Test
  void theManualRepeatsEveryReading() throws IOException {
    String manual = Files.readString(Path.of("docs/rules.md"));
    for (RulesReading reading : new Ffxi().rulesRead()) {
      assertThat(manual).contains(reading.gist(), reading.source());
    }
  }
}
