package dev.visor.widget.palette;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.base.Home;
import dev.visor.config.Problem;
import dev.visor.input.Click;
import dev.visor.input.Modifier;
import dev.visor.scene.Panel;
import dev.visor.scene.Rect;
import dev.visor.widget.palette.files.MacroCheck;
import dev.visor.widget.palette.files.Samples;
import dev.visor.world.Action;
import dev.visor.world.Step;
import dev.visor.world.World;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whom a button is aimed at, and what it says of itself afterwards. */
class ClickCastTest {
  private static final Click SHIFT_LEFT = Click.of(Click.Button.LEFT, Modifier.SHIFT);
  private static final Action CURE_III = new Action(Action.Kind.SPELL, 3);
  private Rig rig;

  @BeforeEach
  void open(@TempDir Path home) {
    rig = new Rig(home).profile("Ayame", "a.xml");
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private void bind(String action) {
    rig.write(
            "bars/a.xml",
            "<bar><1><text1>Heal</text1><action>"
                + action
                + "</action><click>shift+left</click></1></bar>")
        .logIn();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/ma Cure <t>|Kirumi|/ma Cure Kirumi",
        "/ma Cure <MO>|Kirumi|/ma Cure Kirumi",
        "/ma Cure <stpc>|Kirumi|/ma Cure Kirumi",
        "/ma Cure <stal>|King of Hearts|/ma Cure \"King of Hearts\"",
        "/p <st>, <stpt> and <me> on <bt>|Kirumi|/p Kirumi, Kirumi and <me> on <bt>",
        "/con send Alt Cure <t>|Kirumi|/con send Alt Cure Kirumi",
        "/<t> gs c|con|/<t> gs c",
        "//<mo> x|exec|//<mo> x"
      })
  void aClickAimsEveryOpenTargetAtThatMember(String action, String name, String line) {
    bind(action.replace("<", "&lt;"));
    assertThat(rig.widget().rowClicks()).containsExactly(SHIFT_LEFT);
    rig.widget().rowClicked(SHIFT_LEFT, rig.pointAt(name));
    assertThat(rig.finish()).containsExactly(line);
  }

  @Test
  void aKeyMeansTheRowUnderThePointerAtThePressAndElseTheTarget() {
    bind("/p <mo> <t>\n/wait 0.05\n/ma Cure <mo>");
    rig.pointAt("Kirumi");
    rig.sm("run 1 1");
    rig.pointed = null;
    rig.sm("run 1 1");
    assertThat(rig.finish())
        .containsExactly("/p Kirumi <t>", "/ma Cure Kirumi", "/p <t> <t>", "/ma Cure <t>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a; lua unload gearswap", "<bt>", "a\" /logout", "???", "", "a\n//exec x", "$1"})
  void aNameThatCouldChangeTheCommandIsRefusedAndNobodyElseIsCured(String name) {
    bind("/con send Alt Cure <mo>");
    rig.widget().rowClicked(SHIFT_LEFT, rig.pointAt(name));
    assertThatThrownBy(() -> rig.sm("run 1 1")).hasMessageContaining("is not a name");
    assertThat(rig.finish()).isEmpty();
    assertThat(rig.warnings).singleElement().asString().contains("is not a name");
  }

  @Test
  void theCardListsTheClicksBesideTheListAndClearOfTheHotbar() {
    rig.settings("<hotbar>true</hotbar><posX>540</posX><posY>540</posY>");
    bind("/ma \"Cure III\" <t>");
    rig.recast("/ma \"Cure III\"", 0, 5_000_000);
    rig.pointAt("Kirumi");

    Map<String, Rect> bodies =
        rig.draw().panels().stream().collect(Collectors.toMap(Panel::id, Panel::body));
    assertThat(rig.texts()).endsWith("Kirumi", "Shift+Left", "Heal", "5");
    assertThat(bodies.get("palette.clicks").x()).isGreaterThan(520);
    assertThat(bodies.get("palette.clicks").bottom()).isLessThan(bodies.get("palette").y());
  }

  private void gameAsksFor(Action action) {
    assertThat(rig.widget().followsSteps()).isTrue();
    rig.widget().follow(new Step(rig.now, World.EMPTY, null, action));
  }

  private void send(String action) {
    rig.settings("<hotbar>true</hotbar>");
    bind(action);
    rig.sm("run 1 1");
    Await.until("the line to be out", () -> rig.texts().contains("sent"));
    rig.finish();
  }

  @Test
  void aButtonIsTakenOnlyByItsOwnActionAndThenForgets() {
    send("/ma \"Cure III\" <t>");
    gameAsksFor(new Action(Action.Kind.SPELL, 4));
    assertThat(rig.texts()).contains("sent");
    gameAsksFor(CURE_III);
    assertThat(rig.texts()).contains("taken").doesNotContain("sent");
    rig.now += rig.draw().validFor();
    assertThat(rig.texts()).doesNotContain("taken");
    assertThat(rig.widget().followsSteps()).isFalse();
  }

  @Test
  void oneThatIsNotTakenSaysSoEvenWithTheBarsHiddenAndIsNeverSentAgain() {
    send("/ma \"Cure III\" <t>");
    rig.now += rig.draw().validFor();
    assertThat(rig.texts()).contains("not taken");
    rig.sm("hotbar off");
    assertThat(rig.texts()).containsExactly("Cure III: not taken");
    rig.now += rig.draw().validFor();
    assertThat(rig.texts()).isEmpty();
    assertThat(rig.finish()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/ma Cure <stpc>", "/p Hello"})
  void aLineThatNeedsNoPacketYetIsOnlySent(String action) {
    send(action);
    rig.now += PressResults.PATIENCE;
    assertThat(rig.texts()).contains("sent");
  }

  @Test
  void aLineThatFailedWasNotSent() {
    rig.settings("<hotbar>true</hotbar>");
    bind("/fail");
    rig.sm("run 1 1");
    rig.awaitWarning("not in front");
    assertThat(rig.texts()).contains("Heal").doesNotContain("sent");
  }

  @Test
  void aWrongKeyOrClickIsNamedWithItsLineAndTheNearestOne() {
    rig.write(
        "bars/a.xml", "<bar><1>\n<key>Ctrl+Numpd5</key>\n<click>Shift+Rihgt</click></1></bar>");
    assertThat(MacroCheck.bar(rig.data("bars/a.xml")))
        .map(Problem::toString)
        .satisfiesExactly(
            key -> assertThat(key).contains("a.xml:2", "Did you mean Ctrl+Num5?"),
            click -> assertThat(click).contains("a.xml:3", "Did you mean Shift+Right?"));
  }

  @Test
  void aDemoFromBeforeClicksGetsThemOnceAndKeepsWhatWasChanged(@TempDir Path home) {
    Samples.installDemo(new Home(home), "Ayame", null);
    try (Rig demo = new Rig(home)) {
      String old =
          demo.read("bars/healing.xml")
              .replaceAll("<click>.*</click>", "")
              .replace("\"Regen\" &lt;t", "\"Regen II\" &lt;t");
      demo.write("bars/healing.xml", old).settings("<scale>2</scale>");

      Samples.installDemo(new Home(home), "Ayame", null);
      assertThat(demo.logIn().widget().rowClicks())
          .contains(SHIFT_LEFT)
          .doesNotContain(Click.of(Click.Button.RIGHT));
      assertThat(demo.widget().pace().burst()).isTrue();

      demo.write("bars/healing.xml", old);
      Samples.installDemo(new Home(home), "Ayame", null);
      assertThat(demo.read("bars/healing.xml")).isEqualTo(old);
    }
  }
}
