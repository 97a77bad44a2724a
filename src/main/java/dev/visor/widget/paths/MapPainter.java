package dev.visor.widget.paths;

import dev.visor.config.Numbers;
import dev.visor.paths.Extent;
import dev.visor.paths.Trace;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.TextStyle;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Pen;
import dev.visor.widget.kit.Tone;
import dev.visor.world.Position;
import java.util.ArrayList;
import java.util.List;

/** The live map: this zone's traces from above, with a key. */
record MapPainter(Pen pen) {
  private static final float WIDTH = 220;
  private static final float PAD = Pen.PADDING;
  private static final float HEAD = 30;
  private static final float SIDE = WIDTH - 2 * PAD;
  private static final float LINE = 18;
  private static final float TEXT = 12;
  private static final int KEY_LINES = 5;

  /** Bounds the work for a frame. The files and the plot have the rest. */
  private static final int MOST_POINTS = 1500;

  /** The trails are painted anew for each point, so a larger map stretches them. */
  private static final float LARGEST_IMAGE = 3;

  /** Traces grow in place, so the count of changes tells one view from the next. */
  record View(List<Trace> traces, boolean listMode, long changes, boolean sample) {}

  void paint(View view) {
    List<Trace> traces = view.traces();
    List<Trace> named = traces.subList(Math.max(0, traces.size() - KEY_LINES), traces.size());
    // The sample claims the panel's room, so it is as tall as a full key makes it.
    pen.plate(WIDTH, HEAD + SIDE + PAD + LINE * (view.sample() ? KEY_LINES : named.size()));
    if (view.sample()) {
      note(
          "The paths' names go here",
          WIDTH / 2,
          HEAD + SIDE + (PAD + LINE * KEY_LINES) / 2,
          Anchor.MIDDLE_CENTER);
    }
    pen.fill(new Rect(PAD, 11, 8, 8), 4, pen.color(Tone.DANGER));
    TextStyle title = pen.style(Font.STRONG, TEXT, Tone.TEXT);
    pen.text("Pathlog", title, PAD + 14, HEAD / 2, Anchor.MIDDLE_LEFT, SIDE);
    note(view.listMode() ? "list" : "target", WIDTH - PAD, HEAD / 2, Anchor.MIDDLE_RIGHT);
    pen.fill(new Rect(PAD, HEAD, SIDE, SIDE), 5, pen.color(Tone.SHADOW));
    if (traces.isEmpty()) {
      String advice = view.listMode() ? "Add units: pl list add" : "Target a unit that moves";
      note(advice, WIDTH / 2, HEAD + SIDE / 2, Anchor.MIDDLE_CENTER);
    } else {
      ground(traces);
      key(named);
    }
  }

  private void ground(List<Trace> traces) {
    List<List<List<Position>>> all =
        traces.stream()
            .map(trace -> latest(trace, Math.max(2, MOST_POINTS / traces.size())))
            .toList();
    Extent extent = Extent.of(all.stream().flatMap(List::stream).flatMap(List::stream).toList());
    for (double x : extent.columns()) {
      pen.line(PAD + SIDE * (float) extent.across(x), HEAD, 0, SIDE);
    }
    for (double z : extent.rows()) {
      pen.line(PAD, HEAD + SIDE * (float) extent.down(z), SIDE, 0);
    }
    TrailImage image = new TrailImage(Math.round(Math.min(pen.pixels(SIDE), SIDE * LARGEST_IMAGE)));
    for (int i = 0; i < traces.size(); i++) {
      trail(image, extent, all.get(i), traces.get(i).color());
    }
    pen.icon(image.source(), new Rect(PAD, HEAD, SIDE, SIDE));
    String grid = "grid " + Numbers.format(extent.gridStep());
    note(grid, WIDTH - PAD - 5, HEAD + SIDE - 10, Anchor.MIDDLE_RIGHT);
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
        radius * Math.min(pen.pixels(1), LARGEST_IMAGE),
        rgb);
  }

  private void key(List<Trace> traces) {
    float y = HEAD + SIDE + PAD / 2 + LINE / 2;
    for (Trace trace : traces) {
      pen.fill(new Rect(PAD, y - 1.5f, 10, 3), 1, Rgba.opaque(trace.color()));
      TextStyle style = pen.style(Font.REGULAR, TEXT, Tone.TEXT);
      pen.text(trace.name(), style, PAD + 16, y, Anchor.MIDDLE_LEFT, SIDE - 60);
      note(Long.toString(trace.points()), WIDTH - PAD, y, Anchor.MIDDLE_RIGHT);
      y += LINE;
    }
  }

  private void note(String text, float x, float y, Anchor anchor) {
    pen.text(text, pen.style(Font.REGULAR, TEXT, Tone.DIM), x, y, anchor, SIDE);
  }
}
