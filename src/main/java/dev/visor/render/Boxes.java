package dev.visor.render;

import dev.visor.scene.PixelRect;
import dev.visor.scene.Shape;
import java.util.List;

/** Turns rounded boxes and sweeps into quads. */
final class Boxes {
  private static final int MAX_RADIUS = 256;
  private static final int MAX_SWEEP = 512;

  private record BoxKey(
      int width, int height, float radius, float edge, int top, int bottom, int border) {}

  private record SweepKey(int width, int height, float radius, float remaining) {}

  private final Cache<BoxKey, Bitmap> boxes = new Cache<>(1 << 20, Bitmap::bytes);
  private final Cache<SweepKey, Bitmap> sweeps = new Cache<>(1 << 18, Bitmap::bytes);

  /** Two ends and a stretched middle, so that a box of any width uses the same bitmap. */
  void add(Shape.Box box, PixelRect screen, List<Quad> quads) {
    PixelRect whole = PixelGrid.snap(box.area());
    if (whole.intersect(screen).isEmpty()) {
      return;
    }
    float most = Math.min(MAX_RADIUS, Math.min(whole.width(), whole.height()) / 2f);
    float radius = PixelGrid.limit(box.radius(), most);
    float edge = box.border().alpha() == 0 ? 0 : PixelGrid.limit(box.borderWidth(), most);
    edge = edge > 1 ? Math.round(edge) : edge;
    int end = (int) Math.ceil(Math.max(radius, edge));
    PixelRect area =
        whole.intersect(
            new PixelRect(-end, -end, screen.width() + 2 * end, screen.height() + 2 * end));
    int width = Math.min(area.width(), 2 * end + 1);

    boolean plain = edge == 0 && box.top().equals(box.bottom());
    int tint = plain ? Argb.of(box.top()) : Argb.WHITE;
    if (tint == 0) {
      return;
    }
    int top = plain ? Argb.WHITE : shade(box, whole, area.y());
    int bottom = plain ? Argb.WHITE : shade(box, whole, area.bottom());
    int border = plain ? 0 : Argb.of(box.border());
    Bitmap bitmap =
        boxes.get(new BoxKey(width, area.height(), radius, edge, top, bottom, border), Boxes::draw);
    if (width == area.width()) {
      quads.add(Quad.of(bitmap, area, tint));
      return;
    }
    int y = area.y();
    int height = area.height();
    float middle = end + 0.5f;
    quads.add(
        new Quad(bitmap, area.x() + end, y, area.width() - 2 * end, height, middle, middle, tint));
    if (end > 0) {
      quads.add(new Quad(bitmap, area.x(), y, end, height, 0, end, tint));
      quads.add(new Quad(bitmap, area.right() - end, y, end, height, end + 1f, width, tint));
    }
  }

  void add(Shape.Sweep sweep, PixelRect screen, List<Quad> quads) {
    PixelRect area = PixelGrid.snap(sweep.area());
    if (area.intersect(screen).isEmpty() || !(sweep.remaining() > 0)) {
      return;
    }
    int width = Math.min(area.width(), MAX_SWEEP);
    int height = Math.min(area.height(), MAX_SWEEP);
    float radius =
        PixelGrid.limit(sweep.radius() * width / area.width(), Math.min(width, height) / 2f);
    // The hand moves in steps of about a pixel at the rim.
    int steps = 2 * (width + height);
    float remaining = (float) Math.ceil(Math.min(1, sweep.remaining()) * steps) / steps;
    Bitmap bitmap = sweeps.get(new SweepKey(width, height, radius, remaining), Boxes::draw);
    quads.add(Quad.of(bitmap, area, Argb.of(sweep.color())));
  }

  private static int shade(Shape.Box box, PixelRect whole, int y) {
    return Argb.mix(
        Argb.of(box.top()), Argb.of(box.bottom()), (y - whole.y()) * 256 / whole.height());
  }

  private static Bitmap draw(BoxKey box) {
    Bitmap bitmap = new Bitmap(box.width, box.height);
    for (int y = 0; y < box.height; y++) {
      int fill = Argb.mix(box.top, box.bottom, (2 * y + 1) * 128 / box.height);
      int rim = Argb.over(box.border, fill);
      for (int x = 0; x < box.width; x++) {
        float depth = depth(bitmap, x, y, box.radius);
        float outer = cover(depth);
        if (outer > 0) {
          int color = Argb.mix(rim, fill, Math.round(256 * cover(depth - box.edge) / outer));
          bitmap.pixels[y * box.width + x] = Argb.scale(color, Math.round(255 * outer));
        }
      }
    }
    return bitmap;
  }

  private static Bitmap draw(SweepKey sweep) {
    Bitmap bitmap = new Bitmap(sweep.width, sweep.height);
    double hand = 2 * Math.PI * (1 - sweep.remaining);
    float cos = (float) Math.cos(hand);
    float sin = (float) Math.sin(hand);
    for (int y = 0; y < sweep.height; y++) {
      for (int x = 0; x < sweep.width; x++) {
        float right = x + 0.5f - sweep.width / 2f;
        float down = y + 0.5f - sweep.height / 2f;
        // A wedge is where two half-planes overlap or, past half a turn, where either lies.
        float beforeTwelve = cover(-right);
        float afterHand = cover(right * cos + down * sin);
        float wedge =
            sweep.remaining > 0.5f
                ? Math.min(1, beforeTwelve + afterHand)
                : Math.max(0, beforeTwelve + afterHand - 1);
        float share = wedge * cover(depth(bitmap, x, y, sweep.radius));
        bitmap.pixels[y * sweep.width + x] = Argb.scale(Argb.WHITE, Math.round(255 * share));
      }
    }
    return bitmap;
  }

  /** How far a pixel's centre lies inside the rounded box that fills the bitmap. */
  private static float depth(Bitmap box, int x, int y, float radius) {
    float dx = Math.abs(x + 0.5f - box.width / 2f) - (box.width / 2f - radius);
    float dy = Math.abs(y + 0.5f - box.height / 2f) - (box.height / 2f - radius);
    return radius - (dx > 0 && dy > 0 ? (float) Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy));
  }

  private static float cover(float depth) {
    return PixelGrid.limit(depth + 0.5f, 1);
  }
}
