package dev.visor.widget.paths;

import dev.visor.base.SafeText;
import dev.visor.config.Numbers;
import dev.visor.paths.Extent;
import dev.visor.paths.Trace;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;
import dev.visor.world.Position;
import java.util.ArrayList;
import java.util.List;

/** The live map: this zone's traces from above, with a key. Sizes are at a scale of 1. */
final class MapPainter {
  static final float WIDTH = 220;
  static final float MOST_HEIGHT = 340;
  private static final float PAD = 10;
  private static final float HEAD = 30;
  private static final float SIDE = WIDTH - 2 * PAD;
  private static final float LINE = 18;
  private static final int KEY_LINES = 5;

  /** Bounds the work for a frame. The files and the plot have the rest. */
  private static final int MOST_POINTS = 1500;

  private static final Rgba TEXT = new Rgba(0xEEF2F9FF);
  private static final Rgba DIM = new Rgba(0x93A1B9FF);
  private static final Rgba GRID = new Rgba(0xFFFFFF14);
  private static final Rgba RECORDING = new Rgba(0xFF5A52FF);

  private final TextMetrics metrics;
  private final Placement at;
  private final List<Shape> shapes = new ArrayList<>();

  private MapPainter(TextMetrics metrics, Placement at) {
    this.metrics = metrics;
    this.at = at;
  }

  static Panel paint(
      String id, List<Trace> traces, boolean listMode, TextMetrics metrics, Placement at) {
    MapPainter painter = new MapPainter(metrics, at);
    Rect body =
        painter.area(
            0,
            0,
            WIDTH,
            HEAD
                + SIDE
                + PAD
                + LINE * Math.min(traces.size(), KEY_LINES)
                + (traces.isEmpty() ? 0 : 2));
    painter.shapes.add(
        new Shape.Box(
            body,
            9 * at.scale(),
            new Rgba(0x1A2238E6),
            new Rgba(0x0F1524E6),
            new Rgba(0xFFFFFF26),
            1));
    painter.shapes.add(Shape.Box.filled(painter.area(PAD, 11, 8, 8), 4 * at.scale(), RECORDING));
    painter.label("Pathlog", TextStyle.SEMIBOLD, TEXT, PAD + 14, HEAD / 2, Anchor.MIDDLE_LEFT);
    painter.label(
        listMode ? "list" : "target",
        TextStyle.REGULAR,
        DIM,
        WIDTH - PAD,
        HEAD / 2,
        Anchor.MIDDLE_RIGHT);
    painter.shapes.add(
        Shape.Box.filled(
            painter.area(PAD, HEAD, SIDE, SIDE), 5 * at.scale(), new Rgba(0x070B14B4)));
    if (traces.isEmpty()) {
      painter.label(
          listMode ? "Add units: pl list add" : "Target a unit that moves",
          TextStyle.REGULAR,
          DIM,
          WIDTH / 2,
          HEAD + SIDE / 2,
          Anchor.MIDDLE_CENTER);
    } else {
      painter.ground(traces);
      painter.key(traces.subList(Math.max(0, traces.size() - KEY_LINES), traces.size()));
    }
    return new Panel(id, body, List.copyOf(painter.shapes), List.of(), at);
  }

  private void ground(List<Trace> traces) {
    List<List<List<Position>>> all =
        traces.stream()
            .map(trace -> latest(trace, Math.max(2, MOST_POINTS / traces.size())))
            .toList();
    Extent extent = Extent.of(all.stream().flatMap(List::stream).flatMap(List::stream).toList());
    for (double x : extent.columns()) {
      shapes.add(
          Shape.Box.filled(area(PAD + SIDE * (float) extent.across(x), HEAD, 1, SIDE), 0, GRID));
    }
    for (double z : extent.rows()) {
      shapes.add(
          Shape.Box.filled(area(PAD, HEAD + SIDE * (float) extent.down(z), SIDE, 1), 0, GRID));
    }
    TrailImage image = new TrailImage(Math.round(SIDE * at.scale()));
    for (int i = 0; i < traces.size(); i++) {
      trail(image, extent, all.get(i), traces.get(i).color());
    }
    shapes.add(new Shape.Picture(image.source(), area(PAD, HEAD, SIDE, SIDE), Rgba.WHITE, false));
    label(
        "grid " + Numbers.format(extent.gridStep()),
        TextStyle.REGULAR,
        DIM,
        WIDTH - PAD - 5,
        HEAD + SIDE - 10,
        Anchor.MIDDLE_RIGHT);
  }

  private static List<List<Position>> latest(Trace trace, int count) {
    List<List<Position>> legs = trace.legs();
    List<List<Position>> kept = new ArrayList<>();
    for (int i = legs.size() - 1, left = count; i >= 0 && left > 0; left -= legs.get(i--).size()) {
      List<Position> leg = legs.get(i);
      kept.add(0, leg.subList(Math.max(0, leg.size() - left), leg.size()));
    }
    return kept;
  }

  private void trail(TrailImage image, Extent extent, List<List<Position>> legs, int rgb) {
    Position last = null;
    for (List<Position> leg : legs) {
      last = leg.get(0);
      for (Position point : leg) {
        stroke(image, extent, last, point, 0.7, rgb);
        stroke(image, extent, point, point, 1.7, rgb);
        last = point;
      }
    }
    if (last != null) {
      stroke(image, extent, last, last, 4.5, rgb);
      stroke(image, extent, last, last, 1.5, 0xFFFFFF);
    }
  }

  private void stroke(
      TrailImage image, Extent extent, Position from, Position to, double radius, int rgb) {
    image.stroke(
        extent.across(from.x()),
        extent.down(from.z()),
        extent.across(to.x()),
        extent.down(to.z()),
        radius * at.scale(),
        rgb);
  }

  private void key(List<Trace> traces) {
    float y = HEAD + SIDE + PAD / 2 + LINE / 2;
    for (Trace trace : traces) {
      shapes.add(
          Shape.Box.filled(
              area(PAD, y - 1.5f, 10, 3), at.scale(), new Rgba(trace.color() << Byte.SIZE | 0xFF)));
      String name = SafeText.line(trace.name());
      while (name.length() > 2
          && metrics.width(name, style(TextStyle.REGULAR, TEXT)) > (SIDE - 60) * at.scale()) {
        name = name.substring(0, name.length() - 2) + "…";
      }
      label(name, TextStyle.REGULAR, TEXT, PAD + 16, y, Anchor.MIDDLE_LEFT);
      label(
          Long.toString(trace.points()),
          TextStyle.REGULAR,
          DIM,
          WIDTH - PAD,
          y,
          Anchor.MIDDLE_RIGHT);
      y += LINE;
    }
  }

  private void label(String text, String font, Rgba color, float x, float y, Anchor anchor) {
    Rect place = area(x, y, 0, 0);
    shapes.add(new Shape.Label(text, style(font, color), new Point(place.x(), place.y()), anchor));
  }

  private TextStyle style(String font, Rgba color) {
    return TextStyle.plain(font, 12 * at.scale(), color);
  }

  private Rect area(float x, float y, float width, float height) {
    return new Rect(
        at.origin().x() + x * at.scale(),
        at.origin().y() + y * at.scale(),
        width * at.scale(),
        height * at.scale());
  }
}
