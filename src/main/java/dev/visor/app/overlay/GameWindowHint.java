package dev.visor.app.overlay;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.desktop.GameWindow;
import dev.visor.desktop.WindowQuery;
import dev.visor.overlay.Overlay;
import dev.visor.overlay.OverlaySettings;
import dev.visor.rules.ServerRules;

/** Tells the player that Visor is waiting for the game's window, and then that it has found it. */
final class GameWindowHint implements Overlay.TurnListener {
  private static final long PATIENCE = 3 * Micros.SECOND;

  private final Overlay overlay;
  private final WindowQuery query;
  private final OverlayOptions options;
  private long remindAt = Micros.monotonic() + PATIENCE;
  private boolean greeted;

  GameWindowHint(Overlay overlay, WindowQuery query, OverlayOptions options) {
    this.overlay = overlay;
    this.query = query;
    this.options = options;
  }

  @Override
  public long afterTurn() {
    if (greeted) {
      return Micros.NEVER;
    }
    GameWindow window = overlay.activeSeat().window();
    if (window != null) {
      greeted = true;
      OverlaySettings settings = overlay.settings().current();
      String keys =
          settings.settingsKey()
              + " opens the settings, and "
              + settings.arrangeKey()
              + " arranges the panels.";
      Log.info("Drawing over \"" + window.title() + "\" while it is in front. " + keys);
      if (!options.rules().equals(ServerRules.NONE)) {
        overlay.hint(options.rules().summary());
      } else if (options.demo()) {
        boolean clicks = overlay.activeSeat().host().catalog().bars() == null;
        overlay.hint(
            (clicks ? "Click a member to cure them. " : "")
                + "Hold the Windows key for macros. "
                + keys);
      }
    } else if (Micros.monotonic() >= remindAt) {
      remindAt = Micros.NEVER;
      Log.info(
          query.titleSuffices()
              ? "Waiting for a window called \""
                  + String.join("\" or \"", query.titles())
                  + "\". Choose another with --window."
              : "Waiting for the game's window. If it is open and logged in, name it with --window.");
    }
    return Micros.NEVER;
  }
}
