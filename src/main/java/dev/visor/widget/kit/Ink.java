package dev.visor.widget.kit;

import dev.visor.base.SafeText;
import dev.visor.scene.ImageSource;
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
import org.jspecify.annotations.Nullable;

/**
 * Collects shapes in a theme's look, at pixels of the game's picture. A feature uses a {@link Pen},
 * which adds the panel's place; this is for what lies beside other things, such as a tooltip.
 */
public final class Ink {
  /** How much of the game a plate usually hides, up to 1. */
  public static final float PLATE_OPACITY = 0xF4 / 255f;

  /** How far a plate's trim and rails reach past its edge, at scale 1. */
  public static final float TRIM_REACH = 6;

  private static final float TRIM_WIDTH = 400;
  private static final float RAIL_HEIGHT = 3;
  private static final float DESIGN_HEIGHT = 1080;
  private static final float LEAST_AUTOMATIC_SCALE = 0.8f;
  private static final float LEAST_SHRINK = 0.7f;
  private static final float BUTTON_TEXT = 15;
  private static final int LONGEST_TEXT = 2000;

  private final List<Shape> shapes = new ArrayList<>();
  private final TextMetrics metrics;
  private final Theme theme;
  private final float scale;

  public Ink(TextMetrics metrics, Theme theme, float scale) {
    this.metrics = metrics;
    this.theme = theme;
    this.scale = scale;
  }

  /** The scale that suits a picture. Below its floor, text would be too small to read. */
  public static float scaleFor(Size picture) {
    return Math.max(LEAST_AUTOMATIC_SCALE, picture.height() / DESIGN_HEIGHT);
  }

  public List<Shape> shapes() {
    return List.copyOf(shapes);
  }

  /** Around all that is drawn; null while nothing is. */
  public @Nullable Rect bounds() {
    return shapes.stream().map(shape -> shape.bounds(metrics)).reduce(Rect::union).orElse(null);
  }

  public Rgba color(Tone tone) {
    return theme.color(tone);
  }

  public String family(Font font) {
    return theme.family(font);
  }

  /** A length at scale 1, in pixels. */
  public float px(float length) {
    return length * scale;
  }

  /** The same for a line's width, which is sharp only in whole pixels. */
  public float line(float width) {
    return Math.max(1, Math.round(px(width)));
  }

  public TextStyle style(Font font, float size, Tone tone) {
    return style(font, size, color(tone));
  }

  public TextStyle style(Font font, float size, Rgba color) {
    float stroke = px(theme.fonts().strokeWidth());
    Rgba outline = stroke > 0 ? color(Tone.SHADOW) : Rgba.CLEAR;
    // Dark text, as on a button of the accent's colour, would drown in its outline.
    boolean plain = color.withAlpha(0).equals(outline.withAlpha(0));
    return new TextStyle(
        theme.family(font),
        rounded(px(size)),
        color,
        plain ? Rgba.CLEAR : outline,
        plain ? 0 : stroke);
  }

  /** Each size of a font costs a set of glyphs, so sizes come in half pixels. */
  public static float rounded(float size) {
    return Math.max(1, (int) (size * 2) / 2f);
  }

  public void add(Shape shape) {
    shapes.add(shape);
  }

  public void fill(Rect area, float radius, Rgba color) {
    add(Shape.Box.filled(area, radius, color));
  }

  public void outline(Rect area, float radius, Rgba color, float width) {
    add(new Shape.Box(area, radius, Rgba.CLEAR, Rgba.CLEAR, color, width));
  }

  /** A plate without ornaments, which stays inside its area. */
  public void plate(Rect area, float opacity) {
    Theme.Plate plate = theme.plate();
    add(
        new Shape.Box(
            area,
            Math.min(px(plate.radius()), Math.min(area.width(), area.height()) / 2),
            plate.top().faded(opacity),
            plate.bottom().faded(opacity),
            plate.border().faded(opacity),
            plate.borderWidth() > 0 ? line(plate.borderWidth()) : 0));
    picture(plate.picture(), area, opacity);
  }

  /** The theme's ornaments on the edges of a plate. */
  public void trim(Rect area, float opacity) {
    Theme.Plate plate = theme.plate();
    float rail = line(RAIL_HEIGHT);
    picture(plate.rail(), new Rect(area.x(), area.y(), area.width(), rail), opacity);
    picture(plate.rail(), new Rect(area.x(), area.bottom() - rail, area.width(), rail), opacity);
    float width = Math.min(px(TRIM_WIDTH), area.width());
    // A narrow plate gets a smaller ornament, not a squeezed one.
    float height = width / TRIM_WIDTH * 2 * TRIM_REACH;
    picture(
        plate.trim(),
        new Rect(
            area.x() + (area.width() - width) / 2,
            area.y() + (line(1) - height) / 2,
            width,
            height),
        opacity);
  }

  private void picture(@Nullable ImageSource source, Rect area, float opacity) {
    if (source != null) {
      add(new Shape.Picture(source, area, Rgba.WHITE.faded(opacity), false));
    }
  }

  /** Puts what the painter adds behind all that is drawn so far. */
  void behind(Runnable painter) {
    List<Shape> front = shapes();
    shapes.clear();
    painter.run();
    shapes.addAll(front);
  }

  public float width(String text, TextStyle style) {
    return metrics.width(text, style);
  }

  /** Writes as much as fits into the room, and returns the width that it took. */
  public float text(String text, TextStyle style, Point at, Anchor anchor, float room) {
    String shown = TextFit.toWidth(safe(text), room, style, metrics);
    if (shown.isEmpty()) {
      return 0;
    }
    add(new Shape.Label(shown, style, at, anchor));
    return width(shown, style);
  }

  /** The same in the middle of an area. */
  public void centred(String text, TextStyle style, Rect area) {
    text(text, style, area.centre(), Anchor.MIDDLE_CENTER, area.width());
  }

  public List<String> wrap(String text, TextStyle style, float room, int mostLines) {
    return TextFit.wrap(safe(text), room, mostLines, style, metrics);
  }

  /** In whole pixels. */
  public float widest(List<String> lines, TextStyle style) {
    return (float)
        Math.ceil(lines.stream().mapToDouble(line -> width(line, style)).max().orElse(0));
  }

  /** Lines from {@link #wrap}, one below the other from a top left corner. */
  public void lines(List<String> lines, TextStyle style, Point corner, float pitch) {
    for (int i = 0; i < lines.size(); i++) {
      Point at = new Point(corner.x(), corner.y() + (i + 0.5f) * pitch);
      add(new Shape.Label(lines.get(i), style, at, Anchor.MIDDLE_LEFT));
    }
  }

  public float buttonWidth(String label) {
    return Math.round(width(label, style(Font.STRONG, BUTTON_TEXT, Tone.SHADOW)) + px(24));
  }

  public void button(String label, Tone tone, Rect area) {
    fill(area, px(Math.min(6, theme.plate().radius())), color(tone));
    centred(label, style(Font.STRONG, BUTTON_TEXT, Tone.SHADOW), area);
  }

  /** The style, made smaller within limits if the text would not fit. */
  public TextStyle shrunk(String text, TextStyle style, float room) {
    float width = width(text, style);
    if (width <= room) {
      return style;
    }
    float size = rounded(style.size() * Math.max(LEAST_SHRINK, room / width));
    return new TextStyle(style.font(), size, style.color(), style.stroke(), style.strokeWidth());
  }

  private static String safe(String untrusted) {
    return SafeText.line(TextFit.cut(untrusted, LONGEST_TEXT));
  }
}
