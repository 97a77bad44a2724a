package dev.visor.widget.room;

import dev.visor.base.SafeText;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;
import dev.visor.world.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Lays out one room panel. Lengths are given before scaling. */
final class RoomPainter {
  static final int MOST_ROWS = 6;

  private static final float WIDTH = 290;
  private static final float MARGIN = 14;
  private static final float ROW = 22;
  private static final Rgba TOP = new Rgba(0x1A2236F0);
  private static final Rgba BOTTOM = new Rgba(0x0D1220F0);
  private static final Rgba GOLD = new Rgba(0xD9BE7FFF);
  private static final Rgba TEXT = new Rgba(0xF4F7FCFF);
  private static final Rgba FAINT = new Rgba(0x93A0B8FF);
  private static final List<String> COMPASS = List.of("north", "south", "east", "west");

  private record Section(String symbol, Rgba color, List<String> names) {}

  private final TextMetrics metrics;
  private final Placement wanted;
  private final float scale;
  private final List<Shape> shapes = new ArrayList<>();
  private Point origin;
  private float y = MARGIN;

  RoomPainter(TextMetrics metrics, Placement wanted) {
    this.metrics = metrics;
    this.wanted = wanted;
    scale = wanted.scale();
    origin = wanted.origin();
  }

  Panel paint(Room room, Size picture) {
    List<Section> sections =
        Stream.of(
                new Section("\uf6d5", new Rgba(0xFF8A7AFF), room.monsters()),
                new Section("\uf3a5", new Rgba(0xF2CF6BFF), room.items()),
                new Section("\uf007", new Rgba(0x6FC3FFFF), room.players()),
                new Section(
                    "\uf52b",
                    new Rgba(0x7FD9A4FF),
                    room.exits().stream().filter(exit -> !COMPASS.contains(exit)).toList()))
            .filter(section -> !section.names().isEmpty())
            .toList();
    float height =
        2 * MARGIN
            + ROW
            + (float)
                sections.stream()
                    .mapToDouble(
                        section -> MARGIN / 2 + ROW * Math.min(MOST_ROWS, section.names().size()))
                    .sum();
    origin =
        new Point(
            Math.round(Math.max(0, Math.min(wanted.origin().x(), picture.width() - WIDTH * scale))),
            Math.round(
                Math.max(0, Math.min(wanted.origin().y(), picture.height() - height * scale))));
    Rect body = area(0, 0, WIDTH, height);
    shapes.add(new Shape.Box(body, 8 * scale, TOP, BOTTOM, GOLD.faded(0.45f), 1));
    heading(room);
    sections.forEach(this::section);
    return new Panel("room", body, List.copyOf(shapes), List.of(), new Placement(origin, scale));
  }

  /** An open exit is filled and a closed one only outlined, so that colour alone does not tell. */
  private void heading(Room room) {
    float step = ROW + 4;
    float x = WIDTH - MARGIN - COMPASS.size() * step + 4;
    line(room.name(), style(TextStyle.SEMIBOLD, 17, GOLD), MARGIN, x - MARGIN / 2);
    for (String exit : COMPASS) {
      boolean open = room.exits().contains(exit);
      Rgba fill = open ? new Rgba(0x7FD9A4FF) : Rgba.CLEAR;
      shapes.add(
          new Shape.Box(
              area(x, y, ROW, ROW), 5 * scale, fill, fill, FAINT.faded(open ? 0 : 0.35f), 1));
      shapes.add(
          new Shape.Label(
              exit.substring(0, 1).toUpperCase(Locale.ROOT),
              style(TextStyle.BOLD, 13, open ? BOTTOM : FAINT.faded(0.5f)),
              onRow(x + ROW / 2),
              Anchor.MIDDLE_CENTER));
      x += step;
    }
    y += ROW;
  }

  private void section(Section section) {
    y += MARGIN / 2;
    shapes.add(
        new Shape.Label(
            section.symbol(),
            style(TextStyle.ICONS, 14, section.color()),
            onRow(MARGIN + 9),
            Anchor.MIDDLE_CENTER));
    List<String> names = section.names();
    for (int row = 0; row < Math.min(MOST_ROWS, names.size()); row++) {
      boolean rest = row == MOST_ROWS - 1 && names.size() > MOST_ROWS;
      line(
          rest ? "and " + (names.size() - row) + " more" : names.get(row),
          style(TextStyle.REGULAR, 15, rest ? FAINT : TEXT),
          MARGIN + 28,
          WIDTH - MARGIN);
      y += ROW;
    }
  }

  private void line(String untrusted, TextStyle style, float left, float right) {
    String text = SafeText.line(untrusted);
    int[] letters = text.codePoints().limit(100).toArray();
    for (int kept = letters.length;
        kept > 0 && metrics.width(text, style) > (right - left) * scale;
        kept--) {
      text = new String(letters, 0, kept - 1) + "…";
    }
    shapes.add(new Shape.Label(text, style, onRow(left), Anchor.MIDDLE_LEFT));
  }

  private TextStyle style(String font, float size, Rgba color) {
    return TextStyle.plain(font, size * scale, color);
  }

  private Point onRow(float x) {
    return new Point(origin.x() + x * scale, origin.y() + (y + ROW / 2) * scale);
  }

  private Rect area(float left, float top, float width, float height) {
    return new Rect(
        origin.x() + left * scale, origin.y() + top * scale, width * scale, height * scale);
  }
}
