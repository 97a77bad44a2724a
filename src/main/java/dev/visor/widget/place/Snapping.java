package dev.visor.widget.place;

import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Pulls a panel that is being dragged onto a line of its neighbours or of the picture. */
public final class Snapping {
  /** How near a line must be, in gaps. */
  private static final float REACH = 1.5f;

  private record Span(float start, float end) {
    float middle() {
      return (start + end) / 2;
    }
  }

  private Snapping() {}

  /** The move, in whole pixels, that lines the area up. */
  public static Point way(Rect area, List<Rect> others, Size picture) {
    int gap = FreeSpace.gap(picture);
    // Only what is close by counts, or a drag would catch on every panel across the screen.
    List<Rect> near = others.stream().filter(area.grow(8 * gap)::overlaps).toList();
    return new Point(
        along(area, near, rect -> new Span(rect.x(), rect.right()), picture.width(), gap),
        along(area, near, rect -> new Span(rect.y(), rect.bottom()), picture.height(), gap));
  }

  private static float along(
      Rect area, List<Rect> near, Function<Rect, Span> axis, int room, int gap) {
    Span own = axis.apply(area);
    List<Float> ways =
        new ArrayList<>(List.of(-own.start, room - own.end, room / 2f - own.middle()));
    for (Rect rect : near) {
      Span other = axis.apply(rect);
      ways.addAll(
          List.of(
              other.start - own.start,
              other.end - own.end,
              other.end + gap - own.start,
              other.start - gap - own.end));
    }
    return ways.stream()
        .filter(way -> Math.abs(way) <= REACH * gap)
        .min(Comparator.comparing(Math::abs))
        .map(Math::round)
        .orElse(0);
  }
}
