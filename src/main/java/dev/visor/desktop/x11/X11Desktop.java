package dev.visor.desktop.x11;

import dev.visor.base.Finding;
import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.desktop.Desktop;
import dev.visor.desktop.GameWindow;
import dev.visor.desktop.KeyRouter;
import dev.visor.desktop.Mailbox;
import dev.visor.desktop.Surface;
import dev.visor.desktop.Tray;
import dev.visor.desktop.Typist;
import dev.visor.desktop.WindowFindings;
import dev.visor.desktop.WindowQuery;
import dev.visor.input.GameChat;
import dev.visor.input.InputEvent;
import dev.visor.input.KeyPlan;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The desktop on X11. One thread sleeps until the server has news, and owns all that is known of
 * windows and keys; only pixels are sent from the caller's thread.
 */
public final class X11Desktop implements Desktop {
  private record Watch(WindowQuery query, Listener listener) {}

  private final String display;
  private final XServer server;
  private final UnmanagedWindow doorbell;
  private final Mailbox mailbox = new Mailbox(this::ring);
  private final List<X11Surface> surfaces = new CopyOnWriteArrayList<>();
  private final Compositor compositor;
  private final WindowTracker tracker;
  private final KeyRouter router = new KeyRouter(this::report);
  private final Xkb xkb;
  private final PlayerKeys player;
  private final Ping ping;
  private final KeyRescue rescue;
  private final X11Keyboard keyboard;
  private volatile @Nullable Watch watch;
  private volatile boolean closing;
  private WindowTracker.@Nullable View view;
  private boolean stale;
  private @Nullable TrayIcon trayIcon;

  private X11Desktop(String display, XServer server) {
    this.display = display;
    this.server = server;
    doorbell = UnmanagedWindow.invisible(server);
    compositor = new Compositor(server);
    tracker =
        new WindowTracker(
            server, window -> surfaces.stream().anyMatch(surface -> surface.owns(window)));
    FakeKeys fakes = new FakeKeys(server);
    xkb = new Xkb(server);
    player = new PlayerKeys(server, router, fakes, xkb);
    ping = new Ping(server);
    rescue = new KeyRescue(display);
    keyboard =
        new X11Keyboard(
            server,
            mailbox,
            player,
            fakes,
            xkb,
            rescue,
            ping,
            window -> !player.isGrabbedByOther() && tracker.keyTarget() == window);
  }

  /** Opens the display that DISPLAY names. */
  public static X11Desktop open() {
    String display = System.getenv().getOrDefault("DISPLAY", "");
    if (display.isBlank()) {
      throw new VisorException(
          System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty()
              ? "There is no display: DISPLAY is not set. Start Visor from a terminal on the desktop that shows the game."
              : "There is no X11 display: this Wayland session has no XWayland. Turn XWayland on, or log in to an X11 session.");
    }
    return open(display);
  }

  public static X11Desktop open(String display) {
    XServer server = new XServer(display);
    List<String> missing = new ArrayList<>(List.of("SHAPE", PlayerKeys.EXTENSION, Xkb.NAME));
    missing.removeIf(name -> server.extension(name).isPresent());
    if (server.screen.alphaVisual() == XServer.NONE) {
      missing.add("Composite");
    }
    if (!missing.isEmpty()) {
      server.connection.close();
      throw new VisorException(
          "The display \""
              + display
              + "\" lacks "
              + String.join(", ", missing)
              + ". Run the X server with 24-bit colour and its usual extensions.");
    }
    X11Desktop desktop = new X11Desktop(display, server);
    Threads.daemon("x11", desktop::serve);
    return desktop;
  }

  @Override
  public void watch(WindowQuery query, Listener listener) {
    mailbox.call(
        () -> {
          watch = new Watch(query, listener);
          stale = true;
          refresh();
          return true;
        });
  }

  @Override
  public void lookFor(WindowQuery query) {
    mailbox.run(
        () -> {
          Watch current = watch;
          if (current != null) {
            watch = new Watch(query, current.listener());
            stale = true;
            refresh();
          }
        });
  }

  @Override
  public void bringToFront(long window) {
    mailbox.run(() -> server.activate((int) window));
  }

  @Override
  public void plan(KeyPlan keys) {
    mailbox.run(
        () -> {
          player.plan(keys);
          server.sync();
        });
  }

