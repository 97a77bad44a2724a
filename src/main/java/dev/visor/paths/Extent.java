package dev.visor.paths;

import dev.visor.world.Position;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Fits the ground that traces cover into a square, with north at the top. */
public record Extent(double west, double north, double span) {
  private static final double SMALLEST_SPAN = 10;
  private static final double MARGIN = 1.14;

  public static Extent of(List<Position> points) {
    DoubleSummaryStatistics east = points.stream().mapToDouble(Position::x).summaryStatistics();
    DoubleSummaryStatistics north = points.stream().mapToDouble(Position::z).summaryStatistics();
    if (points.isEmpty()) {
      return new Extent(0, 0, SMALLEST_SPAN);
    }
    double span =
        MARGIN
            * Math.max(
                SMALLEST_SPAN,
                Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin()));
    return new Extent(
        (east.getMin() + east.getMax() - span) / 2,
        (north.getMin() + north.getMax() + span) / 2,
        span);
  }

  /** From 0 at the left to 1 at the right. */
  public double across(double x) {
    return (x - west) / span;
  }

  /** From 0 at the top to 1 at the bottom. */
  public double down(double z) {
    return (north - z) / span;
  }

  /** A round distance that divides the square into three to eight. */
  public double gridStep() {
    double power = Math.pow(10, Math.floor(Math.log10(span / 3)));
    double times = span / 3 / power;
    return power * (times >= 5 ? 5 : times >= 2 ? 2 : 1);
  }

  /** The values of x at which the grid has a line. */
  public double[] columns() {
    return lines(west);
  }

  /** The same for z. */
  public double[] rows() {
    return lines(north - span);
  }

  private double[] lines(double least) {
    double step = gridStep();
    double first = Math.ceil(least / step);
    return IntStream.rangeClosed(0, (int) (span / step))
        .mapToDouble(i -> (first + i) * step)
        .filter(line -> line < least + span)
        .toArray();
  }
}
