package dev.visor.app.overlay;

import dev.visor.app.console.ConsoleLink;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.command.CommandLines;
import dev.visor.control.RunFolder;
import dev.visor.desktop.GameWindow;
import dev.visor.features.Features;
import dev.visor.overlay.FeaturesPage;
import dev.visor.overlay.GeneralPage;
import dev.visor.overlay.Overlay;
import dev.visor.overlay.Seat;
import dev.visor.ui.ConnectionPage;
import dev.visor.ui.ConsolePage;
import dev.visor.ui.LogPage;
import dev.visor.ui.Page;
import dev.visor.ui.RulesPage;
import dev.visor.ui.SettingsWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Opens the settings window for the active seat, and keeps it going. */
final class SettingsWindowHost implements Overlay.TurnListener {
  private static final long PUMP = Micros.SECOND / 60;

  private final Overlay overlay;
  private final PacketSource source;
  private final RunFolder folder;
  private final Function<Seat, WindowWidgets> widgets;
  private final @Nullable DesktopScreen screen;
  private @Nullable SettingsWindow window;
  private @Nullable FeaturesPage features;
  private @Nullable Seat seat;
  private boolean arranging;

  SettingsWindowHost(
      Overlay overlay,
      PacketSource source,
      @Nullable DesktopScreen screen,
      RunFolder folder,
      Function<Seat, WindowWidgets> widgets) {
    this.widgets = widgets;
    this.folder = folder;
    this.overlay = overlay;
    this.source = source;
    this.screen = screen;
  }

  Command command() {
    return Command.of("settings", "Open the settings window: settings [PAGE|FEATURE]", this::open);
  }

  private String open(List<String> words) {
    if (screen == null) {
      throw new VisorException("The settings window needs a display. Run visor doctor.");
    }
    Seat active = overlay.activeSeat();
    if (window == null || features == null || (!active.equals(seat) && !window.isOpen())) {
      seat = active;
      features = new FeaturesPage(active, Features.ALL);
      window =
          new SettingsWindow(pages(active, features, screen), () -> active.host().arrange(true));
    }
    window.zoom(overlay.settings().current().settingsZoom());
    // Whoever opens it while panels are being moved wants to see it.
    arranging |= active.isArranging();
    if (words.isEmpty()) {
      window.open();
    } else {
      window.open(features.pageFor(String.join(" ", words)));
    }
    return "";
  }

  /** In the order of the side bar. */
  private List<Page> pages(Seat active, FeaturesPage featuresPage, DesktopScreen shownOn) {
    List<Page> pages = new ArrayList<>(widgets.apply(active).pages());
    pages.add(featuresPage);
    pages.add(new GeneralPage(overlay));
    pages.add(new ConnectionPage(new ConnectionRows(overlay, source, shownOn)));
    pages.add(new RulesPage(active.host().rules(), Features.ids()));
    pages.add(new LogPage(overlay::messages));
    ConsoleLink link = new ConsoleLink(folder, true);
    pages.add(
        new ConsolePage(
            line -> link.run(CommandLines.split(line), active::run), () -> link.news(0)));
    return pages;
  }

  @Override
  public long afterTurn() {
    if (window == null || !window.isOpen()) {
      if (arranging) {
        arranging = false;
        overlay.showUntilGameHasFocus(false);
      }
      return Micros.NEVER;
    }
    window.zoom(overlay.settings().current().settingsZoom());
    window.pump();
    makeWayForPanels(window);
    return PUMP;
  }

  /** The window would lie over the panels that are to be moved. */
  private void makeWayForPanels(SettingsWindow open) {
    GameWindow game = seat == null ? null : seat.window();
    boolean now = game != null && seat != null && seat.isArranging();
    if (game != null && screen != null && now && !arranging) {
      // First, as Windows lets only the program in front pass the focus on.
      screen.desktop().bringToFront(game.handle());
      overlay.showUntilGameHasFocus(!game.focused());
      open.stepAside();
    } else if (!now && arranging) {
      overlay.showUntilGameHasFocus(false);
      if (open.isAside()) {
        open.open();
      }
    }
    arranging = now;
  }
}
