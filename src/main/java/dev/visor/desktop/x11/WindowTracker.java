package dev.visor.desktop.x11;

import dev.visor.desktop.GameWindow;
import dev.visor.desktop.WindowMatcher;
import dev.visor.desktop.WindowMatcher.Candidate;
import dev.visor.desktop.WindowQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the game's windows, and knows which events can change the answer. */
final class WindowTracker {
  record View(List<GameWindow> games, boolean visorInFront) {}

  private static final int FOCUS_FOLLOWS_POINTER = 1;
  private static final int DEEPEST_FRAME = 3;
  private static final long OWN_PID = ProcessHandle.current().pid();

  private final XServer server;
  private final IntPredicate isSurface;
  private final Set<Integer> identityProperties;
  private final Set<Integer> stateProperties;
  private final Map<Integer, Candidate> identities = new HashMap<>();
  private List<Integer> clients = List.of();
  private int focused;

  WindowTracker(XServer server, IntPredicate isSurface) {
    this.server = server;
    this.isSurface = isSurface;
    identityProperties = atoms("WM_NAME", "_NET_WM_NAME", "WM_CLASS", "_NET_WM_PID");
    stateProperties =
        atoms(
            "_NET_CLIENT_LIST",
            "_NET_CLIENT_LIST_STACKING",
            "_NET_ACTIVE_WINDOW",
            "_NET_CURRENT_DESKTOP",
            "_NET_SUPPORTING_WM_CHECK",
            "_NET_WM_STATE",
            "WM_STATE",
            "RESOURCE_MANAGER");
    server.listen(server.root, Event.PROPERTY_MASK | Event.SUBSTRUCTURE_MASK | Event.FOCUS_MASK);
  }

  /** Returns whether it is worth looking again. */
  boolean notice(Event event) {
    return switch (event.type()) {
      case Event.PROPERTY ->
          identityProperties.contains(event.subject())
              ? identities.remove(event.window()) != null
              : stateProperties.contains(event.subject());
      case Event.DESTROY -> identities.remove(event.subject()) != null;
      case Event.MAP, Event.UNMAP, Event.REPARENT, Event.CONFIGURE ->
          !isSurface.test(event.subject());
      case Event.FOCUS_IN, Event.FOCUS_OUT ->
          event.focusMode() != Event.MODE_GRAB && event.focusMode() != Event.MODE_UNGRAB;
      case Event.ENTER, Event.LEAVE -> true;
      default -> false;
    };
  }

  View look(WindowQuery query) {
    boolean managed = windowManager().isPresent();
    clients = managed ? listedClients() : searchClients();
    identities.keySet().retainAll(new HashSet<>(clients));
    List<Candidate> others =
        clients.stream()
            .map(window -> identities.computeIfAbsent(window, key -> identify(key, managed)))
            .filter(window -> window.pid() != OWN_PID)
            .toList();
    int target = keyTarget();
    // Where focus follows the pointer, pointing at the overlay is not leaving the game.
    focused = isSurface.test(target) ? focused : target;
    float density = server.density();
    List<GameWindow> games =
        WindowMatcher.select(query, others).stream()
            .flatMap(window -> describe(window, density).stream())
            .toList();
    Candidate inFront = identities.get(focused);
    return new View(games, inFront != null && inFront.pid() == OWN_PID);
  }

  /** The frame of Visor's own window, such as the settings, if that had focus at the last look. */
  int ownFrameInFront() {
    Candidate inFront = identities.get(focused);
    return inFront != null && inFront.pid() == OWN_PID ? frameOf(focused) : XServer.NONE;
  }

  /** The top-level window that a key pressed now would go to, unless the keyboard is grabbed. */
  int keyTarget() {
    int window = server.inputFocus();
    if (window == FOCUS_FOLLOWS_POINTER || window == server.root) {
      window = server.root;
      while (window != XServer.NONE && !isTopLevel(window)) {
        window = server.childUnderPointer(window);
      }
    }
    while (window != XServer.NONE && !isTopLevel(window)) {
      window = server.parent(window);
    }
    return window;
  }

  /** Its name, if one is running that keeps a list of windows. */
  Optional<String> windowManager() {
    String check = "_NET_SUPPORTING_WM_CHECK";
    return server.numbers(server.root, check).stream()
        .filter(window -> server.numbers(window, check).contains(window))
        .findFirst()
        .map(window -> server.text(window, "_NET_WM_NAME"));
  }

  /** The child of the root that holds the window: its frame, or itself. */
  int frameOf(int window) {
    int parent = server.parent(window);
    return parent == server.root || parent == XServer.NONE ? window : frameOf(parent);
  }

  private boolean isTopLevel(int window) {
    return clients.contains(window) || isSurface.test(window);
  }

  private List<Integer> listedClients() {
    List<Integer> stacked = server.numbers(server.root, "_NET_CLIENT_LIST_STACKING");
    return stacked.isEmpty() ? server.numbers(server.root, "_NET_CLIENT_LIST") : stacked;
  }

  private List<Integer> searchClients() {
    List<Integer> found = new ArrayList<>();
    for (int child : server.children(server.root)) {
      if (!server.isUnmanaged(child)) {
        Optional<Integer> framed = framedClient(child, DEEPEST_FRAME);
        if (framed.isPresent() || server.isViewable(child)) {
          found.add(framed.orElse(child));
        }
      }
    }
    return found;
  }

  /** Even the oldest window managers mark the windows in their frames with WM_STATE. */
  private Optional<Integer> framedClient(int window, int depth) {
    if (!server.numbers(window, "WM_STATE").isEmpty()) {
      return Optional.of(window);
    }
    return depth == 0
        ? Optional.empty()
        : server.children(window).stream()
            .flatMap(child -> framedClient(child, depth - 1).stream())
            .findFirst();
  }

  private Candidate identify(int window, boolean managed) {
    // Listening comes before reading, so that no change falls between the two.
    server.listen(
        window,
        Event.PROPERTY_MASK
            | Event.STRUCTURE_MASK
            | Event.FOCUS_MASK
            | (managed ? 0 : Event.CROSSING_MASK));
    String title = server.text(window, "_NET_WM_NAME");
    return new Candidate(
        window,
        title.isEmpty() ? server.text(window, "WM_NAME") : title,
        List.of(server.text(window, "WM_CLASS").split("\0")),
        server.numbers(window, "_NET_WM_PID").stream().findFirst().orElse(0));
  }

  private Optional<GameWindow> describe(Candidate game, float density) {
    int window = (int) game.handle();
    boolean showing =
        server.isViewable(window)
            && !server
                .numbers(window, "_NET_WM_STATE")
                .contains(server.atom("_NET_WM_STATE_HIDDEN"));
    return server
        .area(window)
        .map(
            area ->
                new GameWindow(
                    window,
                    game.title(),
                    game.pid(),
                    area,
                    showing,
                    showing && window == focused,
                    density));
  }

  private Set<Integer> atoms(String... names) {
    return Stream.of(names).map(server::atom).collect(Collectors.toSet());
  }
}
