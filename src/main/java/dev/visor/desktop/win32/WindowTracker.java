package dev.visor.desktop.win32;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import dev.visor.desktop.GameWindow;
import dev.visor.desktop.WindowMatcher;
import dev.visor.desktop.WindowMatcher.Candidate;
import dev.visor.desktop.WindowQuery;
import dev.visor.scene.PixelRect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the game's windows, which is slow, and looks where they are, which is quick. */
final class WindowTracker {
  record View(List<GameWindow> games, boolean visorInFront) {}

  private static final long OWN_PID = ProcessHandle.current().pid();
  private static final int LONGEST_NAME = 256;
  private static final int NEAREST_MONITOR = 2;
  private static final int EFFECTIVE_DPI = 0;
  private static final float PLAIN_DPI = 96;
  private static final int CLOAKED = 14;

  /** What Windows shows, under the same title, in place of a window that hangs. */
  private static final String GHOST = "Ghost";

  private final Function dpiForMonitor =
      NativeLibrary.getInstance("shcore").getFunction("GetDpiForMonitor");
  private final Function windowAttribute =
      NativeLibrary.getInstance("dwmapi").getFunction("DwmGetWindowAttribute");
  private final List<Candidate> open = new ArrayList<>();
  private final User.WindowVisitor visitor = (window, unused) -> collect(window);
  private final char[] name = new char[LONGEST_NAME];

  /** The topmost last. */
  List<Candidate> find(WindowQuery query) {
    open.clear();
    User.EnumWindows(visitor, 0);
    return WindowMatcher.select(query, open);
  }

  View look(List<Candidate> games) {
    long inFront = User.GetForegroundWindow();
    return new View(
        games.stream()
            .flatMap(game -> describe(game, inFront).stream())
            // Windows names the new foreground window before it has raised it.
            .sorted(Comparator.comparing(GameWindow::focused))
            .toList(),
        processOf(inFront) == OWN_PID);
  }

  static long processOf(long window) {
    int[] process = new int[1];
    User.GetWindowThreadProcessId(window, process);
    return process[0];
  }

  private boolean collect(long window) {
    long pid = User.IsWindowVisible(window) ? processOf(window) : 0;
    if (pid != 0 && pid != OWN_PID) {
      String windowClass = new String(name, 0, User.GetClassNameW(window, name, name.length));
      String title = new String(name, 0, User.InternalGetWindowText(window, name, name.length));
      if (!windowClass.equals(GHOST)) {
        open.add(0, new Candidate(window, title, List.of(windowClass), pid));
      }
    }
    return true;
  }

  private Optional<GameWindow> describe(Candidate game, long inFront) {
    long window = game.handle();
    int[] client = new int[4];
    int[] origin = new int[2];
    if (!User.GetClientRect(window, client) || !User.ClientToScreen(window, origin)) {
      return Optional.empty();
    }
    boolean showing = !User.IsIconic(window) && !isOnAnotherDesktop(window);
    return Optional.of(
        new GameWindow(
            window,
            game.title(),
            game.pid(),
            new PixelRect(origin[0], origin[1], client[2], client[3]),
            showing,
            showing && window == inFront,
            density(window)));
  }

  private boolean isOnAnotherDesktop(long window) {
    int[] cloaked = new int[1];
    windowAttribute.invokeInt(new Object[] {window, CLOAKED, cloaked, Integer.BYTES});
    return cloaked[0] != 0;
  }

  /** The monitor's, because an old game's window claims 96 dots per inch on any. */
  private float density(long window) {
    int[] dpi = new int[1];
    long monitor = User.MonitorFromWindow(window, NEAREST_MONITOR);
    dpiForMonitor.invokeInt(new Object[] {monitor, EFFECTIVE_DPI, dpi, new int[1]});
    return dpi[0] > 0 ? dpi[0] / PLAIN_DPI : 1;
  }
}
