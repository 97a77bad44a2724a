package dev.visor.widget.palette;

import static dev.visor.widget.palette.Rig.key;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.input.Chord;
import dev.visor.input.InputEvent;
import dev.visor.input.InputEvent.Pad;
import dev.visor.input.Key;
import dev.visor.input.KeyPlan;
import dev.visor.input.Modifier;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlsTest {
  private Rig rig;

  @BeforeEach
  void open(@TempDir Path home) {
    rig = new Rig(home).bar("a", "/a1", "/a2").bar("b", "/b1", "/b2").bar("c", "/c1");
    rig.profile("Ayame", "a.xml", "b.xml").profile("Ayame_WHM", "c.xml");
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private boolean isShown() {
    return !rig.draw().panels().isEmpty();
  }

  private KeyPlan plan() {
    return rig.widget().keys();
  }

  @Test
  void showsOnlyWhileHeldAndTakesOnlyItsOwnKeys() {
    rig.logIn().tap("Enter");
    assertThat(isShown()).isFalse();
    assertThat(plan().holdKey()).isEqualTo(Key.LEFT_WIN);
    assertThat(plan().taken()).isEmpty();
    assertThat(plan().whileHeld())
        .map(Key::toString)
        .containsExactlyInAnyOrder(
            "Up", "Down", "Left", "Right", "Enter", "Backtick", "Slash", "E");
    rig.down("Win");
    assertThat(isShown()).isTrue();
    rig.up("Win");
    assertThat(isShown()).isFalse();
    assertThat(rig.finish()).isEmpty();
  }

  @Test
  void theCursorWrapsAndIsRemembered() {
    rig.settings("<buttonCount>2</buttonCount>").logIn();
    rig.down("Win").tap("Down", "Enter", "Up", "Left", "Enter").up("Win");
    rig.down("Win").tap("Up", "Enter", "Right", "Enter");
    assertThat(rig.finish()).containsExactly("/c1", "/a2", "/b2", "/b1");
  }

  @Test
  void aHeldEnterFiresOnceAndAHeldArrowMovesOn() {
    rig.logIn().down("Win").down("Up").repeat("Up").up("Up");
    rig.down("Enter").repeat("Enter").repeat("Enter").down("Enter");
    assertThat(rig.finish()).containsExactly("/c1");
  }

  @Test
  void modifiedModeTogglesAndEndsWithTheHold() {
    rig.logIn().down("Win").tap("Backtick", "Enter", "Backtick", "Enter", "Backtick").up("Win");
    rig.down("Win").tap("Enter");
    assertThat(rig.finish()).containsExactly("/echo mod a1", "/a1", "/a1");
  }

  @Test
  void aBlankButtonSaysSo() {
    rig.logIn().down("Win").tap("Left", "Enter");
    assertThat(rig.finish()).containsExactly("/echo No command set");
  }

  @Test
  void anotherKeyCanToggle() {
    rig.settings("<holdKey>F9</holdKey><toggle>true</toggle>").logIn();
    assertThat(plan().whileHeld()).isEmpty();
    rig.tap("F9", "Enter");
    assertThat(plan().taken()).contains(Chord.of(Key.ENTER), Chord.of(Key.UP));
    rig.tap("F9");
    assertThat(isShown()).isFalse();
    rig.tap("F9");
    assertThat(rig.finish()).containsExactly("/a1");
    rig.down("Esc");
    assertThat(isShown()).isFalse();
    assertThat(plan().taken()).containsExactly(Chord.of(Key.ESCAPE));
    rig.up("Esc");
    assertThat(plan().taken()).isEmpty();
  }

  @Test
  void losingFocusLetsGoOfEverything() {
    KeyPlan idle = rig.logIn().widget().keys();
    rig.down("Win").tap("Backtick").down("Slash").input(new InputEvent.FocusLost());
    assertThat(isShown()).isFalse();
    assertThat(plan()).isEqualTo(idle);
    rig.down("Win").tap("Enter");
    assertThat(rig.finish()).containsExactly("/a1");
  }

  @Test
  void anOpenChatLineKeepsItsKeys() {
    rig.chatLineOpen = true;
    rig.logIn().down("Win").tap("Enter");
    assertThat(plan().whileHeld()).isEmpty();
    assertThat(rig.finish()).isEmpty();
  }

  @Test
  void directKeysFireWithoutThePaletteAndTheHigherBarWins() {
    rig.write("bars/a.xml", "<bar><1><action>/low</action><key>Alt+1</key></1></bar>");
    rig.write(
        "bars/c.xml",
        "<bar><1><action>/high</action><key>alt + 1</key></1>"
            + "<2><action>/held</action><key>Win+2</key></2></bar>");
    rig.logIn().down("1", Modifier.ALT).up("1").tap("1", "2");
    assertThat(plan().taken()).contains(Chord.of(key("1"), Modifier.ALT));
    assertThat(plan().whileHeld()).contains(key("2"));
    rig.down("Win").tap("2");
    assertThat(rig.finish()).containsExactly("/high", "/held");
  }

  @Test
  void theSearchCoversBarsThatAreNotOnShowAndOutlastsTheHold() {
    rig.bar("jobs/blm", "/ma Fire <t>", "/ma Blizzard <t>").logIn();
    rig.down("Win").tap("Slash").up("Win").type("BLÏZx");
    assertThat(plan().takeAll()).isTrue();
    assertThat(rig.texts()).contains("No macro matches");
    rig.tap("Enter", "Backspace", "Enter");
    assertThat(rig.finish()).containsExactly("/ma Blizzard <t>");
    assertThat(plan().takeAll()).isFalse();
    assertThat(isShown()).isFalse();
  }

  @Test
  void labelsRankAboveActions() {
    rig.bar("a", "/p b2 is next").logIn().down("Win").tap("Slash").type("b2").tap("Enter");
    assertThat(rig.finish()).containsExactly("/b2");
  }

  @Test
  void theEditKeyOpensTheEditorOnTheSelectedButton() {
    rig.logIn().down("Win").tap("Up", "Right", "E");
    assertThat(rig.ran).containsExactly(List.of("settings", "Macros"));
    assertThat(rig.widget().takeEditRequest()).isEqualTo(new Slot(2, 2));
    assertThat(rig.widget().takeEditRequest()).isNull();
  }

  @Test
  void aGamepadWorksOnceTurnedOn() {
    assertThat(rig.logIn().widget().wantsGamepad()).isFalse();
    rig.settings("<gamepad>true</gamepad><gamepadButton>leftbumper</gamepadButton>").sm("reload");
    assertThat(rig.widget().wantsGamepad()).isTrue();
    press(Pad.Button.A);
    rig.input(new Pad(Pad.Button.LEFT_BUMPER, true));
    press(Pad.Button.UP, Pad.Button.RIGHT, Pad.Button.A, Pad.Button.X, Pad.Button.A);
    rig.input(new Pad(Pad.Button.LEFT_BUMPER, false));
    assertThat(rig.finish()).containsExactly("/b2", "/echo mod b2");
    assertThat(isShown()).isFalse();
  }

  private void press(Pad.Button... buttons) {
    for (Pad.Button button : buttons) {
      rig.input(new Pad(button, true)).input(new Pad(button, false));
    }
  }
}
