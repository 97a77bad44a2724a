package dev.visor.scene;

/** An area in pixels, from the top left of the game's picture. */
public record Rect(float x, float y, float width, float height) {
  public float right() {
    return x + width;
  }

  public float bottom() {
    return y + height;
  }

  public boolean contains(Point point) {
    return point.x() >= x && point.x() < right() && point.y() >= y && point.y() < bottom();
  }

  /** Larger by the margin on every side; smaller if it is negative. */
  public Rect grow(float margin) {
    return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public Rect union(Rect other) {
    float left = Math.min(x, other.x);
    float top = Math.min(y, other.y);
    return new Rect(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(bottom(), other.bottom()) - top);
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  public Rect moved(float right, float down) {
    return new Rect(x + right, y + down, width, height);
  }

  /** Whether they share more than an edge. */
  public boolean overlaps(Rect other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  /** The least move, in whole pixels, that brings it into a picture. Its top left comes first. */
  public Point wayInto(Size picture) {
    return new Point(wayIn(x, right(), picture.width()), wayIn(y, bottom(), picture.height()));
  }

  private static float wayIn(float start, float end, int room) {
    // Adding zero turns -0 into 0, which it does not equal in a record.
    return (float) Math.max(Math.ceil(-start), Math.min(0, Math.floor(room - end))) + 0f;
  }

  /** Moved into a picture, if it sticks out. */
  public Rect keptIn(Size picture) {
    Point way = wayInto(picture);
    return moved(way.x(), way.y());
  }
}
