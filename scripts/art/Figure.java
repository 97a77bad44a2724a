package art;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;

/** An immutable silhouette. Turning and mirroring are about the centre of a grid of 100 by 100. */
record Figure(Shape shape) {
  private static final double CENTRE = 50;

  /** A filled outline in SVG's notation, of which the absolute M, L, Q, C and Z are known. */
  static Figure path(String outline) {
    return new Figure(parse(outline));
  }

  /** The trace of a round pen along a path. */
  static Figure line(double width, String outline) {
    return new Figure(pen(width).createStrokedShape(parse(outline)));
  }

  static Figure circle(double x, double y, double radius) {
    return oval(x, y, radius, radius);
  }

  static Figure oval(double x, double y, double radiusX, double radiusY) {
    return new Figure(new Ellipse2D.Double(x - radiusX, y - radiusY, 2 * radiusX, 2 * radiusY));
  }

  static Figure box(double x, double y, double width, double height, double radius) {
    return new Figure(new RoundRectangle2D.Double(x, y, width, height, 2 * radius, 2 * radius));
  }

  /** With one point straight up. */
  static Figure star(double x, double y, int points, double outer, double inner) {
    Path2D star = new Path2D.Double();
    star.moveTo(x, y - outer);
    for (int corner = 1; corner < 2 * points; corner++) {
      double radius = corner % 2 == 0 ? outer : inner;
      double angle = Math.PI * corner / points;
      star.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
    star.closePath();
    return new Figure(star);
  }

  Figure plus(Figure... others) {
    Area area = new Area(shape);
    for (Figure other : others) {
      area.add(new Area(other.shape));
    }
    return new Figure(area);
  }

  Figure minus(Figure... others) {
    Area area = new Area(shape);
    for (Figure other : others) {
      area.subtract(new Area(other.shape));
    }
    return new Figure(area);
  }

  Figure within(Figure other) {
    Area area = new Area(shape);
    area.intersect(new Area(other.shape));
    return new Figure(area);
  }

  /** The other laid on top, with a gap cut around it. */
  Figure behind(Figure other, double gap) {
    return minus(other.grown(gap)).plus(other);
  }

  Figure outline(double width) {
    return new Figure(pen(width).createStrokedShape(shape));
  }

  Figure grown(double margin) {
    return plus(outline(2 * margin));
  }

  /** Together with its mirror image. */
  Figure symmetric() {
    return plus(transformed(new AffineTransform(-1, 0, 0, 1, 2 * CENTRE, 0)));
  }

  /** Copies at even steps around the centre. */
  Figure around(int copies) {
    Figure all = this;
    for (int copy = 1; copy < copies; copy++) {
      all = all.plus(turned(360.0 * copy / copies));
    }
    return all;
  }

  /** Clockwise. */
  Figure turned(double degrees) {
    return turned(degrees, CENTRE, CENTRE);
  }

  Figure turned(double degrees, double x, double y) {
    return transformed(AffineTransform.getRotateInstance(Math.toRadians(degrees), x, y));
  }

  Figure moved(double x, double y) {
    return transformed(AffineTransform.getTranslateInstance(x, y));
  }

  /** Centred on the grid, with its longer side of the given length. */
  Figure fitted(double length) {
    Path2D flat = new Path2D.Double();
    flat.append(shape.getPathIterator(null, 0.01), false);
    var bounds = flat.getBounds2D();
    double scale = length / Math.max(bounds.getWidth(), bounds.getHeight());
    AffineTransform fit = AffineTransform.getTranslateInstance(CENTRE, CENTRE);
    fit.scale(scale, scale);
    fit.translate(-bounds.getCenterX(), -bounds.getCenterY());
    return transformed(fit);
  }

  private Figure transformed(AffineTransform transform) {
    return new Figure(transform.createTransformedShape(shape));
  }

  private static BasicStroke pen(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  private static Path2D parse(String outline) {
    Path2D path = new Path2D.Double();
    for (String step : outline.strip().split("(?=[A-Z])")) {
      double[] n =
          Arrays.stream(step.substring(1).split("[\\s,]+"))
              .filter(number -> !number.isEmpty())
              .mapToDouble(Double::parseDouble)
              .toArray();
      switch (step.charAt(0)) {
        case 'M' -> path.moveTo(n[0], n[1]);
        case 'L' -> path.lineTo(n[0], n[1]);
        case 'Q' -> path.quadTo(n[0], n[1], n[2], n[3]);
        case 'C' -> path.curveTo(n[0], n[1], n[2], n[3], n[4], n[5]);
        case 'Z' -> path.closePath();
        default -> throw new IllegalArgumentException("Unknown path step: " + step);
      }
    }
    return path;
  }
}
