package dev.visor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.scene.PixelRect;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class TestDisplayTest {
  @Test
  void theStandInShowsItsColourAndLogsTheHand() {
    PixelRect area = new PixelRect(100, 120, 400, 300);
    try (TestDisplay display = TestDisplay.composited()) {
      StandInGame game = StandInGame.open(display, "Game", area);
      game.focus();
      Await.until(
          "the game's colour",
          () -> display.screenshot().countOtherThan(StandInGame.COLOUR, area) == 0);
      assertThat(display.screenshot().rgb(90, 200)).isNotEqualTo(StandInGame.COLOUR);

      new Hand(display).click(110, 140).tap("H", "I", "Enter");

      assertThat(game.await("line hi")).contains("click 10 20", "down 35", "up 35");
    }
  }

  @Test
  void keysDoNotOvertakeAClickThatTheWindowManagerHolds() {
    try (TestDisplay display = TestDisplay.bare()) {
      Child manager = display.startWindowManager();
      StandInGame game = StandInGame.open(display, "Game", new PixelRect(100, 120, 400, 300));
      game.focus();
      Hand hand = new Hand(display).moveTo(110, 140);

      manager.whileFrozen(
          () -> {
            new Thread(() -> hand.click(110, 140).tap("H", "Enter")).start();
            LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
          });

      assertThat(game.await("line h")).containsSubsequence("click 10 20", "down 35");
    }
  }
}
