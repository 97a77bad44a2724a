package dev.visor.app.overlay;

import dev.visor.app.Games;
import dev.visor.app.Logging;
import dev.visor.app.standby.StandbyProcess;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.control.RunFolder;
import dev.visor.launch.Heartbeat;
import dev.visor.launch.Standby;
import dev.visor.overlay.Overlay;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The entry point of the overlay's own process, which the relay's starts and restarts. */
public final class OverlayProcess {
  /** Any status but 0 has the overlay started again. */
  private static final int DIED = 1;

  private OverlayProcess() {}

  public static void main(String[] arguments) {
    Logging.useUtf8();
    Home home = Home.locate();
    Logging.inBackground(home, "overlay");
    OverlayOptions options = OverlayOptions.fromArguments(arguments);
    // First of all, as the relay may die while the overlay is being made.
    CompletableFuture<Overlay> overlay = new CompletableFuture<>();
    Standby standby = standBy(home, options, overlay);
    Threads.daemon("standby", () -> stopWhenDismissed(standby, overlay));
    int status = DIED;
    try {
      status = run(home, options, made -> overlay.complete(withHeartbeat(made)));
    } catch (VisorException failure) {
      Log.error(String.valueOf(failure.getMessage()));
    } catch (InterruptedException | RuntimeException | Error fault) {
      Log.fault("The overlay stopped", fault);
    }
    standby.leave(status == 0);
    Logging.flush();
    System.exit(status);
  }

  /** The feed goes to the overlay as soon as there is one. */
  public static Standby standBy(
      Home home, OverlayOptions options, CompletableFuture<Overlay> overlay) {
    return StandbyProcess.prepare(
        new RunFolder(home.run()),
        Games.byId(options.game()),
        true,
        past -> overlay.join().startAfresh(past),
        event -> overlay.join().accept(event));
  }

  private static void stopWhenDismissed(Standby standby, CompletableFuture<Overlay> overlay) {
    try {
      standby.run();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } finally {
      overlay.join().stop();
    }
  }

  private static Overlay withHeartbeat(Overlay overlay) {
    Heartbeat heartbeat = new Heartbeat();
    // Listeners come before the keys in a turn, so the first sign is given before any key is
    // grabbed.
    overlay.listen(
        () -> {
          heartbeat.noteTurn();
          return Micros.NEVER;
        });
    return overlay;
  }

  public static int run(Home home, OverlayOptions options, Consumer<Overlay> made)
      throws InterruptedException {
    OverlayApp app =
        new OverlayApp(
            home, Games.byId(options.game()), options, new RelaySource(new RunFolder(home.run())));
    made.accept(app.overlay());
    return app.run() ? 0 : DIED;
  }
}
