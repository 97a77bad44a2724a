package dev.visor.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Await;
import dev.visor.TestDisplay;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Visor and the game both on X11. */
class X11ScenariosTest extends Scenarios {
  @Override
  Stage stage(TestDisplay display) {
    return new Stage(display, Stage.Platform.LINUX, Stage.Platform.LINUX);
  }

  @AfterEach
  void putTheLayoutBack() {
    stage.display.run("setxkbmap", "us");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "de; /ma \"Blaze\" <t> @zy [ß] ~^|ü",
        "fr; /ja \"Qwaz 123\" <me> é#{m}",
        "jp; /p a_b\\c @[:]",
        "gb; /p \"£\" @#~"
      })
  void typesRightForTheActiveLayout(String layout, String line) {
    stage.display.run("setxkbmap", layout);
    stage.order("palette Win");
    hand.down("Win");
    awaitInput("down LeftWin");

    type(line.replace("\\", "\\\\"));

    game.await("line " + line);
    Stage.awaitEqual(Set.of(), this::keysDownInGame);
  }

  @Test
  void altGrStillTypesWhileThePaletteWatches() {
    stage.display.run("setxkbmap", "de");
    stage.order("palette Win");

    hand.down("RightAlt").tap("Q", "7").up("RightAlt").tap("Enter");

    game.await("line @{");
    assertThat(inputs()).isEmpty();
  }

  @Test
  void capsLockAsTheHoldKeyLocksNothing() {
    stage.order("palette CapsLock");
    hand.down("CapsLock").tap("Enter");
    awaitInput("up Enter");
    type("/Sit");
    hand.up("CapsLock");
    awaitInput("up CapsLock");
    stage.order("blends");
    hand.tap("A", "Enter");

    Stage.awaitEqual(List.of("/Sit", "a"), game::chat);
  }

  @Test
  void theDesktopsThreadSleepsWhileNothingHappens() {
    stage.order("palette Win");
    stage.order("show 200 150 400 300");
    stage.order("paint 10 10 50 50 FFFF0000");
    stage.awaitColour(220, 170, 0xFF0000);
    long[] last = {-1, 0};

    Await.until(
        "a second without a wake-up",
        () -> {
          long wakeUps = wakeUps();
          if (wakeUps != last[0]) {
            last[0] = wakeUps;
            last[1] = System.nanoTime();
          }
          return System.nanoTime() - last[1] > 1_100_000_000L;
        });
  }

  private long wakeUps() {
    try (Stream<Path> threads = Files.list(Path.of("/proc/" + stage.visor.pid() + "/task"))) {
      for (Path thread : threads.filter(X11ScenariosTest::isDesktops).toList()) {
        for (String line : Files.readAllLines(thread.resolve("status"))) {
          if (line.startsWith("voluntary_ctxt_switches")) {
            return Long.parseLong(line.replaceAll("\\D", ""));
          }
        }
      }
      throw new AssertionError("the desktop has no thread");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isDesktops(Path thread) {
    try {
      return Files.readString(thread.resolve("comm")).strip().equals("visor-x11");
    } catch (IOException ended) {
      return false;
    }
  }
}
