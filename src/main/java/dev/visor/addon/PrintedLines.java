package dev.visor.addon;

import dev.visor.addon.engine.Sketch;
import dev.visor.base.Micros;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;
import dev.visor.widget.Frame;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.kit.Tone;
import java.util.ArrayDeque;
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
  private static final float WIDEST = 800;
  private static final float LINE_HEIGHT = 19;
  private static final float PADDING = 8;
  private static final float LEFT = 24;
  private static final float OPACITY = 0.85f;

  /** Of the picture's height: above the party list's usual place. */
  private static final float TOP = 0.2f;

  private record Line(String text, long endsAt) {}

  private final Deque<Line> lines = new ArrayDeque<>();

  void add(String text) {
    lines.add(new Line(text, Micros.monotonic() + SHOWN_FOR));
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
    Ink ink = new Ink(metrics, frame.theme(), 1);
    TextStyle style = ink.style(Font.REGULAR, 14, Tone.TEXT);
    float room = Math.min(WIDEST, frame.size().width() - 2 * LEFT);
    List<String> shown =
        texts.stream().map(text -> String.join("", ink.wrap(text, style, room, 1))).toList();
    Rect body =
        new Rect(
            0, 0, ink.widest(shown, style) + 2 * PADDING, shown.size() * LINE_HEIGHT + PADDING);
    ink.plate(body, OPACITY);
    ink.lines(shown, style, new Point(PADDING, PADDING / 2), LINE_HEIGHT);
    return Optional.of(
        new Sketch(
            KEY,
            "",
            "",
            new Point(LEFT, Math.round(frame.size().height() * TOP)),
            body,
            ink.shapes(),
            List.of(),
            texts));
  }

  long validFor(long now) {
    return lines.isEmpty() ? Micros.NEVER : lines.element().endsAt - now;
  }
}
