package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Hand;
import dev.visor.Panels;
import dev.visor.StandInGame;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.game.ffxi.demo.LongPlay;
import dev.visor.scene.PixelRect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server's rules, through {@code visor run} and a real relay. */
class RulesRunTest {
  private static final PixelRect AREA = new PixelRect(40, 60, 1280, 720);

  @TempDir Path home;

  private static Set<String> kindsThatCast(VisorCli visor, LongPlay play) throws IOException {
    Set<String> casters = new HashSet<>();
    for (int beat = 0; beat < 100; beat++) {
      play.play(1);
      play.awaitSameParties(visor);
      JsonObject state = visor.state();
      for (String list : List.of("members", "nearby")) {
        state.getAsJsonArray(list).asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(unit -> unit.get("cast").isJsonObject())
            .forEach(unit -> casters.add(unit.get("kind").getAsString()));
      }
    }
    return casters;
  }

  @Test
  void theAdviceComesOnceAndWithoutRulesMonstersCastsShow() throws IOException {
    try (VisorCli visor = new VisorCli(home).withTable();
        LongPlay play = new LongPlay()) {
      Child first = play.start(visor, "--headless");
      first.await(
          "the advice",
          line -> line.contains("Visor is on nobody's list yet. Ask your server's staff"));
      visor.ctl("quit");
      first.finish();
      Child second = play.start(visor, "--headless");
      play.logIn();
      assertThat(kindsThatCast(visor, play)).contains("player", "mob");
      assertThat(second.lines()).noneMatch(line -> line.contains("nobody's list"));
    }
  }

  @Test
  void rulesThatCannotBeReadStartNothing() throws IOException {
    Path rules = Files.writeString(home.resolve("r.xml"), "<rules>\n<typing>nope</typing></rules>");
    try (VisorCli visor = new VisorCli(home)) {
      assertThat(visor.refusal("run", "--bridge", "--rules", rules))
          .contains("r.xml:2: typing should be");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"run --server 127.0.0.1", "demo"})
  void rulesAgainstSendingRefuseEdits(String command) {
    try (VisorCli visor = new VisorCli(home)) {
      Object[] words = (command + " --headless --rules display-only --edit").split(" ", -1);
      Child refused = visor.start(words);
      assertThat(refused.exitStatus()).isEqualTo(1);
      assertThat(refused.lines()).last().asString().contains("Leave out --edit");
    }
  }

  @Test
  void whatIsTurnedOffStaysOffWhenTheFileGoesAndBothProcessesAreReplaced() throws IOException {
    Path rules =
        Files.writeString(
            home.resolve("r.xml"),
            """
            <rules><name>Ours</name><typing>false</typing><addons>false</addons><monsterCasts>false</monsterCasts>
            <features><alliance1>false</alliance1><pathlog>false</pathlog></features></rules>
            """);
    Files.writeString(
        home.resolve("addons.xml"),
        "<settings><global><autoload>timers</autoload></global></settings>");
    try (TestDisplay display = TestDisplay.managed();
        StandInGame game = StandInGame.open(display, "Game", AREA);
        Hand hand = new Hand(display);
        VisorCli visor = new VisorCli(home).withTable().on(display);
        LongPlay play = new LongPlay()) {
      game.focus();
      play.start(visor, "--window", "Game", "--rules", rules);
      play.logIn();
      play.awaitSameParties(visor);
      Files.delete(rules);
      long overlay = visor.pidOf("overlay");
      visor.run("ctl", "restart", "relay");
      visor.ctl("restart");
      VisorCli.awaitEnd(overlay);
      play.awaitSameParties(visor);

      assertThat(visor.status().get("rules").getAsString()).isEqualTo("Ours");
      Await.until("the lists", () -> Panels.of(visor).panel("alliance2").isPresent());
      assertThat(Panels.of(visor).panel("alliance1")).isEmpty();
      PixelRect row = Panels.of(visor).rows().get("Brannoch");
      hand.click(AREA.x() + row.x() + 9, AREA.y() + row.y() + 9);
      game.await("click " + (row.x() + 9) + " " + (row.y() + 9));
      assertThat(visor.refusal("ctl", "xp", "target", "Brannoch"))
          .contains("\"Ours\" turn off typing");
      assertThat(visor.refusal("ctl", "lua", "load", "triage")).contains("turn off addons");
      assertThat(visor.refusal("ctl", "pl", "start")).contains("turn off pathlog");
      assertThat(kindsThatCast(visor, play)).contains("player").doesNotContain("mob");
      assertThat(game.chat()).isEmpty();
      assertThat(home.resolve("logs/overlay.log")).content().doesNotContain("timers");
    }
  }

  @Test
  void aKnownServersRulesAreToldBeforeItIsCalled() throws IOException {
    // The name leads nowhere, as Java looks it up in this file alone.
    Path hosts = Files.writeString(home.resolve("hosts"), "");
    List<String> launcher =
        List.of(
            "env",
            "JDK_JAVA_OPTIONS=-Djdk.net.hosts.file=" + hosts,
            Path.of("visor").toAbsolutePath().toString());
    try (VisorCli visor = new VisorCli(launcher, home).withTable()) {
      Child run = visor.start("run", "--server", "play.edenxi.com", "--headless");
      assertThat(run.exitStatus()).isOne();
      assertThat(String.join(" ", run.lines()))
          .containsSubsequence(
              "nobody's list", "Eden:", "March 2023", "out of date", "Cannot find --server");
    }
  }
}
