package dev.visor.render;

import dev.visor.scene.PixelRect;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;

/** Paints quads on the processor, sampling and blending as OpenGL does. */
final class SoftwareBrush implements Brush {
  /** Areas are painted in bands of at most this many pixels, which stay in the cache. */
  private static final int BAND = 1 << 15;

  private final int[] band = new int[BAND];

  @Override
  public void repaint(List<Quad> quads, List<PixelRect> areas, IntBuffer canvas, int stride) {
    for (PixelRect area : areas) {
      int rows = BAND / area.width();
      for (int top = area.y(); top < area.bottom(); top += rows) {
        PixelRect part = new PixelRect(area.x(), top, area.width(), rows).intersect(area);
        Arrays.fill(band, 0, part.width() * part.height(), 0);
        paint(quads, part, band);
        for (int y = 0; y < part.height(); y++) {
          canvas.put((top + y) * stride + part.x(), band, y * part.width(), part.width());
        }
      }
    }
  }

  /** Paints over the target, which holds just this area, row after row. */
  static void paint(List<Quad> quads, PixelRect area, int[] target) {
    for (Quad quad : quads) {
      if (quad.touches(area)) {
        paint(quad, area, target);
      }
    }
  }

  private static void paint(Quad quad, PixelRect area, int[] target) {
    PixelRect part = quad.area().intersect(area);
    Bitmap bitmap = quad.bitmap();
    int[] source = bitmap.pixels;
    int[] columns = new int[part.width()];
    for (int x = 0; x < columns.length; x++) {
      columns[x] = position(quad.column(part.x() + x + 0.5f), bitmap.width);
    }
    int tint = quad.tint();
    for (int y = part.y(); y < part.bottom(); y++) {
      int row = position(quad.row(y + 0.5f), bitmap.height);
      int upper = (row >> 8) * bitmap.width;
      int down = row & 0xFF;
      int at = (y - area.y()) * area.width() + part.x() - area.x();
      for (int column : columns) {
        int pixel = sample(source, upper, column);
        if (down != 0) {
          pixel = Argb.mix(pixel, sample(source, upper + bitmap.width, column), down);
        }
        if (pixel != 0) {
          target[at] =
              Argb.over(tint == Argb.WHITE ? pixel : Argb.multiply(pixel, tint), target[at]);
        }
        at++;
      }
    }
  }

  /** A place between the first and the last pixel's centres, in 256ths. */
  private static int position(float place, int length) {
    return Math.max(0, Math.min((length - 1) << 8, Math.round((place - 0.5f) * 256)));
  }

  private static int sample(int[] source, int row, int column) {
    int left = row + (column >> 8);
    int across = column & 0xFF;
    return across == 0 ? source[left] : Argb.mix(source[left], source[left + 1], across);
  }
}
