package dev.visor.render;

import dev.visor.scene.PixelRect;

/**
 * The one thing that painters draw: rows of a bitmap stretched over whole pixels, and tinted.
 *
 * @param from where in the bitmap's width, in its pixels, the left edge lies
 * @param to the same for the right edge; less than {@code from} for a mirror image
 * @param tint premultiplied
 */
record Quad(Bitmap bitmap, int x, int y, int width, int height, float from, float to, int tint) {
  static Quad of(Bitmap bitmap, PixelRect area, int tint) {
    return new Quad(bitmap, area.x(), area.y(), area.width(), area.height(), 0, bitmap.width, tint);
  }

  PixelRect area() {
    return new PixelRect(x, y, width, height);
  }

  boolean touches(PixelRect area) {
    return y < area.bottom() && area.y() < y + height && x < area.right() && area.x() < x + width;
  }

  boolean isWithin(PixelRect area) {
    return y >= area.y()
        && y + height <= area.bottom()
        && x >= area.x()
        && x + width <= area.right();
  }

  /** The place in the bitmap's width that lies at this place on the screen. */
  float column(float screenX) {
    return from + (to - from) * (screenX - x) / width;
  }

  float row(float screenY) {
    return bitmap.height * (screenY - y) / height;
  }
}
