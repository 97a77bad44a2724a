package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Hand;
import dev.visor.Screenshot;
import dev.visor.Shared;
import dev.visor.StandInGame;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.scene.PixelRect;
import dev.visor.ui.SettingsWindow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole path, from a real recording to pixels over a window. */
class ReplayDisplayTest {
  private static final PixelRect FIRST = new PixelRect(40, 60, 1280, 720);
  private static final PixelRect SECOND = new PixelRect(700, 380, 1100, 640);
  private static final PixelRect SCREEN = new PixelRect(0, 0, 1920, 1080);
  private static final int A_PARTY_LIST = 20_000;
  private static final String TITLE = "Any old window";

  @TempDir Path home;

  private static Child replay(VisorCli visor) {
    return visor.start(
        "replay",
        Shared.path("ffxi/recordings/alliance.pcap"),
        "--window",
        TITLE,
        "--from",
        47,
        "--speed",
        0);
  }

  private static int drawnOver(TestDisplay display, PixelRect area) {
    return display.screenshot().countOtherThan(StandInGame.COLOUR, area);
  }

  /** Panels cover some of the game, and leave most of it showing. */
  private static void awaitParty(TestDisplay display, PixelRect area) {
    int half = area.width() * area.height() / 2;
    Await.until(
        () -> "a party over " + area + ", not " + drawnOver(display, area) + " pixels",
        () -> {
          int drawn = drawnOver(display, area);
          return drawn > A_PARTY_LIST && drawn < half;
        });
  }

  private static void awaitEmptyDesktop(TestDisplay display, PixelRect area) {
    Await.until(
        "nothing to be left in " + area,
        () -> {
          Screenshot shot = display.screenshot();
          return shot.countOtherThan(shot.rgb(0, 0), area) == 0;
        });
  }

  private static JsonObject window(VisorCli visor) {
    return JsonParser.parseString(visor.ctl("windows")).getAsJsonArray().get(0).getAsJsonObject();
  }

  @Test
  void thePartyFollowsTheWindowAndLetsClicksThrough() throws IOException {
    try (TestDisplay display = TestDisplay.composited();
        VisorCli visor = new VisorCli(home).withTable().on(display);
        Hand hand = new Hand(display)) {
      StandInGame game = StandInGame.open(display, TITLE, FIRST);
      game.focus();
      Child replay = replay(visor);
      visor.awaitMembers(18);
      awaitParty(display, FIRST);

      hand.click(FIRST.x() + 640, FIRST.y() + 300);
      game.await("click 640 300");
      assertThat(game.hasFocus()).isTrue();

      game.place(SECOND);
      awaitParty(display, SECOND);
      awaitEmptyDesktop(display, new PixelRect(0, 0, SECOND.x() - 20, 1080));

      visor.ctl("hide");
      Await.until("the overlay to hide", () -> drawnOver(display, SECOND) == 0);
      visor.ctl("hide", "off");
      awaitParty(display, SECOND);

      game.minimize();
      awaitEmptyDesktop(display, SCREEN);
      game.focus();
      awaitParty(display, SECOND);

      game.close();
      awaitEmptyDesktop(display, SCREEN);
      StandInGame.open(display, TITLE, FIRST).focus();
      awaitParty(display, FIRST);

      visor.ctl("quit");
      assertThat(replay.exitStatus()).isZero();
    }
  }

  @Test
  void withoutACompositorTheGameStillShowsAndNothingIsRedrawnInVain() throws IOException {
    try (TestDisplay display = TestDisplay.managed();
        VisorCli visor = new VisorCli(home).withTable().on(display)) {
      StandInGame.open(display, TITLE, FIRST).focus();
      replay(visor);
      visor.awaitMembers(18);
      awaitParty(display, FIRST);

      // Each command makes the widgets draw again. Once the bars have settled, no frame follows.
      Await.until(
          "fifty drawings in a row without a frame",
          () -> {
            long before = window(visor).get("frames").getAsLong();
            IntStream.range(0, 50).forEach(unused -> visor.ctl("help"));
            return window(visor).get("frames").getAsLong() == before;
          });
    }
  }

  @Test
  void theHotkeyOpensTheSettingsAboveTheOverlay() throws IOException {
    try (TestDisplay display = TestDisplay.managed();
        VisorCli visor = new VisorCli(home).withTable().on(display);
        Hand hand = new Hand(display)) {
      StandInGame.open(display, TITLE, FIRST).focus();
      replay(visor);
      awaitParty(display, FIRST);

      hand.down("LeftCtrl").down("LeftShift").tap("O").releaseAll();
      Await.until(
          "the settings window",
          () -> display.run("wmctrl", "-l").toString().contains(SettingsWindow.TITLE));
      Await.until(
          "the settings to lie above the overlay",
          () -> {
            String topmostFirst = display.run("xwininfo", "-root", "-tree").toString();
            return topmostFirst.indexOf(SettingsWindow.TITLE)
                < topmostFirst.indexOf("Visor overlay");
          });
    }
  }
}
