package dev.visor.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Screenshot;
import dev.visor.TestDisplay;
import dev.visor.scene.PixelRect;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Wine hands a Windows program's icon to the same tray. */
class TrayTest {
  private static final int PANEL = 0xFF00FF;
  private static final PixelRect SLOT = new PixelRect(0, 0, 24, 24);
  private static final PixelRect BELOW = new PixelRect(30, 40, 20, 20);

  @Test
  void onX11TheIconWaitsForATrayAndOutlivesIt() throws Exception {
    try (Stage stage =
        new Stage(TestDisplay.managed(), Stage.Platform.LINUX, Stage.Platform.LINUX)) {
      stage.order("tray");
      Child tray = startTray(stage);
      awaitIcon(stage);
      tray.kill();
      stage.awaitColour(12, 12, 0);
      startTray(stage);
      useTheIcon(stage, 98);
    }
  }

  @Test
  void onWindowsTheIconHasItsMenu() throws Exception {
    try (Stage stage =
        new Stage(TestDisplay.managed(), Stage.Platform.WINDOWS, Stage.Platform.WINDOWS)) {
      startTray(stage);
      stage.order("tray");
      useTheIcon(stage, 60);
    }
  }

  private static void useTheIcon(Stage stage, int heightOfQuit) throws Exception {
    awaitIcon(stage);
    stage.hand.click(12, 12);
    stage.visor.await("chose Settings");

    openMenu(stage);
    stage.hand.moveTo(40, heightOfQuit);

    stage.hand.click(40, heightOfQuit);
    assertThat(stage.visor.await("chose Quit")).noneMatch(line -> line.startsWith("chose"));

    stage.order("close");
    Await.until("the icon to go", () -> !showsIcon(stage));
  }

  private static void openMenu(Stage stage) {
    stage.display.run("xdotool", "click", "3");
    Await.until("the menu", () -> stage.display.screenshot().countOtherThan(0, BELOW) > 300);
  }

  private static Child startTray(Stage stage) {
    Child.requireTools("trayer");
    String command =
        "trayer --edge top --align left --widthtype pixel --width 100 --height 24"
            + " --transparent true --alpha 0 --tint 0xFF00FF";
    Child tray = stage.display.start(command.split(" "));
    stage.awaitColour(90, 12, PANEL);
    return tray;
  }

  private static void awaitIcon(Stage stage) {
    Await.until("the icon", () -> showsIcon(stage));
  }

  /** An empty slot has one colour, though not always the panel's. */
  private static boolean showsIcon(Stage stage) {
    Screenshot shot = stage.display.screenshot();
    return IntStream.range(0, SLOT.width() * SLOT.height())
            .map(at -> shot.rgb(at % SLOT.width(), at / SLOT.width()))
            .distinct()
            .count()
        > 20;
  }
}
