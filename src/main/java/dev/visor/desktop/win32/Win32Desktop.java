package dev.visor.desktop.win32;

import dev.visor.base.Finding;
import dev.visor.base.Log;
import dev.visor.desktop.Desktop;
import dev.visor.desktop.GameWindow;
import dev.visor.desktop.KeyRouter;
import dev.visor.desktop.Surface;
import dev.visor.desktop.Tray;
import dev.visor.desktop.Typist;
import dev.visor.desktop.WindowFindings;
import dev.visor.desktop.WindowQuery;
import dev.visor.input.GameChat;
import dev.visor.input.InputEvent;
import dev.visor.input.KeyPlan;
import dev.visor.input.Modifier;
import dev.visor.scene.PixelRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The desktop on 64-bit Windows 10 and later. One thread owns the windows, another the keys. */
public final class Win32Desktop implements Desktop {
  private static final int SCREEN_WIDTH = 0;
  private static final int SCREEN_HEIGHT = 1;
  private static final int MONITOR_COUNT = 80;

  private record Watch(WindowWatch windows, Listener listener) {}

  private final MessageLoop loop = new MessageLoop("win32");
  private final WindowTracker tracker = new WindowTracker();
  private final KeyRouter router = new KeyRouter(this::report);
  private final KeyHook hook = new KeyHook(router);
  private final Win32Keyboard keyboard = new Win32Keyboard(hook);
  private final List<Win32Surface> surfaces = new ArrayList<>();
  private volatile @Nullable Watch watch;
  private @Nullable TrayIcon trayIcon;
  private List<GameWindow> games = List.of();
  private List<GameWindow> inFront = List.of();
  private long ceiling;

  private Win32Desktop() {}

  public static Win32Desktop open() {
    return new Win32Desktop();
  }

  @Override
  public void watch(WindowQuery query, Listener listener) {
    WindowWatch windows = new WindowWatch(loop, tracker, query, view -> changed(view, listener));
    watch = new Watch(windows, listener);
    loop.mailbox.run(windows::start);
  }

  @Override
  public void lookFor(WindowQuery query) {
    Watch current = watch;
    if (current != null) {
      loop.mailbox.run(() -> current.windows().lookFor(query));
    }
  }

  @Override
  public void bringToFront(long window) {
    User.SetForegroundWindow(window);
  }

  @Override
  public boolean outranksVisor(long pid) {
    return Obstacles.outranksVisor(pid);
  }

  @Override
  public void plan(KeyPlan keys) {
    router.plan(keys);
  }

  @Override
  public Surface createSurface(Consumer<InputEvent> pointer) {
    return loop.mailbox.call(
        () -> {
          Win32Surface surface =
              new Win32Surface(
                  loop.mailbox,
                  new MouseCatcher(pointer, this::modifiers, this::gameAt),
                  surfaces::remove);
          surfaces.add(surface);
          return surface;
        });
  }

  @Override
  public boolean blends() {
    return true;
  }

  @Override
  public GameChat typist(long window) {
    return new Typist(keyboard, window, router.chatLine(window), hook.gameKeys);
  }

  @Override
  public void showTray(Tray tray) {
    loop.mailbox.run(() -> trayIcon = new TrayIcon(tray));
  }

  @Override
  public OptionalLong ownerOfPort(int port) {
    return PortOwners.find(port);
  }

  @Override
  public List<Finding> diagnose(WindowQuery query) {
    return loop.mailbox.call(
        () -> {
          List<GameWindow> found = tracker.look(tracker.find(query)).games();
          List<Finding> findings = new ArrayList<>(List.of(display()));
          findings.addAll(WindowFindings.of(query, found));
          List<Finding> obstacles = Obstacles.to(found);
          findings.addAll(obstacles);
          if (!found.isEmpty() && !obstacles.contains(Obstacles.ELEVATED)) {
            findings.add(Finding.ok("Rights", "the game has no more than Visor"));
          }
          return findings;
        });
  }

  @Override
  public void close() {
    loop.mailbox.run(
        () -> {
          if (trayIcon != null) {
            trayIcon.remove();
            trayIcon = null;
          }
        });
    loop.quit();
    hook.close();
    keyboard.close();
  }

  /** At the click whose message is being handled. */
  private Set<Modifier> modifiers() {
    return router.modifiers(hook.history.at(User.GetMessageTime()));
  }

  /** The topmost game that the area of the screen lies on. */
  private Optional<GameWindow> gameAt(PixelRect area) {
    return games.stream()
        .filter(game -> game.showing() && !game.area().intersect(area).isEmpty())
        .reduce((lower, upper) -> upper);
  }

  private static Finding display() {
    int monitors = User.GetSystemMetrics(MONITOR_COUNT);
    return Finding.ok(
        "Display",
        "%s, %dx%d%s"
            .formatted(
                System.getProperty("os.name"),
                User.GetSystemMetrics(SCREEN_WIDTH),
                User.GetSystemMetrics(SCREEN_HEIGHT),
                monitors > 1 ? " on the first of " + monitors + " monitors" : ""));
  }

  private void changed(WindowTracker.View view, Listener listener) {
    games = view.games();
    hook.follow(games);
    long ownWindow = view.visorInFront() ? User.GetForegroundWindow() : 0;
    if (ownWindow != ceiling) {
      ceiling = ownWindow;
      surfaces.forEach(surface -> surface.stayUnder(ownWindow));
    }
    List<GameWindow> focused = view.games().stream().filter(GameWindow::focused).toList();
    if (!focused.isEmpty() && (inFront.isEmpty() || !isMerelyMoved(focused.get(0)))) {
      surfaces.forEach(Win32Surface::raise);
      if (Obstacles.isExclusiveFullscreen()) {
        Log.warnOnce(Obstacles.explain(Obstacles.EXCLUSIVE_FULLSCREEN));
      }
    }
    inFront = focused;
    listener.windowsChanged(view.games(), view.visorInFront());
  }

  private boolean isMerelyMoved(GameWindow game) {
    GameWindow before = inFront.get(0);
    return game.handle() == before.handle() && game.area().size().equals(before.area().size());
  }

  private void report(long window, InputEvent event) {
    Watch current = watch;
    if (current != null) {
      current.listener().key(window, event);
    }
  }
}
