package dev.visor.overlay;

import dev.visor.desktop.GameWindow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Works out which client plays in which window. */
final class Pairing {
  /**
   * What is known of a client.
   *
   * @param pid the process that holds its socket, or 0
   */
  record Candidate(int connection, long pid, @Nullable String characterName) {}

  private final List<GameWindow> windows;
  private final List<Candidate> candidates;
  private final Map<Long, Integer> pairs = new HashMap<>();

  private Pairing(List<GameWindow> windows, List<Candidate> candidates) {
    this.windows = new ArrayList<>(windows);
    this.candidates = new ArrayList<>(candidates);
  }

  /**
   * The connection for each window's handle, on the best evidence: the same process; the
   * character's name as the title, as Windower and Ashita set it; an earlier pairing; and last,
   * that the newest login happened in the window in front.
   *
   * @param windows the topmost last
   * @param candidates the newest last
   */
  static Map<Long, Integer> pair(
      List<GameWindow> windows, List<Candidate> candidates, Map<Long, Integer> earlier) {
    Pairing pairing = new Pairing(windows, candidates);
    pairing.match((window, client) -> client.pid() != 0 && client.pid() == window.pid());
    pairing.match((window, client) -> window.title().equalsIgnoreCase(client.characterName()));
    pairing.match(
        (window, client) ->
            Integer.valueOf(client.connection()).equals(earlier.get(window.handle())));
    pairing.match((window, client) -> true);
    return pairing.pairs;
  }

  private void match(BiPredicate<GameWindow, Candidate> evidence) {
    for (int c = candidates.size() - 1; c >= 0; c--) {
      for (int w = windows.size() - 1; w >= 0; w--) {
        if (evidence.test(windows.get(w), candidates.get(c))) {
          pairs.put(windows.remove(w).handle(), candidates.remove(c).connection());
          break;
        }
      }
    }
  }
}
