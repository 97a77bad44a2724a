package dev.visor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.scene.PixelRect;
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
}
