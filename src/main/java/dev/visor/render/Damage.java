package dev.visor.render;

import dev.visor.scene.PixelRect;
import java.util.ArrayList;
import java.util.List;

/** Works out the few rectangles in which two lists of quads can differ. */
final class Damage {
  /** How many quads may come or go in one place before the comparison gives up on finding step. */
  private static final int LOOK_AHEAD = 40;

  private static final int MAX_AREAS = 64;

  /** Painting this many pixels for nothing is cheaper than one more rectangle. */
  private static final int SLACK = 1024;

  private final List<PixelRect> areas = new ArrayList<>();
  private final PixelRect screen;

  private Damage(PixelRect screen) {
    this.screen = screen;
  }

  /** Whatever lies outside the result is covered by the same quads, in the same order, in both. */
  static List<PixelRect> between(List<Quad> before, List<Quad> after, PixelRect screen) {
    Damage damage = new Damage(screen);
    int old = 0;
    int now = 0;
    while (old < before.size() && now < after.size()) {
      if (same(before.get(old), after.get(now))) {
        old++;
        now++;
        continue;
      }
      Gap gap = gap(before.subList(old, before.size()), after.subList(now, after.size()));
      damage.add(before.subList(old, old + gap.gone));
      damage.add(after.subList(now, now + gap.added));
      old += gap.gone;
      now += gap.added;
    }
    damage.add(before.subList(old, before.size()));
    damage.add(after.subList(now, after.size()));
    return List.copyOf(damage.areas);
  }

  private record Gap(int gone, int added) {}

  /** The fewest quads to pass over until the lists agree again. */
  private static Gap gap(List<Quad> before, List<Quad> after) {
    for (int total = 1; total <= LOOK_AHEAD; total++) {
      for (int gone = Math.max(0, total - after.size() + 1);
          gone <= total && gone < before.size();
          gone++) {
        if (same(before.get(gone), after.get(total - gone))) {
          return new Gap(gone, total - gone);
        }
      }
    }
    return new Gap(Math.min(LOOK_AHEAD / 2, before.size()), Math.min(LOOK_AHEAD / 2, after.size()));
  }

  @SuppressWarnings("ReferenceEquality") // most are the very same, and a record's equals is slow
  private static boolean same(Quad a, Quad b) {
    return a == b || (a.bitmap() == b.bitmap() && a.x() == b.x() && a.y() == b.y() && a.equals(b));
  }

  private void add(List<Quad> quads) {
    for (Quad quad : quads) {
      add(quad.area().intersect(screen));
    }
  }

  private void add(PixelRect area) {
    if (area.isEmpty()) {
      return;
    }
    int best = -1;
    long leastWaste = areas.size() < MAX_AREAS ? SLACK : Long.MAX_VALUE;
    for (int i = 0; i < areas.size(); i++) {
      long waste =
          pixels(PixelGrid.union(areas.get(i), area)) - pixels(areas.get(i)) - pixels(area);
      if (waste < leastWaste) {
        leastWaste = waste;
        best = i;
      }
    }
    if (best < 0) {
      areas.add(area);
    } else {
      add(PixelGrid.union(areas.remove(best), area));
    }
  }

  private static long pixels(PixelRect area) {
    return (long) area.width() * area.height();
  }
}
