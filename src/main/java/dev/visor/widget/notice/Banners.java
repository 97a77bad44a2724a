package dev.visor.widget.notice;

import dev.visor.base.Log;
import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.kit.Theme;
import dev.visor.widget.kit.Tone;
import java.util.ArrayList;
import java.util.List;

/** Stacks Visor's own messages from the top centre of the game's picture. */
final class Banners {
  private static final String CROSS = "\uf00d";
  private static final float MIN_SCALE = 0.85f;
  private static final int MAX_LINES = 5;
  private static final int BELOW_TARGET_BAR = 158;

  private final TextMetrics metrics;
  private final Theme theme;
  private final Size size;
  private final float scale;
  private final List<Panel> panels = new ArrayList<>();
  private float top;

  Banners(TextMetrics metrics, Theme theme, Size size) {
    this.metrics = metrics;
    this.theme = theme;
    this.size = size;
    this.scale = Math.max(MIN_SCALE, Ink.scaleFor(size));
    this.top = Math.round(BELOW_TARGET_BAR * scale);
  }

  List<Panel> panels() {
    return List.copyOf(panels);
  }

  /** Adds one below the last. With no command, it lets clicks through. */
  void add(Log.Level level, String text, List<String> command) {
    Ink ink = new Ink(metrics, theme, scale);
    Rect body = paint(ink, level, text, 0);
    add(ink, body, command.isEmpty() ? List.of() : List.of(new Hotspot(body, command)));
  }

  /** The same for one with a cross, and perhaps a button. Only those two take clicks. */
  void add(StandingNotice message, List<String> close) {
    Ink ink = new Ink(metrics, theme, scale);
    float buttonWidth = message.command().isEmpty() ? 0 : ink.buttonWidth(message.button());
    float side = ink.line(30);
    Rect body = paint(ink, message.level(), message.text(), buttonWidth + side + ink.line(6));
    Rect cross =
        new Rect(
            body.right() - side - ink.line(6),
            Math.round(body.centre().y() - side / 2),
            side,
            side);
    ink.centred(CROSS, ink.style(Font.SYMBOLS, 15, Tone.DIM), cross);
    List<Hotspot> hotspots = new ArrayList<>(List.of(new Hotspot(cross, close)));
    if (buttonWidth > 0) {
      Rect button = new Rect(cross.x() - buttonWidth - ink.line(4), cross.y(), buttonWidth, side);
      ink.button(message.button(), toneOf(message.level()), button);
      hotspots.add(new Hotspot(button, message.command()));
    }
    add(ink, body, hotspots);
  }

  /** Returns its body, which leaves so much room at the right. */
  private Rect paint(Ink ink, Log.Level level, String text, float room) {
    TextStyle style = ink.style(Font.REGULAR, 16, Tone.TEXT);
    float margin = ink.line(14);
    float indent = ink.line(44);
    float lineHeight = ink.line(22);
    float widest = Math.min(ink.line(760), size.width() - 2 * (indent + margin)) - room;
    List<String> lines = ink.wrap(text, style, widest, MAX_LINES);
    float textWidth = ink.widest(lines, style);
    float width = Math.round(indent + textWidth + margin + room);
    Rect body =
        new Rect(
            Math.round((size.width() - width) / 2),
            top,
            width,
            lines.size() * lineHeight + ink.line(20));
    Rgba accent = ink.color(toneOf(level));
    ink.plate(body, Ink.PLATE_OPACITY);
    ink.outline(body, ink.px(theme.plate().radius()), accent.faded(0.6f), 1);
    Rect first = new Rect(body.x(), top + ink.line(10), indent, lineHeight);
    ink.centred(symbolOf(level), ink.style(Font.SYMBOLS, 17, accent), first);
    ink.lines(lines, style, new Point(first.right(), first.y()), lineHeight);
    return body;
  }

  private void add(Ink ink, Rect body, List<Hotspot> hotspots) {
    panels.add(new Panel("notice" + panels.size(), body, ink.shapes(), hotspots, null));
    top = body.bottom() + ink.line(8);
  }

  private static Tone toneOf(Log.Level level) {
    return switch (level) {
      case INFO -> Tone.ACCENT;
      case WARNING -> Tone.WARNING;
      case ERROR -> Tone.DANGER;
    };
  }

  private static String symbolOf(Log.Level level) {
    return switch (level) {
      case INFO -> "\uf05a";
      case WARNING -> "\uf071";
      case ERROR -> "\uf06a";
    };
  }
}
