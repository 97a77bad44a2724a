package dev.visor.widget.party;

import dev.visor.config.Pair;
import dev.visor.scene.Rect;
import dev.visor.widget.party.layout.Element;

/** Where an element is on screen, and the scale that it and its ancestors add up to. */
record Transform(double x, double y, double scaleX, double scaleY) {
  Transform of(Element child) {
    Pair pos = child.pos();
    return of(child, pos.x(), pos.y());
  }

  /** For a child whose position is worked out rather than given. */
  Transform of(Element child, double posX, double posY) {
    double left = x + posX * scaleX;
    double top = y + posY * scaleY;
    boolean snap = child.snapsToRaster();
    Pair scale = child.scale();
    return new Transform(
        snap ? Math.floor(left) : left,
        snap ? Math.floor(top) : top,
        scaleX * scale.x(),
        scaleY * scale.y());
  }

  Transform moved(double right, double down) {
    return new Transform(x + right * scaleX, y + down * scaleY, scaleX, scaleY);
  }

  /** A negative size reaches left or up from here. */
  Rect area(double width, double height) {
    double across = width * scaleX;
    double down = height * scaleY;
    return new Rect(
        (float) Math.min(x, x + across),
        (float) Math.min(y, y + down),
        (float) Math.abs(across),
        (float) Math.abs(down));
  }
}
