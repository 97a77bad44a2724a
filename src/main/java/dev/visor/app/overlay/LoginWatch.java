package dev.visor.app.overlay;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.visor.app.Games;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.desktop.GameWindow;
import dev.visor.game.Game;
import dev.visor.overlay.Overlay;
import dev.visor.overlay.Seat;
import dev.visor.widget.notice.StandingNotice;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Says so over a game's window if its login has gone past Visor. */
final class LoginWatch implements Overlay.TurnListener {
  private static final String SUBJECT = "login";
  private static final long ASK_EVERY = 2 * Micros.SECOND;

  /** A game may open its window a little before it connects. */
  private static final int ANSWERS_TO_BE_SURE = 3;

  private static final String PAST_RELAY =
      "The game is running, but no login has come through Visor, so there is nothing to show."
          + " Close the game, and start it from Visor's start window or with %s as its server.";
  private static final String NO_BRIDGE =
      "The game is running, but Visor's addon has not connected, so there is nothing to show."
          + " Install the bridge, then type %s.";

  private record Answer(int players, StandingNotice warning) {}

  private final Overlay overlay;
  private final PacketSource source;

  /** For each window that has had no login: how often in a row a player was missing. */
  private final Map<Long, Integer> doubts = new HashMap<>();

  private final Set<Long> loggedIn = new HashSet<>();
  private @Nullable CompletableFuture<Answer> question;
  private long askAt = Long.MIN_VALUE;
  private @Nullable StandingNotice warning;

  LoginWatch(Overlay overlay, PacketSource source) {
    this.overlay = overlay;
    this.source = source;
  }

  @Override
  public long afterTurn() {
    Set<Long> windows = new HashSet<>();
    for (Seat seat : overlay.seats()) {
      GameWindow window = seat.window();
      boolean missed = false;
      if (window != null) {
        windows.add(window.handle());
        if (seat.connection() != null) {
          loggedIn.add(window.handle());
        }
        missed =
            !loggedIn.contains(window.handle())
                && doubts.computeIfAbsent(window.handle(), unused -> 0) >= ANSWERS_TO_BE_SURE;
      }
      seat.stand(SUBJECT, missed ? warning : null);
    }
    loggedIn.retainAll(windows);
    doubts.keySet().removeIf(window -> !windows.contains(window) || loggedIn.contains(window));
    if (!doubts.isEmpty()) {
      follow(windows.size());
    }
    return Micros.NEVER;
  }

  /** A player who is still choosing a character is known to the relay alone. */
  private void follow(int windows) {
    CompletableFuture<Answer> asked = question;
    if (asked == null && Micros.monotonic() >= askAt) {
      askAt = Micros.monotonic() + ASK_EVERY;
      question = CompletableFuture.supplyAsync(this::ask, work -> Threads.daemon("status", work));
    } else if (asked != null && asked.isDone()) {
      question = null;
      if (!asked.isCompletedExceptionally()) {
        Answer answer = asked.join();
        warning = answer.warning();
        doubts.replaceAll((window, count) -> answer.players() < windows ? count + 1 : 0);
      }
    }
  }

  private Answer ask() {
    JsonObject status = source.status();
    JsonElement listen = status.get("listen");
    String text =
        listen.isJsonNull()
            ? noBridge(Games.byId(status.get("game").getAsString()))
            : PAST_RELAY.formatted(listen.getAsString());
    return new Answer(status.get("players").getAsInt(), StandingNotice.warning(text));
  }

  private static String noBridge(Game game) {
    return NO_BRIDGE.formatted(requireNonNull(game.addonHosts()).loadCommands());
  }
}
