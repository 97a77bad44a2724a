package dev.visor.paths;

import dev.visor.world.Position;

/** Which points are worth writing. */
public record PointFilter(
    boolean all, boolean xyz, double cumulative, double x, double y, double z, double rotation) {
  private static final double THOUSANDTHS = 1000;

  /** As in Pathlog, the rotation does not wrap: from 255 to 0 is a difference of 255. */
  boolean passes(Position written, Position next) {
    long east = distance(written.x(), next.x());
    long up = distance(written.y(), next.y());
    long north = distance(written.z(), next.z());
    if (all || reaches(up, y)) {
      return true;
    }
    return xyz
        ? reaches(east + up + north, cumulative) || reaches(east, x) || reaches(north, z)
        : Math.abs(written.heading() - next.heading()) > rotation;
  }

  /** Whether the two differ in what a log can show. */
  static boolean differ(Position first, Position second) {
    return first.heading() != second.heading()
        || distance(first.x(), second.x()) != 0
        || distance(first.y(), second.y()) != 0
        || distance(first.z(), second.z()) != 0;
  }

  private static long distance(double from, double to) {
    return Math.round(Math.abs(to - from) * THOUSANDTHS);
  }

  private static boolean reaches(long thousandths, double limit) {
    return thousandths / THOUSANDTHS >= limit;
  }
}
