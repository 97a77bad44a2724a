package dev.visor.widget.party;

import dev.visor.config.Pair;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Size;
import dev.visor.widget.party.layout.Layout;
import dev.visor.widget.party.layout.Placing;
import dev.visor.widget.party.layout.Row;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;

/** Where the settings and the layout put one panel on a picture. */
record Anchoring(PartyPanel panel, Placing placing, Size picture) {
  private static final Pair AUTOMATIC = new Pair(0, 0);

  /** Kept free around a panel that is placed automatically, before scaling. */
  private static final double MARGIN = 16;

  static Anchoring of(PartyPanel panel, Layout layout, Size picture) {
    Row target = layout.targetBar();
    Placing placing =
        switch (panel) {
          case PARTY -> layout.party().placing();
          case ALLIANCE1, ALLIANCE2 -> layout.alliance().placing();
          case TARGET -> target == null ? layout.party().placing() : Placing.of(target.root());
        };
    return new Anchoring(panel, placing, picture);
  }

  /**
   * An origin past the right or bottom edge is pulled back by the panel's size.
   *
   * @param size before scaling
   */
  Transform origin(PartySettings settings, Pair size) {
    Point origin = settings.origin(panel, picture);
    Pair scale = scale(settings);
    Transform usual =
        new Transform(
            origin.x() >= picture.width() ? picture.width() - size.x() * scale.x() : origin.x(),
            origin.y() >= picture.height() ? picture.height() - size.y() * scale.y() : origin.y(),
            scale.x(),
            scale.y());
    boolean unmoved =
        settings.get(panel.position()).equals(PartySettings.DEFAULTS.get(panel.position()));
    return placing.autoPlace() && unmoved ? fitted(usual, size, settings) : usual;
  }

  /** After a drag or a turn of the wheel. A scale that was not touched stays automatic. */
  PartySettings moved(PartySettings settings, Placement placement) {
    Pair shown = scale(settings);
    PartySettings moved = settings.with(panel.scale(), shown).placed(panel, placement, picture);
    return moved.get(panel.scale()).equals(shown)
        ? moved.with(panel.scale(), settings.get(panel.scale()))
        : moved;
  }

  static Placement placement(Transform origin) {
    return new Placement(
        new Point((float) origin.x(), (float) origin.y()), (float) origin.scaleX());
  }

  private Pair scale(PartySettings settings) {
    Pair scale = settings.scale(panel, picture);
    if (!settings.get(panel.scale()).equals(AUTOMATIC)) {
      return scale;
    }
    double automatic = Math.max(placing.leastScale(), placing.autoScale() ? scale.x() : 1);
    return new Pair(automatic, automatic);
  }

  /**
   * The default positions were chosen for XivParty's lists on a wide screen. This keeps other lists
   * in the picture and apart, and the target bar in the middle.
   */
  private Transform fitted(Transform usual, Pair size, PartySettings settings) {
    double width = size.x() * usual.scaleX();
    double x =
        panel == PartyPanel.TARGET
            ? (picture.width() - width) / 2
            : Math.min(usual.x(), picture.width() - width - MARGIN * usual.scaleX());
    double y = usual.y();
    if (placing.autoBottom() > 0 && !settings.get(panel.alignBottom())) {
      y = Math.min(y, placing.autoBottom() * picture.height() - size.y() * usual.scaleY());
    }
    if (panel == PartyPanel.ALLIANCE1 && !settings.get(panel.alignBottom())) {
      double next = PartySettings.DEFAULTS.origin(PartyPanel.ALLIANCE2, picture).y();
      y = Math.min(y, next - (size.y() + MARGIN) * usual.scaleY());
    }
    return new Transform(
        Math.max(0, Math.floor(x)), Math.max(0, Math.floor(y)), usual.scaleX(), usual.scaleY());
  }
}