  @Override
  public Surface createSurface(Consumer<InputEvent> pointer) {
    X11Surface surface = new X11Surface(server, pointer, player::modifiers, surfaces::remove);
    mailbox.run(
        () -> {
          surfaces.add(surface);
          surface.setBlending(compositor.isRunning());
        });
    return surface;
  }

  @Override
  public boolean blends() {
    return compositor.isRunning();
  }

  @Override
  public GameChat typist(long window) {
    return new Typist(keyboard, window, router.chatLine(window), player.gameKeys);
  }

  @Override
  public void showTray(Tray tray) {
    trayIcon = TrayIcon.start(display, tray);
  }

  @Override
  public OptionalLong ownerOfPort(int port) {
    return PortOwners.find(port);
  }

  @Override
  public List<Finding> diagnose(WindowQuery query) {
    return mailbox.call(
        () -> {
          List<Finding> findings = new ArrayList<>();
          findings.add(X11Findings.display(display, server.screen, tracker.windowManager()));
          findings.add(X11Findings.compositor(blends()));
          findings.add(X11Findings.extensions(server));
          findings.add(X11Findings.layout(server));
          findings.addAll(
              X11Findings.session(System.getenv(), server.extension("XWAYLAND").isPresent()));
          findings.addAll(WindowFindings.of(query, tracker.look(query).games()));
          return findings;
        });
  }

  @Override
  public void close() {
    closing = true;
    if (trayIcon != null) {
      trayIcon.close();
    }
    server.connection.hangUp();
  }

  /** Sends an event to this connection, so a task runs only after all that happened before it. */
  private void ring() {
    server.tell(doorbell.id, XServer.NONE);
    server.connection.flush();
  }

  private void serve() {
    mailbox.claim();
    try {
      for (Optional<ByteBuffer> next = nextEvent(); next.isPresent(); next = nextEvent()) {
        Event event = new Event(next.get());
        guarded(() -> dispatch(event));
      }
    } finally {
      mailbox.close();
      rescue.close();
      player.forgetKeymap();
      server.connection.close();
      Watch current = watch;
      if (current != null && !closing) {
        player.follow(List.of());
        current.listener().lost("The display " + display + " has gone.");
      }
    }
  }

  /** Looks at the windows only when the queue is empty, so a burst of events costs one look. */
  private Optional<ByteBuffer> nextEvent() {
    server.connection.flush();
    return server
        .connection
        .pollEvent()
        .or(
            () -> {
              guarded(this::refresh);
              server.connection.flush();
              return server.connection.awaitEvent();
            });
  }

  /** A fault must not leave the keyboard waiting for an answer. */
  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      player.letGo();
      Log.fault("A change on the desktop was missed", e);
    }
  }

  private void dispatch(Event event) {
    if (event.type() == Event.CLIENT_MESSAGE && event.window() == doorbell.id) {
      mailbox.runNext();
    } else if (player.isKeyEvent(event)) {
      refresh();
      player.notice(event);
      keyboard.followPlayer();
    } else {
      stale |= tracker.notice(event);
      player.notice(event);
      ping.notice(event);
      if (xkb.isLayoutChange(event, Keymap.XTEST_KEYBOARD)) {
        keyboard.forgetLayout();
      }
      surfaces.forEach(surface -> surface.notice(event));
      if (compositor.notice(event)) {
        surfaces.forEach(surface -> surface.setBlending(compositor.isRunning()));
      }
    }
  }

  private void refresh() {
    Watch current = watch;
    if (!stale || current == null) {
      return;
    }
    stale = false;
    WindowTracker.View seen = tracker.look(current.query());
    keepSurfacesAbove(seen.games());
    if (!seen.equals(view) && !server.connection.isBroken()) {
      view = seen;
      player.follow(seen.games());
      // Whoever hears of a window may rely on its keys being grabbed.
      server.sync();
      current.listener().windowsChanged(seen.games(), seen.visorInFront());
    }
  }

  private void keepSurfacesAbove(List<GameWindow> games) {
    if (!surfaces.isEmpty() && !games.isEmpty()) {
      List<Integer> frames =
          games.stream().map(game -> tracker.frameOf((int) game.handle())).toList();
      List<Integer> stack = server.children(server.root);
      int ownFrame = tracker.ownFrameInFront();
      surfaces.forEach(surface -> surface.stayBetween(frames, ownFrame, stack));
    }
  }

  private void report(long window, InputEvent event) {
    Watch current = watch;
    if (current != null) {
      current.listener().key(window, event);
    }
  }
}
