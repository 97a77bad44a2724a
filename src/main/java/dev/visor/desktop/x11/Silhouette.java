package dev.visor.desktop.x11;

import dev.visor.scene.PixelRect;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The pixels that are solid enough to show when nothing blends. Cutting a window to them spares the
 * player black boxes around text and round corners.
 */
final class Silhouette {
  private static final int LEAST_ALPHA = 64;
  private static final int ALPHA_AT = 3;

  private final List<BitSet> rows = new ArrayList<>();

  /** The area's first pixel is at {@code start}, and its rows are {@code stride} bytes apart. */
  boolean update(PixelRect area, ByteBuffer pixels, int start, int stride) {
    while (rows.size() < area.bottom()) {
      rows.add(new BitSet());
    }
    boolean changed = false;
    for (int y = 0; y < area.height(); y++) {
      BitSet row = rows.get(area.y() + y);
      for (int x = 0; x < area.width(); x++) {
        int alpha =
            Byte.toUnsignedInt(pixels.get(start + y * stride + x * Integer.BYTES + ALPHA_AT));
        if (row.get(area.x() + x) != (alpha >= LEAST_ALPHA)) {
          row.flip(area.x() + x);
          changed = true;
        }
      }
    }
    return changed;
  }

  /** Equal rows share their rectangles. */
  List<PixelRect> rectangles() {
    List<PixelRect> rectangles = new ArrayList<>();
    int top = 0;
    for (int y = 1; y <= rows.size(); y++) {
      BitSet row = rows.get(top);
      if (y == rows.size() || !rows.get(y).equals(row)) {
        for (int left = row.nextSetBit(0);
            left >= 0;
            left = row.nextSetBit(row.nextClearBit(left))) {
          rectangles.add(new PixelRect(left, top, row.nextClearBit(left) - left, y - top));
        }
        top = y;
      }
    }
    return rectangles;
  }
}
