package dev.visor.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.Child;
import dev.visor.VisorCli;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.control.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
  private final List<String> logged = new CopyOnWriteArrayList<>();
  private final Consumer<Log.Entry> listener = this::note;
  private Supervisor supervisor;
  private FutureTask<Void> running;

  @TempDir Path folder;

  /**
   * Takes turns until a file tells it to hang. Its heart beats fast, to run out of patience soon.
   */
  static final class StandInOverlay {
    public static void main(String[] arguments) throws IOException, InterruptedException {
      Path folder = Path.of(arguments[0]);
      ChildJvm.whenDismissed(() -> System.exit(0));
      Log.listen(entry -> System.out.println(entry.text()));
      Heartbeat heartbeat = new Heartbeat(20 * Micros.MILLISECOND);
      heartbeat.noteTurn();
      Files.createFile(folder.resolve("" + ProcessHandle.current().pid()));
      while (!Files.deleteIfExists(folder.resolve("hang"))) {
        heartbeat.noteTurn();
        Thread.sleep(5);
      }
      new CountDownLatch(1).await();
    }
  }

  /** The same for an elevated launcher, whose child has to call the relay. */
  static final class KeptOverlay {
    public static void main(String[] arguments) throws InterruptedException {
      Path folder = Path.of(arguments[0]);
      Threads.daemon(
          "turns",
          new FutureTask<>(
              () -> {
                Heartbeat heartbeat = new Heartbeat(20 * Micros.MILLISECOND);
                heartbeat.noteTurn();
                Files.createFile(folder.resolve("" + ProcessHandle.current().pid()));
                while (true) {
                  heartbeat.noteTurn();
                  Thread.sleep(5);
                }
              }));
      new Standby(new RunFolder(folder), KeptOverlay.class.getName(), journal -> {}, true).run();
    }
  }

  private void note(Log.Entry entry) {
    logged.add(entry.text());
  }

  @BeforeEach
  void start() {
    Log.listen(listener);
    ProcessBuilder overlay =
        ChildJvm.of(StandInOverlay.class, List.of(folder.toString()))
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("output").toFile()));
    supervisor = new Supervisor(overlay, () -> 0);
    running =
        new FutureTask<>(
            () -> {
              supervisor.run();
              return null;
            });
    Threads.daemon("supervisor", running);
  }

  @AfterEach
  void stop() throws Exception {
    supervisor.finish();
    running.get();
    Log.unlisten(listener);
  }

  /** Returns once an overlay other than this one has had its first turn. */
  private long overlayAfter(long old) {
    Await.until(
        () -> "a new overlay after " + logged,
        () ->
            supervisor.overlayPid().stream()
                .anyMatch(pid -> pid != old && Files.exists(folder.resolve("" + pid))));
    assertThat(ProcessHandle.of(old).filter(VisorCli::isRunning)).isEmpty();
    return supervisor.overlayPid().orElseThrow();
  }

  @Test
  void anOverlayWhoseDrawingHangsSaysWhereAndIsReplaced() throws IOException {
    long first = overlayAfter(-1);
    Files.createFile(folder.resolve("hang"));
    overlayAfter(first);
    assertThat(logged).singleElement().asString().contains("has stopped responding");
    assertThat(folder.resolve("output")).content().contains("hangs", "SupervisorTest.java:");
  }

  @Test
  void aFreezeAtTheFirstTurnIsCaughtAndIsNotHeldAgainstTheOverlay() {
    long overlay = overlayAfter(-1);
    // Uses up the quick restarts, so that one more short life would have to wait.
    for (int i = 0; i < 5; i++) {
      Child.signal("KILL", overlay);
      overlay = overlayAfter(overlay);
    }
    logged.clear();
    Child.signal("STOP", overlay);
    overlayAfter(overlay);
    assertThat(logged).singleElement().asString().contains("has stopped responding");
  }

  @Test
  void anElevatedLauncherReplacesAFrozenOverlayAndItsOwnEndCostsOnlyItsRights() throws Exception {
    long own = overlayAfter(-1);
    List<Process> elevatedLauncher = new ArrayList<>();
    supervisor.restartOverlayThrough(
        ElevatedLauncherLink.open(
            new RunFolder(folder),
            (main, words) -> elevatedLauncher.add(ChildJvm.of(main, words).start()),
            KeptOverlay.class,
            List.of(folder.toString())));
    long first = overlayAfter(own);
    Child.signal("STOP", first);
    long second = overlayAfter(first);
    assertThat(elevatedLauncher.get(0).children())
        .extracting(ProcessHandle::pid)
        .containsExactly(second);

    elevatedLauncher.get(0).destroyForcibly().waitFor();
    assertThat(supervisor.overlayPid()).hasValue(second);
    supervisor.restartOverlay();
    overlayAfter(second);
    assertThat(supervisor.hasElevatedLauncher()).isFalse();
    assertThat(logged).last().asString().contains("runs without those rights");
  }

  @Test
  void aNoToWindowsLeavesNoTokenBehind() {
    ElevatedLauncherLink.Elevation refused =
        (main, words) -> {
          throw new IOException("permission was not given");
        };
    assertThatThrownBy(
            () ->
                ElevatedLauncherLink.open(
                    new RunFolder(folder), refused, KeptOverlay.class, List.of()))
        .hasMessage("permission was not given");
    assertThat(folder.resolve("keeper.endpoint")).doesNotExist();
  }
}
