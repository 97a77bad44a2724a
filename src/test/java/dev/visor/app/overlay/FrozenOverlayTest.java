package dev.visor.app.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Hand;
import dev.visor.StandInGame;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.app.demo.DemoWindow;
import dev.visor.input.Key;
import dev.visor.scene.PixelRect;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On X11, a grabbed key that nobody answers holds back every later key, in every program. */
class FrozenOverlayTest {
  private static final String TITLE = "Any old window";
  private static final PixelRect AREA = new PixelRect(40, 60, 1280, 720);
  private static final int A_PARTY_LIST = 20_000;

  @TempDir Path home;

  private static void awaitPicture(VisorCli visor) {
    visor.awaitMembers(18);
    Await.until("the overlay to show", () -> visor.ctl("windows").contains("\"visible\":true"));
  }

  /** Again and again, as a key that waited behind Win may count as held with it. */
  private static void awaitKeyboard(Hand hand, StandInGame window, String key) {
    String arrival = "down " + Key.parse(key).orElseThrow().code();
    Await.until(
        () -> key + " to arrive in " + window.log(),
        () -> {
          hand.tap(key);
          return window.log().contains(arrival);
        });
  }

  @Test
  void theKeyboardComesBackAndSoDoesTheParty() {
    try (TestDisplay display = TestDisplay.composited();
        VisorCli visor = new VisorCli(home).on(display);
        Hand hand = new Hand(display)) {
      StandInGame other = StandInGame.open(display, TITLE, new PixelRect(0, 900, 200, 100));
      Child demo = visor.start("demo");
      awaitPicture(visor);
      hand.down("LeftWin").tap("Enter").releaseAll();
      demo.await("proof that Win is grabbed", line -> line.contains("game was sent: /"));
      long frozen = visor.status().get("overlay_pid").getAsLong();

      Child.signal("STOP", frozen);
      hand.tap("LeftWin");
      other.focus();
      awaitKeyboard(hand, other, "K");

      demo.await("the news", line -> line.contains("has stopped responding"));
      display.run("wmctrl", "-a", DemoWindow.TITLE);
      awaitPicture(visor);
      assertThat(visor.status().get("overlay_pid").getAsLong()).isNotEqualTo(frozen);
    }
  }

  @Test
  void aReplayDoesNotStayStopped() {
    Path recording = home.resolve("demo.visor");
    try (TestDisplay display = TestDisplay.composited();
        VisorCli visor = new VisorCli(home).on(display);
        Hand hand = new Hand(display)) {
      Child demo = visor.start("demo", "--headless", "--record", recording);
      visor.awaitMembers(18);
      visor.ctl("quit");
      demo.finish();
      StandInGame game = StandInGame.open(display, TITLE, AREA);
      game.focus();
      Child replay = visor.start("replay", recording, "--window", TITLE, "--from", 600);
      awaitPicture(visor);
      Await.until(
          "the party",
          () -> display.screenshot().countOtherThan(StandInGame.COLOUR, AREA) > A_PARTY_LIST);

      Child.signal("STOP", replay.pid());
      hand.tap("LeftWin");
      awaitKeyboard(hand, game, "K");
      assertThat(game.log()).as("Win is grabbed").doesNotContain("down " + Key.LEFT_WIN.code());
      awaitPicture(visor);

      Child.signal("TSTP", replay.pid());
      replay.await("the answer to Ctrl+Z", line -> line.contains("Not suspended"));

      List<ProcessHandle> guards = ProcessHandle.of(replay.pid()).orElseThrow().children().toList();
      assertThat(guards).hasSize(1);
      replay.kill();
      Await.until("the guard to end", () -> guards.stream().noneMatch(VisorCli::isRunning));
    }
  }
}
