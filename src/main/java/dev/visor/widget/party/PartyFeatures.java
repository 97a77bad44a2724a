package dev.visor.widget.party;

import dev.visor.config.Option;
import dev.visor.widget.Feature;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.Settings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** The four features that {@link PartyWidget} draws. */
public final class PartyFeatures {
  /** The title of the settings page that all four share. */
  public static final String PAGE = "Party lists";

  public static final Feature PARTY =
      feature(PartyPanel.PARTY, "Your party, with its health, jobs and effects.");
  public static final Feature ALLIANCE1 =
      feature(PartyPanel.ALLIANCE1, "The second party of your alliance.");
  public static final Feature ALLIANCE2 =
      feature(PartyPanel.ALLIANCE2, "The third party of your alliance.");
  public static final Feature TARGET =
      feature(PartyPanel.TARGET, "What you target, with its health and what it is casting.");

  static final List<Feature> ALL = List.of(PARTY, ALLIANCE1, ALLIANCE2, TARGET);

  private PartyFeatures() {}

  static Feature of(PartyPanel panel) {
    return switch (panel) {
      case PARTY -> PARTY;
      case ALLIANCE1 -> ALLIANCE1;
      case ALLIANCE2 -> ALLIANCE2;
      case TARGET -> TARGET;
    };
  }

  /** The settings that hold for all lists count as the party's. */
  private static Feature feature(PartyPanel panel, String summary) {
    List<Option<?>> options = new ArrayList<>(panel.settings());
    if (panel == PartyPanel.PARTY) {
      options = new ArrayList<>(Settings.ALL);
      for (PartyPanel other : EnumSet.complementOf(EnumSet.of(panel))) {
        options.removeAll(other.settings());
      }
    }
    return Feature.withPage(panel.key(), panel.label(), summary, List.copyOf(options), PAGE);
  }
}
