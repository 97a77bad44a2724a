package dev.visor.scene;

/** Where a panel's own 0,0 lies in the game's picture, and how large it is drawn. */
public record Placement(Point origin, float scale) {
  /** A panel as it draws itself. */
  public static final Placement OWN = new Placement(new Point(0, 0), 1);

  /** Where an area of the panel comes to lie. */
  public Rect of(Rect own) {
    return new Rect(
        origin.x() + own.x() * scale,
        origin.y() + own.y() * scale,
        own.width() * scale,
        own.height() * scale);
  }

  public Placement moved(Point by) {
    return new Placement(new Point(origin.x() + by.x(), origin.y() + by.y()), scale);
  }
}
