package dev.visor.app.overlay;

import dev.visor.addon.AddonHub;
import dev.visor.addon.AddonWidget;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.features.Features;
import dev.visor.ui.Page;
import dev.visor.ui.addon.AddonsPage;
import dev.visor.ui.palette.PalettePages;
import dev.visor.ui.party.PartyPages;
import dev.visor.widget.Feature;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.palette.PaletteWidget;
import dev.visor.widget.party.PartyWidget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The widgets over one game window. The three that are named have settings pages of their own; all
 * others come from the list of features.
 *
 * @param addons null where no addons run
 */
record WindowWidgets(
    WidgetHost host,
    PartyWidget party,
    PaletteWidget palette,
    @Nullable AddonWidget addons,
    List<Widget> others) {

  static WindowWidgets of(WidgetHost host, Home macroHome, @Nullable AddonHub hub) {
    List<Widget> others = new ArrayList<>();
    for (Feature feature : Features.ALL) {
      Function<WidgetHost, Widget> maker = feature.widget();
      try {
        if (maker != null) {
          others.add(maker.apply(host));
        }
      } catch (RuntimeException fault) {
        Log.fault(feature.title() + " could not start", fault);
      }
    }
    return new WindowWidgets(
        host,
        new PartyWidget(host),
        new PaletteWidget(host, macroHome),
        hub == null ? null : new AddonWidget(hub, host),
        others);
  }

  /** Back to front. The lists come first, so that the others know their rows. */
  List<Widget> all() {
    List<Widget> all = new ArrayList<>(List.of(party));
    all.addAll(others);
    if (addons != null) {
      all.add(addons);
    }
    all.add(palette);
    return all;
  }

  /** In the order of the side bar. */
  List<Page> pages() {
    List<Page> pages =
        new ArrayList<>(
            PartyPages.of(
                host.home(), host.catalog(), host.effectArt(), host.textMetrics(), () -> party));
    if (addons != null) {
      pages.add(greyed(new AddonsPage(addons.addons()), AddonWidget.FEATURE));
    }
    PalettePages.of(() -> palette).forEach(page -> pages.add(greyed(page, PaletteWidget.FEATURE)));
    return pages;
  }

  private Page greyed(Page page, Feature feature) {
    return page.greyedOutFor(host.rules().whyNot(feature.id()));
  }
}
