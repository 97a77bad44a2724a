package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.StandInGame;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.game.ffxi.demo.LongPlay;
import dev.visor.scene.PixelRect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Things break around a real {@code visor run}, while every datagram must still get through. */
class FaultsTest {
  /** Far more than the feed and the sockets can hold for a reader that has stopped. */
  private static final int FLOOD = 12_000;

  @TempDir Path home;

  private static void command(Object... words) {
    new Child(Map.of(), Stream.of(words).map(String::valueOf).toList()).finish();
  }

  @Test
  void aFrozenOverlayHoldsNothingUpAndIsReplaced() throws IOException {
    try (VisorCli visor = new VisorCli(home).withTable();
        LongPlay play = new LongPlay()) {
      Child run = play.start(visor, "--headless");
      play.logIn();
      play.awaitSameParties(visor);
      long first = visor.pidOf("overlay");

      Child.signal("STOP", first);
      play.play(FLOOD);
      run.await("the news", line -> line.contains("has stopped responding"));
      VisorCli.awaitEnd(first);
      play.awaitSameParties(visor);

      long second = visor.pidOf("overlay");
      Child.signal("STOP", second);
      visor.ctl("restart");
      play.play(100);
      VisorCli.awaitEnd(second);
      play.awaitSameParties(visor);
    }
  }

  @Test
  void restartWithAnUnknownWordRestartsTheOverlayAsReleased() throws IOException {
    try (VisorCli visor = new VisorCli(home).withTable();
        LongPlay play = new LongPlay()) {
      play.start(visor, "--headless");
      play.logIn();
      play.awaitSameParties(visor);
      long first = visor.pidOf("overlay");

      visor.ctl("restart", "overlay");

      VisorCli.awaitEnd(first);
      play.awaitSameParties(visor);
      assertThat(visor.pidOf("overlay")).isNotEqualTo(first);
    }
  }

  @Test
  void playGoesOnWhenTheDisplayServerGoesAway() throws IOException {
    try (TestDisplay display = TestDisplay.composited();
        VisorCli visor = new VisorCli(home).withTable().on(display);
        LongPlay play = new LongPlay()) {
      Child run = play.start(visor);
      StandInGame.open(display, "FINAL FANTASY XI", "xiloader.exe", new PixelRect(0, 40, 1280, 720))
          .focus();
      play.logIn();
      play.awaitSameParties(visor);
      Await.until("the overlay to show", () -> visor.ctl("windows").contains("\"visible\":true"));

      display.stopServer();
      play.play(500);
      run.await("the news", line -> line.contains("The connection is not affected"));
      play.play(500);
      assertThat(visor.status().get("players").getAsInt()).isEqualTo(1);
    }
  }

  /** A limit on the size of files stands in for the full disk, as it needs no special rights. */
  @Test
  void aFullDiskCostsNoSettingAndNoDatagram() throws IOException {
    Path settings = home.resolve("xivparty/data/settings.xml");
    Path recording = home.resolve("play.visor");
    try (VisorCli visor = new VisorCli(home).withTable();
        LongPlay play = new LongPlay()) {
      Child run = play.start(visor, "--headless", "--record", recording);
      String name = play.logIn();
      play.awaitSameParties(visor);
      visor.ctl("xp", "layout", "classic");
      String saved = Files.readString(settings);
      assertThat(saved).contains("classic");
      Await.until("the recording", () -> recording.toFile().length() > 2000);

      List<Long> processes = List.of(run.pid(), visor.pidOf("overlay"));
      processes.forEach(pid -> command("prlimit", "--fsize=20:", "--pid", pid));
      Child change = visor.start("ctl", "xp", "layout", "healer");
      change.exitStatus();
      assertThat(change.lines() + "" + run.lines()).contains(settings.toString());
      play.play(500);
      run.await("the news", line -> line.contains("The recording has stopped"));
      play.awaitSameParties(visor);
      assertThat(settings).hasContent(saved);
      assertThat(settings.getParent().toFile().list()).noneMatch(each -> each.endsWith(".tmp"));
      assertThat(visor.run("decode", recording)).contains(name);

      processes.forEach(pid -> command("prlimit", "--fsize=unlimited:", "--pid", pid));
      visor.ctl("xp", "layout", "healer");
      assertThat(settings).content().contains("healer");
    }
  }
}
