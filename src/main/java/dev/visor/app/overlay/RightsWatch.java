package dev.visor.app.overlay;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.control.RelayRequests;
import dev.visor.desktop.Desktop;
import dev.visor.desktop.GameWindow;
import dev.visor.overlay.Overlay;
import dev.visor.overlay.Seat;
import dev.visor.widget.notice.StandingNotice;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says so over a game's window if Windows keeps Visor's keys from it, and offers the cure. */
final class RightsWatch implements Overlay.TurnListener {
  private static final String SUBJECT = "rights";
  private static final String CAUSE =
      "The game runs as administrator and Visor does not, so Visor's keys and macros cannot reach it.";

  private final Overlay overlay;
  private final Desktop desktop;
  private final StandingNotice warning;
  private final Map<Long, Boolean> outranking = new HashMap<>();

  RightsWatch(Overlay overlay, Desktop desktop, PacketSource source) {
    this.overlay = overlay;
    this.desktop = desktop;
    warning =
        source.isLive()
            ? new StandingNotice(
                Log.Level.WARNING,
                CAUSE + " A restart does not log you out.",
                "Restart as administrator",
                List.of(RelayRequests.RESTART, RelayRequests.ADMIN))
            : StandingNotice.warning(CAUSE + " Start Visor as administrator too.");
  }

  @Override
  public long afterTurn() {
    Set<Long> games = new HashSet<>();
    for (Seat seat : overlay.seats()) {
      GameWindow window = seat.window();
      boolean outranked = false;
      if (window != null) {
        games.add(window.pid());
        outranked = outranking.computeIfAbsent(window.pid(), desktop::outranksVisor);
      }
      seat.stand(SUBJECT, outranked ? warning : null);
    }
    outranking.keySet().retainAll(games);
    return Micros.NEVER;
  }
}
