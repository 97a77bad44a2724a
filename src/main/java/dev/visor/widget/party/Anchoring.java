package dev.visor.widget.party;

import dev.visor.config.Pair;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Size;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;

/** Where the settings put a panel. */
final class Anchoring {
  private static final Pair AUTOMATIC = new Pair(0, 0);

  private Anchoring() {}

  /**
   * An origin past the right or bottom edge is pulled back by the panel's size.
   *
   * @param size before scaling
   */
  static Transform origin(PartySettings settings, PartyPanel panel, Size picture, Pair size) {
    Point origin = settings.origin(panel, picture);
    Pair scale = settings.scale(panel, picture);
    return new Transform(
        origin.x() >= picture.width() ? picture.width() - size.x() * scale.x() : origin.x(),
        origin.y() >= picture.height() ? picture.height() - size.y() * scale.y() : origin.y(),
        scale.x(),
        scale.y());
  }

  /** For a layout that was made for one size of picture. */
  static PartySettings withoutAutomaticScale(PartySettings settings, PartyPanel panel) {
    return settings.get(panel.scale()).equals(AUTOMATIC)
        ? settings.with(panel.scale(), new Pair(1, 1))
        : settings;
  }

  static Placement placement(Transform origin) {
    return new Placement(
        new Point((float) origin.x(), (float) origin.y()), (float) origin.scaleX());
  }
}
