package dev.visor.render;

import dev.visor.scene.PixelRect;
import dev.visor.scene.Rect;

/** Puts edges on whole pixels, so that they are crisp and neighbours meet without a seam. */
final class PixelGrid {
  /** Farther out than this, a shape is taken for a mistake. */
  private static final float REACH = 1 << 20;

  /** Just off one half: edges that meet at a half must not be parted by a float's last digit. */
  private static final float HALF = 0.5037f;

  private static final PixelRect NOTHING = new PixelRect(0, 0, 0, 0);

  private PixelGrid() {}

  /** False for NaN too. */
  static boolean isSane(float value) {
    return Math.abs(value) < REACH;
  }

  static int snap(float value) {
    return (int) Math.floor(value + HALF);
  }

  /** Empty for an area that cannot be drawn. A line of half a pixel or more stays visible. */
  static PixelRect snap(Rect area) {
    if (!(isSane(area.x()) && isSane(area.y()) && isSane(area.width()) && isSane(area.height()))) {
      return NOTHING;
    }
    int left = snap(area.x());
    int top = snap(area.y());
    return new PixelRect(
        left,
        top,
        Math.max(snap(area.right()) - left, area.width() >= 0.5f ? 1 : 0),
        Math.max(snap(area.bottom()) - top, area.height() >= 0.5f ? 1 : 0));
  }

  /** The value held between zero and a limit; zero for NaN. */
  static float limit(float value, float most) {
    return value > 0 ? Math.min(value, most) : 0;
  }

  static PixelRect union(PixelRect a, PixelRect b) {
    int left = Math.min(a.x(), b.x());
    int top = Math.min(a.y(), b.y());
    return new PixelRect(
        left, top, Math.max(a.right(), b.right()) - left, Math.max(a.bottom(), b.bottom()) - top);
  }
}
