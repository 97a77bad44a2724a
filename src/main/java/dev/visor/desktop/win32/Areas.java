package dev.visor.desktop.win32;

import dev.visor.scene.PixelRect;
import java.util.List;

/** Sums on rectangles, for keeping Visor's windows no larger than they must be. */
final class Areas {
  static final PixelRect NONE = new PixelRect(0, 0, 0, 0);

  /** Windows grow and shrink in these steps, so that an animation rarely resizes one. */
  private static final int STEP = 64;

  private Areas() {}

  static List<PixelRect> within(PixelRect bounds, List<PixelRect> areas) {
    return areas.stream().map(bounds::intersect).filter(area -> !area.isEmpty()).toList();
  }

  static PixelRect around(List<PixelRect> areas) {
    return areas.stream().reduce(Areas::union).orElse(NONE);
  }

  /** The place for a window that holds these areas of a sheet. Empty if there are none. */
  static PixelRect windowFor(List<PixelRect> areas, int width, int height) {
    PixelRect sheet = new PixelRect(0, 0, width, height);
    PixelRect tight = around(within(sheet, areas));
    PixelRect window =
        sheet.intersect(
            between(
                tight.x() / STEP * STEP,
                tight.y() / STEP * STEP,
                (tight.right() + STEP - 1) / STEP * STEP,
                (tight.bottom() + STEP - 1) / STEP * STEP));
    // A window that fills a monitor is taken for a fullscreen program.
    return window.equals(sheet) ? new PixelRect(0, 0, width, height - 1) : window;
  }

  static PixelRect onScreen(PixelRect area, PixelRect sheet) {
    return new PixelRect(sheet.x() + area.x(), sheet.y() + area.y(), area.width(), area.height());
  }

  private static PixelRect union(PixelRect first, PixelRect second) {
    return between(
        Math.min(first.x(), second.x()),
        Math.min(first.y(), second.y()),
        Math.max(first.right(), second.right()),
        Math.max(first.bottom(), second.bottom()));
  }

  private static PixelRect between(int left, int top, int right, int bottom) {
    return new PixelRect(left, top, right - left, bottom - top);
  }
}
