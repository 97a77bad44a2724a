package dev.visor.desktop.win32;

import dev.visor.desktop.WindowMatcher.Candidate;
import dev.visor.desktop.WindowQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides when to look at the windows. Windows' events make the overlay follow at once, but some
 * come early or never, and Wine sends none, so a timer checks them. For the desktop's thread alone.
 */
final class WindowWatch {
  private static final int GLANCE_MILLIS = 100;
  private static final int SEARCH_MILLIS = 1000;
  private static final int FOREGROUND_CHANGED = 0x3;
  private static final int LOCATION_CHANGED = 0x800B;
  private static final int WINDOW_ITSELF = 0;

  private final MessageLoop loop;
  private final WindowTracker tracker;

  private final Consumer<WindowTracker.View> listener;
  private final User.EventProcedure procedure =
      (hook, event, window, object, child, thread, time) -> onEvent(object);
  private final List<Long> hooks = new ArrayList<>();
  private WindowQuery query;
  private List<Candidate> games = List.of();
  private WindowTracker.@Nullable View view;
  private long inFront;
  private int glances;

  WindowWatch(
      MessageLoop loop,
      WindowTracker tracker,
      WindowQuery query,
      Consumer<WindowTracker.View> listener) {
    this.loop = loop;
    this.tracker = tracker;
    this.query = query;
    this.listener = listener;
  }

  void start() {
    games = tracker.find(query);
    subscribe();
    glance();
  }

  void lookFor(WindowQuery other) {
    query = other;
    search();
    glance();
  }

  private void onEvent(int object) {
    if (object == WINDOW_ITSELF) {
      glance();
    }
  }

  private void tick() {
    if (games.isEmpty() || ++glances % (SEARCH_MILLIS / GLANCE_MILLIS) == 0) {
      search();
    }
    glance();
  }

  private void glance() {
    long now = User.GetForegroundWindow();
    if (now != inFront) {
      inFront = now;
      search();
    }
    WindowTracker.View seen = tracker.look(games);
    if (!seen.equals(view)) {
      view = seen;
      listener.accept(seen);
    }
  }

  private void search() {
    Set<Long> before = processes();
    games = tracker.find(query);
    if (!processes().equals(before)) {
      subscribe();
    }
  }

  /** Only the game's own movements, or every move of the mouse would wake Visor. */
  private void subscribe() {
    hooks.forEach(User::UnhookWinEvent);
    hooks.clear();
    listen(FOREGROUND_CHANGED, 0);
    processes().forEach(pid -> listen(LOCATION_CHANGED, pid));
    loop.every(games.isEmpty() ? SEARCH_MILLIS : GLANCE_MILLIS, this::tick);
  }

  private void listen(int event, long pid) {
    hooks.add(User.SetWinEventHook(event, event, 0, procedure, (int) pid, 0, 0));
  }

  private Set<Long> processes() {
    return games.stream().map(Candidate::pid).collect(Collectors.toSet());
  }
}
