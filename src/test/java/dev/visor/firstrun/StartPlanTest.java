package dev.visor.firstrun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.Home;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.game.ffxi.ashita.Ashita;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartPlanTest {
  private static final GameChoice GAME =
      new GameChoice(
          "ffxi",
          "",
          new Ffxi().options(),
          null,
          null,
          null,
          chosen -> false,
          new Ashita(),
          new Ffxi().rulesRead());

  @TempDir Path folder;

  private StartPlan plan(String command, String server, Map<String, String> options)
      throws IOException {
    Path boot = Files.createDirectories(folder.resolve("config/boot")).resolve("a.ini");
    Files.write(folder.resolve("Ashita-cli.exe"), new byte[0]);
    Files.writeString(boot, "[ashita.boot]\nfile = pol.exe\ncommand = " + command);
    return StartPlan.of(
        new Profile("", "ffxi", false, server, "", options, boot.toString(), true),
        GAME,
        new Home(folder));
  }

  @Test
  void theBootProfileTellsServerAndPortsAndIsReadAtEachStart() throws IOException {
    StartPlan plan =
        plan(
            "--server play.edenxi.com --dataport 2 --hairpin --pass s3cret",
            "",
            Map.of("--rules", "display-only"));
    assertThat(plan.arguments())
        .containsExactly(
            "run",
            "--game",
            "ffxi",
            "--server=play.edenxi.com",
            "--rules=display-only",
            "--dataport=2",
            "--hairpin");
    assertThat(plan.advice().paragraphs()).anyMatch(text -> text.startsWith("Eden:"));

    ProfileFile file = new ProfileFile(new Home(folder));
    file.save(Profile.blank("ffxi"), plan.profile());
    assertThat(file.read().preferred()).contains(plan.profile());
    assertThat(folder.resolve("profiles.xml"))
        .content()
        .contains("<lastProfile>a.ini in " + folder + "<")
        .doesNotContain("edenxi");
  }

  @Test
  void aTypedServerWinsAndOneOnThisComputerMovesTheRelay() throws IOException {
    assertThat(plan("--server 127.0.0.1", "a.test", Map.of()).arguments())
        .endsWith("--server=a.test");
    assertThat(plan("--server localhost", "", Map.of()).arguments())
        .endsWith("--server=localhost", "--listen=127.0.0.3");
  }

  @Test
  void rulesThatAreGoneStopTheStart() {
    assertThatThrownBy(() -> plan("--server a.test", "", Map.of("--rules", "gone.xml")))
        .hasMessageContaining("no file of rules");
  }
}
