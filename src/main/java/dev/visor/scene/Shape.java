package dev.visor.scene;

/** One thing to draw. Shapes are values: a scene that equals the last one is not drawn again. */
public sealed interface Shape {
  /** Around all that it draws. */
  default Rect bounds(TextMetrics metrics) {
    if (this instanceof Picture picture) {
      return picture.area();
    }
    return this instanceof Box box ? box.area() : ((Sweep) this).area();
  }

  /** An image stretched over an area and multiplied by a colour. */
  record Picture(ImageSource source, Rect area, Rgba tint, boolean mirrored) implements Shape {}

  /** One line of text. The anchor says which point of it lies at {@code at}. */
  record Label(String text, TextStyle style, Point at, Anchor anchor) implements Shape {
    private static final float LINE_PER_EM = 1.25f;

    /** TOP is the top of the font's line; MIDDLE is half the height of its capitals. */
    public enum Anchor {
      TOP_LEFT,
      TOP_CENTER,
      TOP_RIGHT,
      MIDDLE_LEFT,
      MIDDLE_CENTER,
      MIDDLE_RIGHT
    }

    /** Around its line and outline. */
    @Override
    public Rect bounds(TextMetrics metrics) {
      float width = metrics.width(text, style);
      float height = style.size() * LINE_PER_EM;
      float left =
          switch (anchor) {
            case TOP_LEFT, MIDDLE_LEFT -> at.x();
            case TOP_CENTER, MIDDLE_CENTER -> at.x() - width / 2;
            case TOP_RIGHT, MIDDLE_RIGHT -> at.x() - width;
          };
      float top =
          switch (anchor) {
            case TOP_LEFT, TOP_CENTER, TOP_RIGHT -> at.y();
            case MIDDLE_LEFT, MIDDLE_CENTER, MIDDLE_RIGHT -> at.y() - height / 2;
          };
      return new Rect(left, top, width, height).grow(style.strokeWidth());
    }
  }

  /** A rounded box, shaded from top to bottom, with a border inside its edge. */
  record Box(Rect area, float radius, Rgba top, Rgba bottom, Rgba border, float borderWidth)
      implements Shape {
    public static Box filled(Rect area, float radius, Rgba color) {
      return new Box(area, radius, color, color, Rgba.CLEAR, 0);
    }
  }

  /** The share of a rounded box that a clock's hand has still to pass before it reaches twelve. */
  record Sweep(Rect area, float radius, float remaining, Rgba color) implements Shape {}
}
