package dev.visor.features;

import dev.visor.addon.AddonWidget;
import dev.visor.widget.Feature;
import dev.visor.widget.clock.ClockWidget;
import dev.visor.widget.palette.PaletteWidget;
import dev.visor.widget.party.PartyFeatures;
import dev.visor.widget.paths.PathlogWidget;
import dev.visor.widget.room.RoomWidget;
import java.util.List;

/**
 * Every feature that Visor has. A new one needs a line here, and nothing else outside its folder.
 */
public final class Features {
  /** In the order of the settings. Those that make their own widget are drawn in this order too. */
  public static final List<Feature> ALL =
      List.of(
          PartyFeatures.PARTY,
          PartyFeatures.ALLIANCE1,
          PartyFeatures.ALLIANCE2,
          PartyFeatures.TARGET,
          PaletteWidget.FEATURE,
          ClockWidget.FEATURE,
          RoomWidget.FEATURE,
          PathlogWidget.FEATURE,
          AddonWidget.FEATURE);

  private Features() {}

  public static List<String> ids() {
    return ALL.stream().map(Feature::id).toList();
  }
}
