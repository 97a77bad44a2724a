package dev.visor.widget.party.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.command.CommandLines;
import dev.visor.command.Commands;
import dev.visor.config.XmlDocument;
import dev.visor.config.XmlElement;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XpCommandsTest {
  @TempDir Path home;
  private final StandInParty party = new StandInParty();
  private final Commands commands = new Commands();

  @BeforeEach
  void register() {
    commands.add(new XpCommands(new PartySettingsStore(new Home(home)), party).command());
  }

  private String run(String lines) {
    String reply = "";
    for (String line : lines.split(", ", -1)) {
      reply = commands.run(CommandLines.split("//xp " + line));
    }
    return reply;
  }

  private String saved(String file, String key) {
    return XmlDocument.read(home.resolve("xivparty/data/" + file + ".xml"))
        .find("anna/" + key)
        .map(XmlElement::text)
        .orElse("unset");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      hideSolo                                  | hideSolo                | true
      HIDESOLO, hidesolo                        | hideSolo                | false
      hideAlliance on, hideAlliance ON          | hideAlliance            | true
      hideCutscene                              | hideCutscene            | false
      mouseTargeting off                        | mouseTargeting          | false
      swapSingleAlliance                        | swapSingleAlliance      | true
      customOrder                               | buffs/customOrder       | false
      alignBottom                               | alliance2/alignBottom   | true
      alignBottom 1 on                          | alliance1/alignBottom   | true
      alignBottom 1 on                          | party/alignBottom       | unset
      showEmptyRows 2, showEmptyRows            | alliance2/showEmptyRows | true
      range 20.5 10                             | rangeIndicator          | 10
      range 20.5 10                             | rangeIndicatorFar       | 20.5
      range 10 20, range 12                     | rangeIndicatorFar       | 0
      range 10, range num                       | rangeIndicator          | 0
      range num                                 | rangeNumeric            | true
      range num, range off                      | rangeNumeric            | false
      filter add 253                            | buffs/filters           | 253;
      filters add 253 40, filter remove protect | buffs/filters           | 253;
      filter add sneak attack                   | buffs/filters           | 65;
      filter add 999                            | buffs/filters           | 999;
      filter add 253, filter clear              | buffs/filters           | ''
      filter mode                               | buffs/filterMode        | whitelist
      layout Healer.xml                         | layout                  | healer
      layout modern                             | layout                  | modern
      set party/itemSpacing -4                  | party/itemSpacing       | -4
      """)
  void savesInTheCharactersSection(String lines, String key, String value) {
    run(lines);
    assertThat(saved("settings", key)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      hideSolo maybe      | on or off
      alignBottom 3       | no list "3"
      range far           | not a distance
      range -1            | not a distance
      range NaN           | not a distance
      filter add          | Name a buff
      filter add 5000     | no buff with the id
      filter add prot     | Did you mean: Protect
      filter mode grey    | blacklist or whitelist
      layout gone         | no layout
      buffs Carl          | Nobody in your party
      set hideKeyCode 300 | from 0 to 255
      dance               | xp help
      """)
  void refusesAndSavesNothing(String line, String message) {
    assertThatThrownBy(() -> run(line))
        .isInstanceOf(VisorException.class)
        .hasMessageContaining(message);
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void jobSettingsStartAsACopyAndStaySaved() {
    run("range 8, filter add 253, job, range 12, hideSolo");
    assertThat(saved("whm", "buffs/filters")).isEqualTo("253;");
    assertThat(saved("whm", "rangeIndicator")).isEqualTo("12");
    assertThat(saved("settings", "rangeIndicator")).isEqualTo("8");
    assertThat(saved("settings", "hideSolo")).isEqualTo("true");
    assertThat(run("job off, range")).startsWith("Range: near 8.");
    assertThat(run("job, range")).startsWith("Range: near 12.");
  }

  @Test
  void lists() {
    assertThat(run("buffs")).isEqualTo("Your buffs:\nProtect (40)");
    assertThat(run("buffs bert")).isEqualToIgnoringCase("Bert's buffs:\nPoison (3)\nUnknown (999)");
    assertThat(run("filter add 40, filter list"))
        .isEqualTo("Buff filter (blacklist):\nProtect (40)");
    assertThat(run("layout")).contains("classic, healer, modern");
    assertThat(run("")).contains("xp swapSingleAlliance");
  }

  @Test
  void targets() {
    run("target Bert");
    assertThat(party.targeted()).containsExactly("Bert");
  }

  @Test
  void togglesSetup() {
    run("setup");
    assertThat(party.isArranging()).isTrue();
    run("setup");
    assertThat(party.isArranging()).isFalse();
  }
}
