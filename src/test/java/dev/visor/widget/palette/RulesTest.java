package dev.visor.widget.palette;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.input.Click;
import dev.visor.rules.ServerRules;
import dev.visor.scene.UnitRow;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesTest {
  @TempDir Path home;

  private Rig within(int lines, String... off) {
    Rig rig = new Rig(home);
    rig.rules = new ServerRules("Ours", "", lines, Set.of(off));
    return rig;
  }

  @Test
  void aMacroThatIsTooLongIsGreyedOutAndSendsNothing() {
    try (Rig rig =
        within(2).bar("default", "/a; wait 0.01; input /b", "/a; input /b; xp hide").logIn()) {
      assertThatThrownBy(() -> rig.sm("run 1 2"))
          .hasMessageContaining("allow 2 lines in a macro, and this has 3");
      rig.sm("run 1 1");
      assertThat(rig.finish()).containsExactly("/a", "/b");

      rig.down("LeftWin").tap("Right");
      assertThat(rig.label("default2").style().color().alpha())
          .isLessThan(rig.label("default1").style().color().alpha());
      assertThat(rig.texts()).anyMatch(text -> text.startsWith("The rules \"Ours\" allow 2 lines"));
    }
  }

  @Test
  void withoutTypingOnlyVisorsOwnCommandsRun() {
    try (Rig rig = within(0, "typing").bar("default", "/a", "//gs c idle", "//xp hide").logIn()) {
      assertThatThrownBy(() -> rig.sm("run 1 1")).hasMessageContaining("turn off typing");
      assertThatThrownBy(() -> rig.sm("run 1 2")).hasMessageContaining("turn off typing");
      rig.sm("run 1 3");
      assertThat(rig.finish()).isEmpty();
      assertThat(rig.ran).containsExactly(List.of("xp", "hide"));
    }
  }

  @Test
  void withoutClickCastingThePointerAimsNothing() {
    String bar =
        "<bar><1><action>/ma Cure <t></action><click>Left</click></1><2><action>/ma Cure <mo></action></2></bar>";
    try (Rig rig = within(0, "clickCasting").write("bars/default.xml", bar).logIn()) {
      UnitRow row = rig.pointAt("Brannoch");
      assertThat(rig.widget().rowClicks()).isEmpty();
      rig.widget().rowClicked(new Click(Set.of(), Click.Button.LEFT), row);
      assertThatThrownBy(() -> rig.sm("run 1 2")).hasMessageContaining("turn off click-casting");
      rig.sm("run 1 1");
      assertThat(rig.finish()).containsExactly("/ma Cure <t>");
    }
  }
}
