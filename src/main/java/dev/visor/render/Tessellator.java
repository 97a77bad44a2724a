package dev.visor.render;

import dev.visor.scene.PixelRect;
import dev.visor.scene.Shape;
import dev.visor.scene.TextStyle;
import java.util.ArrayList;
import java.util.List;

/** Turns shapes into quads, for every painter. One serves the process, so all share its caches. */
final class Tessellator {
  private static final Tessellator SHARED = new Tessellator();

  private final Pictures pictures = new Pictures();
  private final Labels labels = new Labels();
  private final Boxes boxes = new Boxes();

  private Tessellator() {}

  static Tessellator shared() {
    return SHARED;
  }

  /** Back to front. Empty for a shape that is invisible, off the screen or absurd. */
  synchronized List<Quad> quads(Shape shape, PixelRect screen) {
    List<Quad> quads = new ArrayList<>(1);
    if (shape instanceof Shape.Picture picture) {
      pictures.add(picture, screen, quads);
    } else if (shape instanceof Shape.Label label) {
      labels.add(label, screen, quads);
    } else if (shape instanceof Shape.Box box) {
      boxes.add(box, screen, quads);
    } else {
      boxes.add((Shape.Sweep) shape, screen, quads);
    }
    return quads;
  }

  synchronized float width(String text, TextStyle style) {
    return labels.width(text, style);
  }
}
