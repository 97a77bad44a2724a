package dev.visor.widget.place;

import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds room between panels. */
public final class FreeSpace {
  private static final float GAP_AT_1080 = 6;

  private FreeSpace() {}

  /** What is left free between two panels that lie side by side. */
  public static int gap(Size picture) {
    return Math.max(2, Math.round(GAP_AT_1080 * picture.height() / 1080));
  }

  /**
   * The shortest move, in whole pixels, after which an area is in the picture and on none of those
   * taken. Null if there is no such place.
   */
  public static @Nullable Point wayTo(Rect area, List<Rect> taken, Size picture) {
    // The nearest free place lies against an edge, or straight across or down from here.
    Point in = area.wayInto(picture);
    List<Float> across =
        new ArrayList<>(
            List.of(
                in.x(),
                (float) Math.ceil(-area.x()),
                (float) Math.floor(picture.width() - area.right())));
    List<Float> down =
        new ArrayList<>(
            List.of(
                in.y(),
                (float) Math.ceil(-area.y()),
                (float) Math.floor(picture.height() - area.bottom())));
    int gap = gap(picture);
    for (Rect other : taken) {
      across.add((float) Math.floor(other.x() - gap - area.right()));
      across.add((float) Math.ceil(other.right() + gap - area.x()));
      down.add((float) Math.floor(other.y() - gap - area.bottom()));
      down.add((float) Math.ceil(other.bottom() + gap - area.y()));
    }
    Point best = null;
    for (float x : across) {
      for (float y : down) {
        if ((best == null || Math.hypot(x, y) < Math.hypot(best.x(), best.y()))
            && isFree(area.moved(x, y), taken, picture)) {
          best = new Point(x, y);
        }
      }
    }
    return best;
  }

  static boolean isFree(Rect area, List<Rect> taken, Size picture) {
    return area.x() >= 0
        && area.y() >= 0
        && area.right() <= picture.width()
        && area.bottom() <= picture.height()
        && taken.stream().noneMatch(area::overlaps);
  }
}
