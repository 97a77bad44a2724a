package dev.visor.widget.party;

import dev.visor.config.Numbers;
import dev.visor.config.Pair;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Size;
import dev.visor.widget.party.layout.Element;
import dev.visor.widget.party.layout.Grid;
import dev.visor.widget.party.layout.Layout;
import dev.visor.widget.party.layout.Params;
import dev.visor.widget.party.layout.Placing;
import dev.visor.widget.party.layout.Row;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.place.Claim;
import dev.visor.widget.place.Extent;
import dev.visor.widget.place.Spot;

/**
 * Where XivParty's settings and the layout would put one panel, before the host keeps it on screen
 * and off the others.
 *
 * @param size of its grid, before scaling
 */
record Anchoring(
    PartyPanel panel, Placing placing, Pair size, PartySettings settings, Size picture) {
  private static final Pair AUTOMATIC = new Pair(0, 0);

  /** Kept free around a panel that is placed automatically, before scaling. */
  private static final double MARGIN = 16;

  static Anchoring of(PartyPanel panel, Layout layout, PartySettings settings, Size picture) {
    Row target = layout.targetBar();
    if (panel == PartyPanel.TARGET && target != null) {
      Element root = target.root();
      return new Anchoring(panel, Placing.of(root), root.get(Params.SIZE), settings, picture);
    }
    Grid grid = panel == PartyPanel.PARTY ? layout.party() : layout.alliance();
    Pair size = new Pair(grid.columns() * grid.columnWidth(), grid.rows() * grid.rowHeight());
    return new Anchoring(panel, grid.placing(), size, settings, picture);
  }

  Claim claim(Extent extent) {
    Spot spot = spot();
    Placement usual = placement(usual(spot));
    return new Claim(
        PanelCache.idOf(panel),
        panel.key(),
        panel.label(),
        placing.autoPlace() ? Claim.Kind.LIST : Claim.Kind.FIXED_LIST,
        // A layout that places itself is one of Visor's kind, which draws no empty margins.
        placing.autoPlace() ? new Extent(extent.drawn(), extent.drawn(), extent.most()) : extent,
        spot,
        spot.window() == null ? usual : spot.in(picture, usual, extent.drawn()),
        stretch() == 1 ? (float) automaticScale(picture) : 0);
  }

  /** The origin for a placement. A float is too coarse a scale for the pixels that rows snap to. */
  Transform origin(Placement at) {
    Pair own = scale(picture);
    double x = at.scale() == (float) own.x() ? own.x() : Numbers.round(at.scale(), 4);
    return new Transform(
        at.origin().x(), at.origin().y(), x, x == own.x() ? own.y() : x * stretch());
  }

  static Placement placement(Transform origin) {
    return new Placement(
        new Point((float) origin.x(), (float) origin.y()), (float) origin.scaleX());
  }

  /** The scale along y for one of 1 along x. */
  double stretch() {
    Pair scale = scale(picture);
    return scale.y() / scale.x();
  }

  private Spot spot() {
    Pair share = settings.get(panel.position());
    boolean automatic = settings.get(panel.scale()).equals(AUTOMATIC);
    return Spot.of(
        share.equals(panel.position().fallback()) ? null : share,
        automatic ? null : (float) scale(picture).x(),
        settings
            .get(panel.window())
            .or(() -> FormerWindow.of(panel, settings, picture))
            .orElse(null),
        picture);
  }

  /** By XivParty's rules: an origin past the right or bottom edge is pulled back by the size. */
  private Transform usual(Spot spot) {
    Transform scaled =
        origin(
            new Placement(
                settings.origin(panel, picture), spot.scaleIn(picture, this::automaticScale)));
    Transform usual =
        new Transform(
            scaled.x() >= picture.width()
                ? picture.width() - size.x() * scaled.scaleX()
                : scaled.x(),
            scaled.y() >= picture.height()
                ? picture.height() - size.y() * scaled.scaleY()
                : scaled.y(),
            scaled.scaleX(),
            scaled.scaleY());
    return placing.autoPlace() && !spot.isMoved() ? fitted(usual) : usual;
  }

  private Pair scale(Size window) {
    return settings.get(panel.scale()).equals(AUTOMATIC)
        ? new Pair(automaticScale(window), automaticScale(window))
        : settings.scale(panel, window);
  }

  private double automaticScale(Size window) {
    double byHeight = PartySettings.DEFAULTS.scale(panel, window).x();
    return Math.max(placing.leastScale(), placing.autoScale() ? byHeight : 1);
  }

  /**
   * The default positions were chosen for XivParty's lists on a wide screen. This keeps other lists
   * in the picture and apart, and the target bar in the middle.
   */
  private Transform fitted(Transform usual) {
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
