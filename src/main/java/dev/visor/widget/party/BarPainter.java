package dev.visor.widget.party;

import dev.visor.config.Pair;
import dev.visor.scene.Rgba;
import dev.visor.widget.party.layout.Element;
import dev.visor.widget.party.layout.Params;
import dev.visor.widget.party.layout.Part;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Paints the images of one bar.
 *
 * @param value the true value, from 0 to 1
 * @param animated the value that trails it
 * @param color null for the fill's own
 * @param opacity of the fill; below 1 there is no glow
 */
record BarPainter(double value, double animated, @Nullable Rgba color, float opacity) {
  private static final double LEAST_GLOW = 0.01;
  private static final double LEAST_PIXELS = 0.5;

  static BarPainter still(double value) {
    return new BarPainter(value, value, null, 1);
  }

  /** Of the full bar, in pixels. */
  static double length(Element bar, Transform at) {
    Element fill = bar.child(Part.BAR_FILL);
    return fill == null ? 0 : at.of(fill).area(fill.get(Params.SIZE).x(), 0).width();
  }

  /** Whether the animated value makes a difference that can be seen. */
  boolean showsAnimation(Element bar, Transform at) {
    return Math.abs(value - animated) * length(bar, at) >= LEAST_PIXELS
        && (fillSlides(bar) || glows());
  }

  /**
   * @param others paints a child that does not depend on the value
   */
  void paint(
      Element bar,
      Element child,
      Transform at,
      Sketch sketch,
      BiConsumer<Element, Transform> others) {
    switch (child.part()) {
      case BAR_FILL -> {
        Pair size = child.get(Params.SIZE);
        sketch.image(
            child,
            at.of(child),
            new Pair(size.x() * (fillSlides(bar) ? animated : value), size.y()),
            (color != null ? color : Sketch.colorOf(child)).faded(opacity));
      }
      case GLOW, GLOW_SIDES -> {
        Element fill = bar.child(Part.BAR_FILL);
        if (fill != null && glows()) {
          glow(child, fill, at, sketch);
        }
      }
      default -> others.accept(child, at);
    }
  }

  private void glow(Element glow, Element fill, Transform at, Sketch sketch) {
    double length = fill.get(Params.SIZE).x();
    double left = fill.pos().x() + length * Math.min(value, animated);
    double width = length * Math.abs(value - animated);
    double top = glow.pos().y();
    Pair size = glow.get(Params.SIZE);
    Rgba own = Sketch.colorOf(glow);
    if (glow.part() == Part.GLOW) {
      sketch.image(glow, at.of(glow, left, top), new Pair(width, size.y()), own);
    } else {
      sketch.image(glow, at.of(glow, left - size.x(), top), size, own);
      sketch.image(
          glow, at.of(glow, left + width + size.x(), top), new Pair(-size.x(), size.y()), own);
    }
  }

  private boolean fillSlides(Element bar) {
    return opacity < 1 || bar.child(Part.GLOW) == null;
  }

  private boolean glows() {
    return opacity >= 1 && Math.abs(value - animated) > LEAST_GLOW;
  }
}
