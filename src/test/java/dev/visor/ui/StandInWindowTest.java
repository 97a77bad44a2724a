package dev.visor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Hand;
import dev.visor.TestDisplay;
import dev.visor.render.TestJvm;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class StandInWindowTest {
  private static final String TITLE = "Stand-in";

  static final class Game {
    public static void main(String[] arguments) {
      AtomicReference<StandInWindow> window = new AtomicReference<>();
      window.set(
          new StandInWindow(
              TITLE,
              line -> {
                System.out.println("got " + line);
                window.get().setNight(line.equals("n"));
                if (line.equals("q")) {
                  window.get().stop();
                }
              }));
      window
          .get()
          .print("シャントット: 100% ## of a line so long that it has to wrap at the pane's edge");
      window.get().run();
    }
  }

  @Test
  void handsOverEachLineAndChangesItsLandscape() {
    try (TestDisplay display = TestDisplay.managed();
        Hand hand = new Hand(display)) {
      Child game = display.start(Map.of(), TestJvm.command(Game.class));
      Await.until("the day's sky", () -> skyBrightness(display) > 150);
      hand.click(960, 540);

      hand.tap("X", "Escape", "A", "B", "C", "Backspace", "Enter");
      game.await("got ab");
      // GLFW drops a key's second press within one millisecond, so each Enter waits for the last.
      hand.tap("N", "Enter");
      game.await("got n");
      Await.until("the night's sky", () -> skyBrightness(display) < 120);

      hand.tap("Q", "Enter");
      assertThat(game.finish()).endsWith("got ab", "got n", "got q");
    }
  }

  private static int skyBrightness(TestDisplay display) {
    return display.screenshot().rgb(960, 170) & 0xFF;
  }
}
