package dev.visor.app.relay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import dev.visor.VisorCli;
import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.cli.Main;
import dev.visor.game.ffxi.demo.LongPlay;
import dev.visor.render.TestJvm;
import dev.visor.world.World;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors on the thread that forwards, in a real relay whose log is made to throw them. */
class RelayErrorsTest {
  @TempDir Path home;

  /** As {@code visor}, but each line of input names a fault for the relay's thread. */
  static final class Faulty {
    public static void main(String[] arguments) {
      Threads.daemon(
          "faults",
          () ->
              new BufferedReader(new InputStreamReader(System.in, UTF_8))
                  .lines()
                  .forEach(Faulty::cause));
      Main.main(arguments);
    }

    private static void cause(String fault) {
      if (fault.equals("memory")) {
        List<long[]> hoard = new ArrayList<>();
        while (hoard.add(new long[1 << 20])) {
          Thread.onSpinWait();
        }
      }
      Log.listen(
          entry -> {
            if (entry.text().contains("could not be decoded")) {
              throw new NoClassDefFoundError("dev/visor/Gone");
            }
          });
      System.out.println("armed");
    }
  }

  private VisorCli faulty() throws IOException {
    List<String> launcher = new ArrayList<>(TestJvm.command(Faulty.class));
    launcher.add(1, "-Xmx64m");
    return new VisorCli(launcher, home).withTable();
  }

  @ParameterizedTest
  @CsvSource({"class, NoClassDefFoundError", "memory, OutOfMemoryError"})
  void theProcessIsReplacedAndPlayGoesOn(String fault, String error) throws IOException {
    try (VisorCli visor = faulty();
        LongPlay play = new LongPlay()) {
      Child run = play.start(visor, "--headless");
      play.logIn();
      play.awaitSameParties(visor);
      run.tell(fault);
      if (fault.equals("class")) {
        run.await("armed");
        play.sendNoise();
      }

      VisorCli.awaitEnd(run.pid());
      assertThat(visor.pidOf("relay")).isNotEqualTo(run.pid());
      assertThat(home.resolve("logs/relay.log")).content().contains(error);
      play.playUntil(World.Phase.ZONING);
      play.awaitSameParties(visor);
    }
  }
}
