package dev.visor.addon;

import dev.visor.addon.engine.Sketch;
import dev.visor.base.Micros;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;
import dev.visor.widget.Frame;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The lines that addons print, shown for a while. Visor cannot write into the game's own chat log.
 */
final class PrintedLines {
  static final String KEY = "messages";

  private static final long SHOWN_FOR = 12 * Micros.SECOND;
  private static final int MOST_LINES = 10;
  private static final int LONGEST_LINE = 120;
  private static final float LINE_HEIGHT = 19;
  private static final float PADDING = 8;
  private static final float LEFT = 24;

  /** Of the picture's height: above the party list's usual place. */
  private static final float TOP = 0.2f;

  private static final TextStyle STYLE =
      TextStyle.plain(TextStyle.REGULAR, 14, new Rgba(0xEEF2F9FF));
  private static final Rgba BACK = new Rgba(0x111726D0);

  private record Line(String text, long endsAt) {}

  private final Deque<Line> lines = new ArrayDeque<>();

  void add(String text) {
    lines.add(
        new Line(
            text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "…" : text,
            Micros.monotonic() + SHOWN_FOR));
    if (lines.size() > MOST_LINES) {
      lines.remove();
    }
  }

  /** With a sample line while panels are being arranged. */
  Optional<Sketch> sketch(Frame frame, TextMetrics metrics, boolean sample) {
    lines.removeIf(line -> line.endsAt <= frame.animationTime());
    List<String> texts =
        lines.isEmpty() && sample
            ? List.of("Messages from addons")
            : lines.stream().map(Line::text).toList();
    if (texts.isEmpty()) {
      return Optional.empty();
    }
    float width =
        (float) texts.stream().mapToDouble(text -> metrics.width(text, STYLE)).max().orElseThrow();
    Rect body = new Rect(0, 0, width + 2 * PADDING, texts.size() * LINE_HEIGHT + PADDING);
    List<Shape> shapes = new ArrayList<>(List.of(Shape.Box.filled(body, 6, BACK)));
    for (int i = 0; i < texts.size(); i++) {
      shapes.add(
          new Shape.Label(
              texts.get(i),
              STYLE,
              new Point(PADDING, PADDING / 2 + (i + 0.5f) * LINE_HEIGHT),
              Shape.Label.Anchor.MIDDLE_LEFT));
    }
    return Optional.of(
        new Sketch(
            KEY,
            "",
            "",
            new Point(LEFT, Math.round(frame.size().height() * TOP)),
            body,
            shapes,
            List.of(),
            texts));
  }

  long validFor(long now) {
    return lines.isEmpty() ? Micros.NEVER : lines.element().endsAt - now;
  }
}
