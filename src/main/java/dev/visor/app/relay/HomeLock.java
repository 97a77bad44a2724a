package dev.visor.app.relay;

import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.control.RelayRequests;
import dev.visor.control.RunFolder;
import java.nio.channels.FileChannel;

/** One Visor runs for each home. */
public final class HomeLock {
  private HomeLock() {}

  /** Holds the home until the result is closed. Refuses if another Visor has it, and names it. */
  public static FileChannel claim(Home home) {
    new RunFolder(home.run()).awaitRestart();
    return claimAtOnce(home);
  }

  /** For the relay that is on its way. */
  static FileChannel claimAtOnce(Home home) {
    RunFolder folder = new RunFolder(home.run());
    return folder
        .claim()
        .orElseThrow(
            () ->
                new VisorException(
                    "Visor is already running"
                        + describe(folder)
                        + ". One Visor serves any number of game windows. To end it: visor ctl quit."
                        + " To run a second, set VISOR_HOME to another folder."));
  }

  private static String describe(RunFolder folder) {
    return RelayRequests.statusAt(folder.relay())
        .or(() -> RelayRequests.statusAt(folder.overlay()))
        .map(status -> " (" + status.get("source").getAsString() + ")")
        .orElse("");
  }
}
