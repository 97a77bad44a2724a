package dev.visor.widget.kit;

import dev.visor.scene.ImageSource;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;
import dev.visor.scene.Tip;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a feature draws with. The panel's corner is at 0,0 and lengths are pixels at scale 1; the
 * pen puts them where the host has placed the panel, on whole pixels. Any text may be given to it:
 * it stays one line of text, and is cut to its room.
 */
public final class Pen {
  /** Between a plate's edge and its contents. */
  public static final float PADDING = 10;

  /** The height of a {@link #row}. */
  public static final float ROW = 22;

  /** The size of ordinary text. */
  public static final float TEXT = 14;

  private static final float ICON_COLUMN = 24;
  private static final float GAP = 8;

  private final Ink ink;
  private final Placement at;
  private final List<Tip> tips = new ArrayList<>();

  public Pen(TextMetrics metrics, Theme theme, Placement at) {
    ink = new Ink(metrics, theme, at.scale());
    this.at = at;
  }

  /** Null if nothing was drawn. */
  public @Nullable Panel panel(String id) {
    Rect bounds = ink.bounds();
    return bounds == null
        ? null
        : new Panel(id, bounds, ink.shapes(), List.of(), at, List.of(), List.copyOf(tips));
  }

  public Rgba color(Tone tone) {
    return ink.color(tone);
  }

  public TextStyle style(Font font, float size, Tone tone) {
    return ink.style(font, size, tone);
  }

  public TextStyle style(Font font, float size, Rgba color) {
    return ink.style(font, size, color);
  }

  /** For a picture that is made to measure. */
  public float pixels(float length) {
    return ink.px(length);
  }

  /** The theme's plate. It goes behind what is drawn already, so it can wait for the height. */
  public void plate(float width, float height) {
    Rect area = onScreen(new Rect(0, 0, width, height));
    ink.behind(
        () -> {
          ink.plate(area, Ink.PLATE_OPACITY);
          ink.trim(area, Ink.PLATE_OPACITY);
        });
  }

  public void fill(Rect area, float radius, Rgba color) {
    ink.fill(onScreen(area), ink.px(radius), color);
  }

  public void outline(Rect area, float radius, Rgba color) {
    ink.outline(onScreen(area), ink.px(radius), color, ink.line(1));
  }

  /** A thin line: across if the height is 0, down if the width is. */
  public void line(float x, float y, float width, float height) {
    Rect line = onScreen(new Rect(x, y, width, height));
    float thin = ink.line(1);
    ink.fill(
        new Rect(line.x(), line.y(), Math.max(thin, line.width()), Math.max(thin, line.height())),
        0,
        color(Tone.LINE));
  }

  /** Filled from the left to a share from 0 to 1. */
  public void bar(Rect area, double share, Rgba color) {
    Rect whole = onScreen(area);
    float radius = Math.min(ink.px(4), whole.height() / 2);
    ink.fill(whole, radius, color(Tone.SHADOW));
    float width = Math.round(whole.width() * Math.min(1, share));
    if (width > 0) {
      Rect filled = new Rect(whole.x(), whole.y(), width, whole.height());
      Rgba below = color.toward(color(Tone.SHADOW), 0.3f);
      ink.add(new Shape.Box(filled, Math.min(radius, width / 2), color, below, Rgba.CLEAR, 0));
    }
  }

  /** One of Font Awesome's solid symbols, around a point. */
  public void icon(String symbol, Rgba color, float x, float y, float size) {
    text(symbol, style(Font.SYMBOLS, size, color), x, y, Anchor.MIDDLE_CENTER, 2 * size);
  }

  public void icon(ImageSource picture, Rect area) {
    ink.add(new Shape.Picture(picture, onScreen(area), Rgba.WHITE, false));
  }

  /** Writes as much as fits into the room, and returns the width that it took. */
  public float text(String text, TextStyle style, float x, float y, Anchor anchor, float room) {
    Rect point = onScreen(new Rect(x, y, 0, 0));
    return ink.text(text, style, new Point(point.x(), point.y()), anchor, ink.px(room))
        / at.scale();
  }

  /**
   * A line of a list, inside the padding of a plate this wide: a symbol, a name, and at the right a
   * value, which the name gives way to. Any of them may be empty. Returns its area.
   */
  public Rect row(float y, float width, String symbol, Rgba color, String name, String value) {
    Rect area = new Rect(PADDING, y, width - 2 * PADDING, ROW);
    float middle = y + ROW / 2;
    float left = area.x() + ICON_COLUMN;
    icon(symbol, color, area.x() + TEXT / 2 + 1, middle, TEXT - 1);
    float room = area.right() - left;
    TextStyle dim = style(Font.REGULAR, TEXT - 1, Tone.DIM);
    float taken = text(value, dim, area.right(), middle, Anchor.MIDDLE_RIGHT, room / 2);
    room -= taken > 0 ? taken + GAP : 0;
    text(name, style(Font.REGULAR, TEXT, Tone.TEXT), left, middle, Anchor.MIDDLE_LEFT, room);
    return area;
  }

  /** Shows the text while the pointer is over the area. A line break begins a new paragraph. */
  public void tooltip(Rect area, String text) {
    tips.add(new Tip(onScreen(area), text));
  }

  private Rect onScreen(Rect own) {
    Rect exact = at.of(own);
    int left = Math.round(exact.x());
    int top = Math.round(exact.y());
    return new Rect(left, top, Math.round(exact.right()) - left, Math.round(exact.bottom()) - top);
  }
}
