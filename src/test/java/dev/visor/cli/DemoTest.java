package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Hand;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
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
  void aMacroReachesTheStandInGameAndClosingItEndsEverything() {
    try (TestDisplay display = TestDisplay.composited();
        VisorCli visor = new VisorCli(home).on(display);
        Hand hand = new Hand(display)) {
      Child demo = visor.start("demo");
      visor.awaitMembers(18);
      Await.until("the overlay to show", () -> visor.ctl("windows").contains("\"visible\":true"));
      List<ProcessHandle> children =
          ProcessHandle.of(demo.pid()).orElseThrow().descendants().toList();

      hand.down("LeftWin").tap("Enter").releaseAll();
      demo.await("the macro", line -> line.startsWith("The stand-in game was sent: /"));

      display.run("wmctrl", "-c", DemoWindow.TITLE);
      assertThat(demo.exitStatus()).isZero();
      assertThat(children).hasSize(2).noneMatch(VisorCli::isRunning);
      assertThat(home.resolve("supermacro")).doesNotExist();
    }
  }
}
