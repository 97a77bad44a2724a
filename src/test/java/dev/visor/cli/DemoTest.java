package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Hand;
import dev.visor.Panels;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.app.demo.DemoWindow;
import dev.visor.scene.PixelRect;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  @TempDir Path home;

  @Test
  void withoutADisplayItPrintsTheTableAndSaysWhy() {
    try (VisorCli visor = new VisorCli(home)) {
      Child demo = visor.start("demo");
      demo.await(
          "the reason", line -> line.contains("nothing can be drawn") && line.contains("DISPLAY"));
      visor.awaitMembers(18);
      String last =
          visor
              .state()
              .getAsJsonArray("members")
              .get(17)
              .getAsJsonObject()
              .get("name")
              .getAsString();
      demo.await("the last member's row", line -> line.contains(last));

      assertThat(visor.refusal("demo")).contains("already running (demo)");
      visor.run("ctl", "quit");
      assertThat(demo.exitStatus()).isZero();
      assertThat(visor.refusal("ctl", "state")).contains("not running");
    }
  }

  @Test
  void aKilledOverlayComesBackWithTheParty() {
    try (VisorCli visor = new VisorCli(home)) {
      visor.start("demo", "--headless");
      visor.awaitMembers(18);
      JsonObject before = visor.status();

      ProcessHandle overlay = ProcessHandle.of(before.get("overlay_pid").getAsLong()).orElseThrow();
      overlay.destroyForcibly();
      overlay.onExit().join();

      visor.awaitMembers(18);
      JsonObject after = visor.status();
      assertThat(after.get("overlay_pid")).isNotEqualTo(before.get("overlay_pid"));
      assertThat(after.get("relay_pid")).isEqualTo(before.get("relay_pid"));
      assertThat(after.getAsJsonObject("counters").get("logins").getAsInt()).isEqualTo(1);
    }
  }

  @Test
  void aMacroAndAClickedCureReachTheStandInGameAndClosingItEndsEverything() {
    try (TestDisplay display = TestDisplay.composited();
        VisorCli visor = new VisorCli(home).on(display);
        Hand hand = new Hand(display)) {
      Child demo = visor.start("demo");
      visor.awaitMembers(18);
      Await.until("the overlay to show", () -> visor.ctl("windows").contains("\"visible\":true"));

      hand.down("LeftWin").tap("Up", "Up", "Left", "Left", "Left", "Enter").releaseAll();
      demo.await("The stand-in game was sent: /heal");

      JsonObject window =
          JsonParser.parseString(visor.ctl("windows")).getAsJsonArray().get(0).getAsJsonObject();
      Await.until("the party", () -> Panels.of(visor).rows().containsKey("Kirumi"));
      PixelRect row = Panels.of(visor).rows().get("Kirumi");
      hand.down("W")
          .click(
              window.get("x").getAsInt() + row.x() + 50, window.get("y").getAsInt() + row.y() + 10);
      demo.await("The stand-in game was sent: /ma \"Cure III\" Kirumi");
      Await.until(
          () -> "the cure to be taken: " + Panels.of(visor).texts("palette"),
          () ->
              String.join(" ", Panels.of(visor).texts("palette.clicks"))
                  .contains("Cure III taken"));
      hand.releaseAll();
      List<ProcessHandle> children = ProcessHandle.of(demo.pid()).orElseThrow().children().toList();

      display.run("wmctrl", "-c", DemoWindow.TITLE);
      assertThat(demo.exitStatus()).isZero();
      assertThat(children).hasSize(2).noneMatch(VisorCli::isRunning);
      assertThat(home.resolve("supermacro")).doesNotExist();
    }
  }
}
