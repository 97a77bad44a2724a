package dev.visor.app.overlay;

import dev.visor.addon.AddonHub;
import dev.visor.app.Desktops;
import dev.visor.app.console.ConsoleLink;
import dev.visor.app.demo.DemoMacros;
import dev.visor.app.inspector.InspectorLauncher;
import dev.visor.base.Futures;
import dev.visor.base.Home;
import dev.visor.base.Installation;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Platform;
import dev.visor.base.VisorException;
import dev.visor.control.ControlServer;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import dev.visor.desktop.Desktop;
import dev.visor.desktop.Tray;
import dev.visor.game.Game;
import dev.visor.overlay.Overlay;
import dev.visor.overlay.Seat;
import dev.visor.overlay.Setup;
import dev.visor.render.Fonts;
import dev.visor.render.Renderer;
import dev.visor.render.Snapshots;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts an overlay together: its screen, widgets, commands and settings window. */
public final class OverlayApp {
  private final Home home;
  private final Overlay overlay;
  private final AddonHub addons;
  private final Map<WidgetHost, WindowWidgets> byHost = new HashMap<>();
  private final @Nullable DesktopScreen screen;

  /** The calling thread becomes the drawing thread. */
  public OverlayApp(Home home, Game game, OverlayOptions options, PacketSource source) {
    this.home = home;
    String whyNoDisplay = options.whyNoDisplay();
    Desktop desktop = null;
    if (!options.headless() && whyNoDisplay == null) {
      try {
        desktop = Desktops.open();
      } catch (VisorException none) {
        whyNoDisplay = String.valueOf(none.getMessage());
      }
    }
    screen =
        desktop == null ? null : new DesktopScreen(desktop, Desktops.query(game, options.window()));
    addons = new AddonHub(home, game);
    Home macroHome = options.demo() ? DemoMacros.home(home, game) : home;
    overlay =
        new Overlay(
            new Setup(
                game,
                home,
                screen,
                Fonts.metrics(),
                host -> widgets(host, macroHome),
                source::now,
                source::chat,
                options.rules()));
    new OverlayCommands(overlay, game, source).all().forEach(overlay::add);
    source.commands().forEach(overlay::add);
    RunFolder folder = new RunFolder(home.run());
    ConsoleLink.commands(folder).forEach(overlay::add);
    overlay.add(new InspectorLauncher().command(screen != null));
    SettingsWindowHost settings =
        new SettingsWindowHost(overlay, source, screen, folder, this::widgetsOf);
    overlay.add(settings.command());
    overlay.listen(settings);
    overlay.listen(new AddonUpdater(overlay, addons, source, this::widgetsOf));
    if (options.demo()) {
      WindowWidgets widgets = widgetsOf(overlay.activeSeat());
      DemoOffer offer = new DemoOffer(overlay, widgets.party(), widgets.palette());
      overlay.add(offer.command());
      overlay.listen(offer);
    } else if (source.isLive() && screen != null) {
      overlay.knowWindowsByProcess();
      overlay.listen(new LoginWatch(overlay, source));
    }
    if (screen != null) {
      overlay.listen(pumping(screen.renderer()));
      if (Platform.WINDOWS) {
        overlay.listen(new RightsWatch(overlay, screen.desktop(), source));
      }
      screen.desktop().showTray(tray());
      overlay.listen(new GameWindowHint(overlay, screen.gameWindows(), options));
    } else if (whyNoDisplay != null) {
      overlay.listen(new TerminalParty(overlay, game, source, whyNoDisplay, options.terminal()));
    }
  }

  private List<Widget> widgets(WidgetHost host, Home macroHome) {
    WindowWidgets own = WindowWidgets.of(host, macroHome, addons);
    byHost.put(host, own);
    return own.all();
  }

  private WindowWidgets widgetsOf(Seat seat) {
    return Objects.requireNonNull(byHost.get(seat.host()));
  }

  private Tray tray() {
    return new Tray(
        "Visor",
        Installation.root().resolve("assets/icon.png"),
        List.of(
            trayItem("Settings", "settings"),
            trayItem("Arrange", "arrange"),
            trayItem("Hide or show", "hide"),
            trayItem("Quit", "quit")),
        Snapshots::pixels,
        Fonts.metrics());
  }

  private Tray.Item trayItem(String label, String command) {
    return new Tray.Item(() -> label, () -> overlay.post(List.of(command)));
  }

  private static Overlay.TurnListener pumping(Renderer renderer) {
    return () -> {
      renderer.pump();
      return Micros.NEVER;
    };
  }

  public Overlay overlay() {
    return overlay;
  }

  public boolean hasScreen() {
    return screen != null;
  }

  /** On each caller's own thread, which alone waits for an addon. */
  private Reply answer(List<String> command) {
    return Reply.done(Futures.await(overlay.call(() -> addons.answer(() -> overlay.run(command)))));
  }

  /** Returns true once the user has closed the overlay, and false if the display was lost. */
  public boolean run() throws InterruptedException {
    Optional<String> displayLoss;
    try (ControlServer unused =
        ControlServer.start(new RunFolder(home.run()).overlay(), this::answer)) {
      displayLoss = overlay.loop();
    }
    if (displayLoss.isPresent()) {
      Log.error(displayLoss.get());
    } else if (screen != null) {
      screen.desktop().close();
    }
    return displayLoss.isEmpty();
  }
}
