package dev.visor.widget.place;

import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;

/**
 * A default place, as shares of the free room to the left of a panel and above it: 0,0 is the top
 * left corner, 1,0 the top right and 0.5,1 the middle of the bottom edge.
 */
public record Corner(float across, float down) {
  private static final float MARGIN = 12;

  /** Where a panel that draws this area at scale 1 comes to lie. */
  public Placement in(Size picture, Rect drawn, float scale) {
    Rect area = new Placement(new Point(0, 0), scale).of(drawn.grow(MARGIN));
    return new Placement(
        new Point(
            Math.round(across * (picture.width() - area.width()) - area.x()),
            Math.round(down * (picture.height() - area.height()) - area.y())),
        scale);
  }
}
