package dev.visor.widget.palette;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.widget.palette.files.Bar;
import dev.visor.widget.palette.files.MacroCheck;
import dev.visor.widget.palette.files.Samples;
import dev.visor.world.World;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfilesTest {
  private Rig rig;

  @BeforeEach
  void open(@TempDir Path home) {
    rig = new Rig(home);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private List<String> bars() {
    return rig.widget().folder().bars().stream().map(Bar::name).toList();
  }

  private void awaitText(String part) {
    Await.until(
        () -> part + " in " + rig.sm("list"),
        () -> {
          rig.widget().reloadChangedFiles();
          return rig.sm("list").contains(part);
        });
  }

  @Test
  void theFirstLoginMakesWorkingFiles() {
    rig.logIn();
    assertThat(bars()).containsExactly("default.xml");
    assertThat(MacroCheck.settings(rig.data("settings.xml"))).isEmpty();
    assertThat(MacroCheck.profile(rig.data("profiles/Ayame.xml"))).isEmpty();
    assertThat(MacroCheck.profile(rig.data("profiles/Ayame_WHM.xml"))).isEmpty();
    assertThat(MacroCheck.bar(rig.data("bars/default.xml"))).isEmpty();
    assertThat(rig.warnings).isEmpty();
  }

  @Test
  void theDemosBarsAreSoundAndNameKnownActions() {
    Samples.installDemo(rig.home(), "Ayame", null);
    rig.logIn();
    assertThat(bars()).hasSize(3).allMatch(b -> MacroCheck.bar(rig.data("bars/" + b)).isEmpty());
    assertThat(rig.widget().folder().bars())
        .flatMap(bar -> bar.buttons().values())
        .flatMap(button -> (button.action() + "\n" + button.modAction()).lines().toList())
        .filteredOn(line -> line.matches("/(ma|ja|ws) .*"))
        .isNotEmpty()
        .allMatch(line -> rig.catalog().actionOf(line) != null);
  }

  @Test
  void barsFollowTheCharacterAndJob() {
    rig.profile("Ayame", "one", "two").profile("Ayame_WHM", "whm").profile("Zeid", "zeid");
    rig.profile("Ayame_WHM_WAR", "whmwar").profile("Ayame_RDM", "rdm");
    rig.logIn();
    assertThat(bars()).containsExactly("one", "two", "whm");
    rig.logIn("Ayame", Rig.WHM, Rig.WAR);
    assertThat(bars()).containsExactly("one", "two", "whmwar");
    rig.logIn("Ayame", Rig.RDM, 0);
    assertThat(bars()).containsExactly("one", "two", "rdm");
    rig.phase = World.Phase.ZONING;
    rig.self = null;
    rig.draw();
    assertThat(bars()).containsExactly("one", "two", "rdm");
    rig.phase = World.Phase.LOGGED_OUT;
    rig.draw();
    assertThat(bars()).isEmpty();
    rig.logIn("Zeid", Rig.WAR, 0);
    assertThat(bars()).containsExactly("zeid");
  }

  @Test
  void namesAreFoundAsWindowsFindsThem() {
    rig.bar("Jobs/Whm", "/found").profile("ayame", "jobs\\WHM.XML", "jobs/whm").logIn();
    rig.sm("run 1 1");
    rig.sm("run 2 1");
    assertThat(rig.finish()).containsExactly("/found", "/found");
    assertThat(rig.data("profiles/Ayame.xml")).doesNotExist();
  }

  @Test
  void aMissingOrBrokenBarCostsOnlyItself() {
    rig.write("bars/broken.xml", "<bar>\n<1><action>/a").bar("good", "/good");
    rig.profile("Ayame", "missing.xml", "broken.xml", "../settings.xml", "good.xml").logIn();
    rig.down("Win").tap("Enter", "Up", "Enter");
    assertThat(rig.finish()).containsExactly("/good", "/good");
    assertThat(rig.texts()).anyMatch(text -> text.startsWith("broken.xml:2: "));
    assertThatThrownBy(() -> rig.sm("run 1 1")).hasMessageContaining("missing.xml is not in");
    assertThat(rig.sm("reload")).startsWith("Bars loaded: 1 of 4.");
  }

  @Test
  void filesReloadWhenSavedAndABrokenSaveKeepsTheButtons() {
    rig.bar("a", "/first").profile("Ayame", "a.xml").logIn();
    assertThat(rig.widget().reloadChangedFiles()).isFalse();
    rig.bar("a", "/the second");
    awaitText("/the second");
    rig.write("bars/a.xml", "<bar><1>");
    awaitText("a.xml:1");
    assertThat(rig.sm("list")).contains("/the second");
    rig.profile("Ayame_WHM_RDM", "late.xml");
    awaitText("late.xml is not");
    rig.bar("Late", "/late");
    awaitText("/late");
  }

  @Test
  void createBarMakesAsManyButtonsAsAreShown() {
    rig.settings("<buttonCount>3</buttonCount>").sm("c b My Bar");
    assertThat(rig.read("bars/my bar.xml")).contains("<3>", "<modAction>").doesNotContain("<4>");
    assertThatThrownBy(() -> rig.sm("create bar MY BAR.xml")).hasMessageContaining("exists");
    assertThatThrownBy(() -> rig.sm("create bar")).hasMessageContaining("sm create bar NAME");
  }
}
