package dev.visor.cli;

import dev.visor.addon.AddonWidget;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.command.CommandLines;
import dev.visor.control.RunFolder;
import dev.visor.overlay.GeneralPage;
import dev.visor.overlay.Overlay;
import dev.visor.overlay.Seat;
import dev.visor.ui.ConnectionPage;
import dev.visor.ui.ConsolePage;
import dev.visor.ui.LogPage;
import dev.visor.ui.Page;
import dev.visor.ui.SettingsWindow;
import dev.visor.ui.addon.AddonsPage;
import dev.visor.ui.palette.PalettePages;
import dev.visor.ui.party.PartyPages;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.palette.PaletteWidget;
import dev.visor.widget.party.PartyWidget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens the settings window for the active seat, and keeps it going. */
final class SettingsChore implements Overlay.Chore {
  private static final long PUMP = Micros.SECOND / 60;

  private final Overlay overlay;
  private final Source source;
  private final RunFolder folder;
  private final @Nullable DesktopScreen screen;
  private @Nullable SettingsWindow window;
  private @Nullable Seat seat;

  SettingsChore(Overlay overlay, Source source, @Nullable DesktopScreen screen, RunFolder folder) {
    this.folder = folder;
    this.overlay = overlay;
    this.source = source;
    this.screen = screen;
  }

  Command command() {
    return Command.of("settings", "Open the settings window: settings [PAGE]", this::open);
  }

  private String open(List<String> words) {
    if (screen == null) {
      throw new VisorException("The settings window needs a display. Run visor doctor.");
    }
    Seat active = overlay.activeSeat();
    if (window == null || (!active.equals(seat) && !window.isOpen())) {
      seat = active;
      window = new SettingsWindow(pages(active, screen));
    }
    if (words.isEmpty()) {
      window.open();
    } else {
      window.open(String.join(" ", words));
    }
    return "";
  }

  /** In the order of the side bar. */
  private List<Page> pages(Seat active, DesktopScreen shownOn) {
    List<Page> pages = new ArrayList<>();
    for (Widget widget : active.widgets()) {
      if (widget instanceof PartyWidget party) {
        WidgetHost host = active.host();
        pages.addAll(
            PartyPages.of(
                host.home(), host.catalog(), host.effectArt(), host.textMetrics(), () -> party));
      } else if (widget instanceof PaletteWidget palette) {
        pages.addAll(PalettePages.of(() -> palette));
      } else if (widget instanceof AddonWidget addons) {
        pages.add(new AddonsPage(addons.addons()));
      }
    }
    pages.add(new GeneralPage(overlay));
    pages.add(new ConnectionPage(new ConnectionRows(overlay, source, shownOn)));
    pages.add(new LogPage(overlay::messages));
    ConsoleLink link = new ConsoleLink(folder, true);
    pages.add(
        new ConsolePage(
            line -> link.run(CommandLines.split(line), active::run), () -> link.news(0)));
    return pages;
  }

  @Override
  public long tend() {
    if (window == null || !window.isOpen()) {
      return Micros.NEVER;
    }
    window.pump();
    return PUMP;
  }
}
