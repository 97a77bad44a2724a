package dev.visor.app.relay;

import dev.visor.app.overlay.OverlayOptions;
import dev.visor.app.overlay.OverlayProcess;
import dev.visor.base.Failures;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Platform;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.base.WindowsRights;
import dev.visor.control.RunFolder;
import dev.visor.firstrun.ProfileFile;
import dev.visor.launch.ChildJvm;
import dev.visor.launch.ElevatedLauncherLink;
import dev.visor.launch.Supervisor;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * {@code restart admin}: gives the overlay an administrator's rights. The relay goes on as it is.
 */
final class AdministratorRestart {

  private final Home home;
  private final OverlayOptions options;
  private final Supervisor supervisor;
  private final AtomicBoolean asking = new AtomicBoolean();

  AdministratorRestart(Home home, OverlayOptions options, Supervisor supervisor) {
    this.home = home;
    this.options = options;
    this.supervisor = supervisor;
  }

  boolean isDone() {
    return Platform.WINDOWS && (supervisor.hasElevatedLauncher() || !WindowsRights.canBeRaised());
  }

  /** Returns at once, as the user may take minutes to answer Windows. */
  String begin() {
    if (!Platform.WINDOWS) {
      throw new VisorException("Only on Windows does Visor need an administrator's rights.");
    }
    if (isDone()) {
      return "Visor runs as administrator already.";
    }
    if (asking.compareAndSet(false, true)) {
      Threads.daemon("rights", this::ask);
    }
    return "Windows asks for your permission. You stay logged in.";
  }

  private void ask() {
    try {
      supervisor.restartOverlayThrough(
          ElevatedLauncherLink.open(
              new RunFolder(home.run()),
              ChildJvm::startAsAdministrator,
              OverlayProcess.class,
              options.toArguments()));
      Log.info("The overlay is restarted as administrator. The connection is not affected.");
      ProfileFile.rememberAdministrator(home);
    } catch (IOException refusal) {
      Log.warn("Visor was not restarted as administrator: " + Failures.reason(refusal) + ".");
    } catch (VisorException unsaved) {
      Log.warn("The profile will not remember that. " + unsaved.getMessage());
    } finally {
      asking.set(false);
    }
  }
}
