package dev.visor.overlay;

import dev.visor.desktop.GameWindow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives every game window a seat and its client. There is always one seat, window or not. */
final class Seating {
  private final Supplier<Seat> newSeat;
  private final IntToLongFunction ownerOfPort;
  private final List<Seat> seats = new ArrayList<>();
  private final Map<Integer, Long> pidByConnection = new HashMap<>();
  private Map<Long, Integer> pairs = Map.of();
  private Seat active;
  private boolean findsAllProcesses;

  /** The function gives the process that holds a port, or 0. */
  Seating(Supplier<Seat> newSeat, IntToLongFunction ownerOfPort) {
    this.newSeat = newSeat;
    this.ownerOfPort = ownerOfPort;
    active = newSeat.get();
    seats.add(active);
  }

  List<Seat> seats() {
    return seats;
  }

  /** The seat whose window had focus last. Commands from outside go to it. */
  Seat active() {
    return active;
  }

  @Nullable Seat of(long window) {
    return seats.stream()
        .filter(seat -> seat.window() != null && seat.window().handle() == window)
        .findFirst()
        .orElse(null);
  }

  /** Has the process behind every connection looked for, also where no pairing needs it. */
  void findAllProcesses() {
    findsAllProcesses = true;
  }

  /** Those that hold the clients' connections. None before {@link #findAllProcesses}. */
  Set<Long> processes() {
    Set<Long> found = new HashSet<>(findsAllProcesses ? pidByConnection.values() : Set.of());
    found.remove(0L);
    return found;
  }

  /** The windows come topmost last, and the clients newest last. */
  void update(
      List<GameWindow> windows, List<Client> clients, OverlaySettings settings, boolean shown) {
    pair(windows, clients);
    List<Seat> vacant = new ArrayList<>(seats);
    windows.forEach(window -> vacant.remove(of(window.handle())));
    for (int i = 0; i < windows.size(); i++) {
      GameWindow window = windows.get(i);
      Seat seat = of(window.handle());
      if (seat == null) {
        seat = vacant.isEmpty() ? addSeat() : vacant.remove(0);
      }
      boolean visible =
          shown
              && window.showing()
              && !window.area().isEmpty()
              && (window.focused() || !isCovered(window, windows.subList(i + 1, windows.size())));
      seat.assign(
          window,
          clientOf(pairs.get(window.handle()), clients),
          visible ? settings.picture(window.area()) : null);
      if (window.focused() || active.window() == null || vacant.contains(active)) {
        active = seat;
      }
    }
    Client newest =
        windows.isEmpty() && !clients.isEmpty() ? clients.get(clients.size() - 1) : null;
    vacant.forEach(seat -> seat.assign(null, seat.equals(active) ? newest : null, null));
  }

  private Seat addSeat() {
    Seat seat = newSeat.get();
    seats.add(seat);
    return seat;
  }

  private void pair(List<GameWindow> windows, List<Client> clients) {
    // Looking for a port's owner is slow, and one window with one client needs no evidence.
    boolean wanted = findsAllProcesses || windows.size() * clients.size() > 1;
    List<Pairing.Candidate> candidates = new ArrayList<>();
    for (Client client : clients) {
      long pid =
          wanted
              ? pidByConnection.computeIfAbsent(
                  client.connection(),
                  unused -> ownerOfPort.applyAsLong(client.opened().clientPort()))
              : 0;
      candidates.add(new Pairing.Candidate(client.connection(), pid, client.characterName()));
    }
    pidByConnection.keySet().removeIf(connection -> clientOf(connection, clients) == null);
    pairs = Pairing.pair(windows, candidates, pairs);
  }

  private static @Nullable Client clientOf(@Nullable Integer connection, List<Client> clients) {
    return clients.stream()
        .filter(client -> Integer.valueOf(client.connection()).equals(connection))
        .findFirst()
        .orElse(null);
  }

  private static boolean isCovered(GameWindow window, List<GameWindow> above) {
    return above.stream()
        .anyMatch(other -> other.showing() && !other.area().intersect(window.area()).isEmpty());
  }
}
