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

  /** Kept free around a panel that is placed automatically, before scaling. */
  private static final double MARGIN = 16;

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

  /**
   * The default positions were chosen for XivParty's lists on a wide screen. Until the user moves a
   * panel, this keeps it in the picture, the alliance lists apart and the target bar in the middle.
   */
  static Transform fitted(PartySettings settings, PartyPanel panel, Size picture, Pair size) {
    Transform usual = origin(settings, panel, picture, size);
    if (!isUnmoved(settings, panel)) {
      return usual;
    }
    double width = size.x() * usual.scaleX();
    double x =
        panel == PartyPanel.TARGET
            ? (picture.width() - width) / 2
            : Math.min(usual.x(), picture.width() - width - MARGIN * usual.scaleX());
    double y = usual.y();
    if (panel == PartyPanel.ALLIANCE1 && !settings.get(panel.alignBottom())) {
      double next = PartySettings.DEFAULTS.origin(PartyPanel.ALLIANCE2, picture).y();
      y = Math.min(y, next - (size.y() + MARGIN) * usual.scaleY());
    }
    return new Transform(
        Math.max(0, Math.floor(x)), Math.max(0, Math.floor(y)), usual.scaleX(), usual.scaleY());
  }

  private static boolean isUnmoved(PartySettings settings, PartyPanel panel) {
    return settings.get(panel.position()).equals(PartySettings.DEFAULTS.get(panel.position()));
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
