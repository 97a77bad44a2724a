package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.visor.Await;
import dev.visor.Hand;
import dev.visor.Panels;
import dev.visor.StandInGame;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.game.ffxi.demo.LongPlay;
import dev.visor.input.Key;
import dev.visor.scene.PixelRect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With no {@code --window}, among windows that only look like the game's. */
class FindingTheGameTest {
  private static final PixelRect AREA = new PixelRect(40, 60, 1280, 720);
  private static final String NO_LOGIN = ".*no login has come through Visor.* 127.0.0.1 .*";

  @TempDir Path home;

  private static List<String> titles(VisorCli visor) {
    return JsonParser.parseString(visor.ctl("windows")).getAsJsonArray().asList().stream()
        .map(window -> window.getAsJsonObject().get("title").getAsString())
        .toList();
  }

  private static boolean isWarned(VisorCli visor) {
    return String.join(" ", Panels.of(visor).texts("notice")).matches(NO_LOGIN);
  }

  @Test
  void theProcessThatLogsInIsTheGameAndALookAlikeKeepsItsWinKey() throws IOException {
    try (TestDisplay display = TestDisplay.managed();
        StandInGame folder = StandInGame.open(display, "FINAL FANTASY XI", AREA);
        StandInGame game = StandInGame.open(display, "Unheard of", AREA);
        Hand hand = new Hand(display);
        VisorCli visor = new VisorCli(home).withTable().on(display);
        LongPlay play = new LongPlay()) {
      // The client's sockets are this process's.
      String pid = Long.toString(ProcessHandle.current().pid());
      display.run(
          "xprop", "-name", "Unheard of", "-f", "_NET_WM_PID", "32c", "-set", "_NET_WM_PID", pid);
      play.start(visor);
      assertThat(titles(visor)).isEmpty();
      play.logIn();
      play.awaitSameParties(visor);
      game.focus();
      Await.until("the party", () -> Panels.of(visor).panel("party").isPresent());
      assertThat(titles(visor)).containsExactly("Unheard of");

      folder.focus();
      Await.until("no party", () -> Panels.of(visor).all().isEmpty());
      hand.tap("LeftWin");
      folder.await("down " + Key.parse("LeftWin").orElseThrow().code());
    }
  }

  @Test
  void aGameThatWentPastTheRelayIsToldSoUntilItLogsIn() throws IOException {
    try (TestDisplay display = TestDisplay.managed();
        StandInGame game = StandInGame.open(display, "Someone", "horizon-loader.exe", AREA);
        VisorCli visor = new VisorCli(home).withTable().on(display);
        LongPlay play = new LongPlay()) {
      game.focus();
      play.start(visor);
      Await.until("the warning", () -> isWarned(visor));
      play.logIn();
      Await.until("it to go", () -> !isWarned(visor));
    }
  }
}
