package dev.visor.widget.notice;

import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;
import java.util.ArrayList;
import java.util.List;

/** Stacks Visor's own messages from the top centre of the game's picture. */
final class Banners {
  /** The mark at the left of a banner: a symbol of the icon font, and its colour. */
  enum Tone {
    HINT("\uf05a", 0x6FC3FFFF),
    WARNING("\uf071", 0xFFB25EFF),
    ERROR("\uf06a", 0xFF6A5EFF);

    private final String symbol;
    private final int color;

    Tone(String symbol, int color) {
      this.symbol = symbol;
      this.color = color;
    }
  }

  private static final String CROSS = "\uf00d";
  private static final float DESIGN_HEIGHT = 1080;
  private static final float MIN_SCALE = 0.85f;
  private static final int MAX_LINES = 5;
  private static final int BELOW_TARGET_BAR = 158;
  private static final Rgba TOP = new Rgba(0x1A2236F2);
  private static final Rgba BOTTOM = new Rgba(0x0D1220F2);
  private static final Rgba TEXT = new Rgba(0xF4F7FCFF);

  private final TextMetrics metrics;
  private final Size size;
  private final float scale;
  private final TextStyle style;
  private final List<Panel> panels = new ArrayList<>();
  private float top;

  Banners(TextMetrics metrics, Size size) {
    this.metrics = metrics;
    this.size = size;
    this.scale = Math.max(MIN_SCALE, size.height() / DESIGN_HEIGHT);
    this.style = TextStyle.plain(TextStyle.REGULAR, pixels(16), TEXT);
    this.top = pixels(BELOW_TARGET_BAR);
  }

  List<Panel> panels() {
    return List.copyOf(panels);
  }

  /** Adds one below the last. With no command, it lets clicks through. */
  void add(Tone tone, String text, List<String> command) {
    List<Shape> shapes = new ArrayList<>();
    Rect body = paint(tone, text, 0, shapes);
    add(body, shapes, command.isEmpty() ? List.of() : List.of(new Hotspot(body, command)));
  }

  /** The same for one with a cross, and perhaps a button. Only those two take clicks. */
  void add(Tone tone, Standing message, List<String> close) {
    TextStyle label = TextStyle.plain(TextStyle.SEMIBOLD, pixels(15), BOTTOM);
    float buttonWidth =
        message.command().isEmpty()
            ? 0
            : Math.round(metrics.width(message.button(), label)) + pixels(24);
    float side = pixels(30);
    List<Shape> shapes = new ArrayList<>();
    Rect body = paint(tone, message.text(), buttonWidth + side + pixels(6), shapes);
    Rect cross =
        new Rect(
            body.right() - side - pixels(6),
            Math.round(body.y() + (body.height() - side) / 2),
            side,
            side);
    shapes.add(
        centred(CROSS, TextStyle.plain(TextStyle.ICONS, pixels(15), TEXT.faded(0.7f)), cross));
    List<Hotspot> hotspots = new ArrayList<>(List.of(new Hotspot(cross, close)));
    if (buttonWidth > 0) {
      Rect button = new Rect(cross.x() - buttonWidth - pixels(4), cross.y(), buttonWidth, side);
      shapes.add(Shape.Box.filled(button, pixels(6), new Rgba(tone.color)));
      shapes.add(centred(message.button(), label, button));
      hotspots.add(new Hotspot(button, message.command()));
    }
    add(body, shapes, hotspots);
  }

  private static Shape centred(String text, TextStyle style, Rect area) {
    Point middle = new Point(area.x() + area.width() / 2, area.y() + area.height() / 2);
    return new Shape.Label(text, style, middle, Anchor.MIDDLE_CENTER);
  }

  /** Returns its body, which leaves so much room at the right. */
  private Rect paint(Tone tone, String text, float room, List<Shape> shapes) {
    float margin = pixels(14);
    float indent = pixels(44);
    float lineHeight = pixels(22);
    List<String> lines =
        wrap(text, Math.min(pixels(760), size.width() - 2 * (indent + margin)) - room);
    float textWidth = 0;
    for (String line : lines) {
      textWidth = Math.max(textWidth, metrics.width(line, style));
    }
    float width = Math.round(indent + textWidth + margin + room);
    Rect body =
        new Rect(
            Math.round((size.width() - width) / 2),
            top,
            width,
            lines.size() * lineHeight + pixels(20));

    Rgba accent = new Rgba(tone.color);
    float middle = top + pixels(10) + lineHeight / 2;
    shapes.add(new Shape.Box(body, pixels(8), TOP, BOTTOM, accent.faded(0.6f), 1));
    shapes.add(
        new Shape.Label(
            tone.symbol,
            TextStyle.plain(TextStyle.ICONS, pixels(17), accent),
            new Point(body.x() + indent / 2, middle),
            Anchor.MIDDLE_CENTER));
    for (String line : lines) {
      shapes.add(
          new Shape.Label(line, style, new Point(body.x() + indent, middle), Anchor.MIDDLE_LEFT));
      middle += lineHeight;
    }
    return body;
  }

  private void add(Rect body, List<Shape> shapes, List<Hotspot> hotspots) {
    panels.add(new Panel("notice" + panels.size(), body, shapes, hotspots, null));
    top = body.bottom() + pixels(8);
  }

  private float pixels(float designed) {
    return Math.round(designed * scale);
  }

  /** Breaks at spaces, and inside a word such as a long path only where it must. */
  private List<String> wrap(String text, float width) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty() && lines.size() < MAX_LINES) {
      int end = fittingLength(rest, width);
      int space = rest.lastIndexOf(' ', end);
      if (end < rest.length() && space > end / 2) {
        end = space;
      }
      String line = rest.substring(0, end);
      rest = rest.substring(end).strip();
      lines.add(lines.size() == MAX_LINES - 1 && !rest.isEmpty() ? line + "…" : line);
    }
    return lines;
  }

  /** At least one character, so that wrapping ends in any window. */
  private int fittingLength(String text, float width) {
    int end = 0;
    float used = 0;
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      used += metrics.width(text.substring(end, next), style);
      if (used > width && end > 0) {
        break;
      }
      end = next;
    }
    return end;
  }
}
