package dev.visor.widget.icons;

import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.TextStyle;
import dev.visor.world.Effect;
import java.util.ArrayList;
import java.util.List;

/**
 * Visor's stand-in for a status icon. A buff is a coloured tile; a debuff is a dark disc in a red
 * ring, so that shape and brightness tell the two apart as well as hue does.
 *
 * @param mark goes in the upper right corner, clear of a timer; may be empty
 */
record Badge(Rgba color, boolean harmful, Face face, String text, String mark) {
  /** What the text is written in, and its em as a share of the badge's side. */
  enum Face {
    SYMBOL(TextStyle.ICONS, 0.62f),
    LETTERS(TextStyle.BOLD, 0.56f);

    private final String font;
    private final float size;

    Face(String font, float size) {
      this.font = font;
      this.size = size;
    }
  }

  private static final Rgba BLACK = new Rgba(0x000000FF);
  private static final Rgba OUTLINE = new Rgba(0x070A12E6);
  private static final Rgba DARK_INK = new Rgba(0x1C1F2BFF);
  private static final Rgba RING = new Rgba(0xFF6A5EFF);
  private static final Rgba DISC = new Rgba(0x240A10FF);
  private static final float CORNER = 0.22f;
  private static final float SHRINK_IN_DISC = 0.92f;
  private static final float SHRINK_IF_WIDE = 0.87f;
  private static final float MARK_SIZE = 0.52f;

  /** On a tile brighter than this, from 0 to 255, white ink is hard to read. */
  private static final float PALE = 168;

  Badge on(Effect effect) {
    return new Badge(
        color,
        harmful || effect.harmful(),
        face,
        text,
        effect.stacks() > 1 ? "" + effect.stacks() : mark);
  }

  List<Shape> draw(Rect area, Rgba tint) {
    // Whole pixels keep the thin rim sharp.
    float side = Math.max(1, Math.round(Math.min(area.width(), area.height())));
    Rect square =
        new Rect(
            Math.round(area.x() + (area.width() - side) / 2),
            Math.round(area.y() + (area.height() - side) / 2),
            side,
            side);
    List<Shape> shapes = new ArrayList<>(4);
    if (harmful) {
      drawDisc(shapes, square, tint);
    } else {
      drawTile(shapes, square, tint);
    }
    if (!mark.isEmpty()) {
      TextStyle style =
          new TextStyle(
              TextStyle.BOLD, side * MARK_SIZE, tint, multiply(BLACK, tint), 2 * line(square));
      Point corner = new Point(square.right(), square.y() + side * 0.22f);
      shapes.add(new Shape.Label(mark, style, corner, Anchor.MIDDLE_RIGHT));
    }
    return shapes;
  }

  private void drawTile(List<Shape> shapes, Rect square, Rgba tint) {
    float line = line(square);
    float radius = square.width() * CORNER;
    shapes.add(Shape.Box.filled(square, radius, multiply(OUTLINE, tint)));
    shapes.add(
        new Shape.Box(
            square.grow(-line),
            Math.max(0, radius - line),
            multiply(mix(color, Rgba.WHITE, 0.12f), tint),
            multiply(mix(color, BLACK, 0.26f), tint),
            Rgba.CLEAR,
            0));
    Rgba ink = brightness(color) > PALE ? DARK_INK : Rgba.WHITE;
    shapes.add(label(square, face.size, multiply(ink, tint)));
  }

  private void drawDisc(List<Shape> shapes, Rect square, Rgba tint) {
    float line = line(square);
    float radius = square.width() / 2;
    shapes.add(
        new Shape.Box(
            square,
            radius,
            multiply(mix(DISC, color, 0.25f), tint),
            multiply(DISC, tint),
            multiply(RING, tint),
            line * 1.25f));
    Rgba ink = mix(color, Rgba.WHITE, 0.7f);
    shapes.add(label(square, face.size * SHRINK_IN_DISC, multiply(ink, tint)));
  }

  private Shape label(Rect square, float size, Rgba ink) {
    float side = square.width();
    boolean wide = text.chars().anyMatch(letter -> "MWmw".indexOf(letter) >= 0);
    float em = side * size * (wide ? SHRINK_IF_WIDE : 1);
    Point centre = new Point(square.x() + side / 2, square.y() + side / 2);
    return new Shape.Label(text, TextStyle.plain(face.font, em, ink), centre, Anchor.MIDDLE_CENTER);
  }

  private static float line(Rect square) {
    return Math.max(1, Math.round(square.width() / 22));
  }

  private static float brightness(Rgba color) {
    return 0.299f * color.red() + 0.587f * color.green() + 0.114f * color.blue();
  }

  private static Rgba mix(Rgba from, Rgba to, float share) {
    return Rgba.of(
        Math.round(from.red() + (to.red() - from.red()) * share),
        Math.round(from.green() + (to.green() - from.green()) * share),
        Math.round(from.blue() + (to.blue() - from.blue()) * share),
        from.alpha());
  }

  private static Rgba multiply(Rgba color, Rgba tint) {
    return Rgba.of(
        color.red() * tint.red() / 255,
        color.green() * tint.green() / 255,
        color.blue() * tint.blue() / 255,
        color.alpha() * tint.alpha() / 255);
  }
}
