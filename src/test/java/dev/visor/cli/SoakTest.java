package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Six clients in six windows play at full speed. What the processes hold after the first half must
 * be what they hold at the end. {@code -Dvisor.soak.hours=8} gives each client eight hours.
 */
class SoakTest {
  private static final int CLIENTS = 6;
  private static final double HOURS =
      Double.parseDouble(System.getProperty("visor.soak.hours", "1.34"));

  /** Few enough that the overlay reads every packet, where it would else skip to the journal. */
  private static final int BEATS_AT_ONCE = 500;

  private static final int TURNS_BETWEEN_LOOKS = 4;
  private static final int BEATS_WATCHED = 25;

  /** In every window's picture, and below the messages. */
  private static final PixelRect PARTY_LIST = new PixelRect(240, 400, 1000, 340);

  @TempDir Path home;

  /** The heap is what survives a collection. The bitmaps are what textures are made from. */
  private record Held(long heapKib, long residentKib, long threads, long handles, long bitmaps) {
    static Held by(long pid) throws IOException {
      String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
      List<String> classes =
          new Child(Map.of(), List.of(jcmd, "" + pid, "GC.class_histogram")).finish();
      Path process = Path.of("/proc/" + pid);
      List<String> status = Files.readAllLines(process.resolve("status"));
      return new Held(
          column(classes, "Total.*", 2) / 1024,
          column(status, "VmRSS.*", 1),
          column(status, "Threads.*", 1),
          process.resolve("fd").toFile().list().length,
          column(classes, ".* dev.visor.render.Bitmap", 1));
    }

    private static long column(List<String> lines, String row, int index) {
      return lines.stream()
          .filter(line -> line.matches(row))
          .mapToLong(line -> Long.parseLong(line.strip().split("\\s+", -1)[index]))
          .sum();
    }
  }

  @Test
  void nothingGrows() throws IOException {
    try (TestDisplay display = TestDisplay.composited();
        VisorCli visor = new VisorCli(home).withTable().on(display);
        LongPlay play = new LongPlay()) {
      play.start(visor);
      List<StandInGame> windows = new ArrayList<>();
      for (int i = 0; i < CLIENTS; i++) {
        play.logIn();
        windows.add(
            StandInGame.open(
                display, "FINAL FANTASY XI", "xiloader.exe", new PixelRect(40 * i, 40, 1280, 720)));
      }
      JsonObject status = visor.status();
      List<Long> pids =
          List.of(status.get("relay_pid").getAsLong(), status.get("overlay_pid").getAsLong());
      List<List<Held>> halves = new ArrayList<>();
      for (int half = 0; half < 2; half++) {
        for (int turn = 0; turn * BEATS_AT_ONCE < HOURS * LongPlay.BEATS_PER_HOUR / 2; turn++) {
          windows.get(turn % CLIENTS).focus();
          play.play(BEATS_AT_ONCE);
          play.awaitSameParties(visor);
          if (turn % TURNS_BETWEEN_LOOKS == 0) {
            for (StandInGame window : windows) {
              window.focus();
              watch(play, visor, display);
            }
          }
        }
        halves.add(List.of(Held.by(pids.get(0)), Held.by(pids.get(1))));
      }
      System.out.println(
          play.zoneChanges() + " zone changes. Relay and overlay, after each half: " + halves);

      assertThat(visor.status().get("overlay_pid")).isEqualTo(status.get("overlay_pid"));
      assertThat(visor.status().getAsJsonObject("counters").get("datagrams_undecoded").getAsInt())
          .isZero();
      assertThat(halves.get(0).get(1).bitmaps()).as("the lists were drawn").isGreaterThan(100);
      for (int process = 0; process < pids.size(); process++) {
        Held before = halves.get(0).get(process);
        Held after = halves.get(1).get(process);
        assertThat(after.heapKib())
            .as("heap in %s", halves)
            .isLessThan(before.heapKib() * 5 / 4 + 512);
        assertThat(after.residentKib())
            .as("memory in %s", halves)
            .isLessThan(before.residentKib() * 5 / 4);
        assertThat(after.bitmaps())
            .as("bitmaps in %s", halves)
            .isLessThanOrEqualTo(before.bitmaps() * 5 / 4);
        assertThat(after.threads())
            .as("threads in %s", halves)
            .isLessThanOrEqualTo(before.threads() + 2);
        assertThat(after.handles())
            .as("handles in %s", halves)
            .isLessThanOrEqualTo(before.handles() + 2);
      }
    }
  }

  /**
   * The lists hide for three seconds after a change of zone, which at full speed is nearly always.
   * So this waits for them, and then gives the overlay a turn after each beat.
   */
  private static void watch(LongPlay play, VisorCli visor, TestDisplay display) throws IOException {
    play.awaitSameParties(visor);
    Await.until(
        "the lists",
        () -> display.screenshot().countOtherThan(StandInGame.COLOUR, PARTY_LIST) > 5000);
    for (int beat = 0; beat < BEATS_WATCHED; beat++) {
      play.play(1);
      visor.ctl("windows");
    }
  }
}
