package dev.visor.widget.palette;

import dev.visor.base.Micros;
import dev.visor.scene.Hotspot;
import dev.visor.scene.Panel;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Shape;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.TextStyle;
import dev.visor.widget.Drawing;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.kit.Tone;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the search field in the palette's place, with its matches stacked above it. */
final class SearchPainter {
  private static final float FIELD_HEIGHT = 36;
  private static final float ROW_HEIGHT = 28;
  private static final float PADDING = 6;
  private static final float INSET = 10;
  private static final float TEXT = 13;
  private static final String MAGNIFIER = "\uF002";

  private SearchPainter() {}

  static Drawing paint(Search search, Geometry geometry, @Nullable Point pointer, Ink ink) {
    float padding = ink.line(PADDING);
    float fieldHeight = ink.line(FIELD_HEIGHT);
    float rowHeight = ink.line(ROW_HEIGHT);
    int fitting = (int) ((geometry.window().height() - fieldHeight - 3 * padding) / rowHeight);
    int page = Math.max(1, Math.min(Search.SHOWN, fitting));
    int rows = Math.min(page, search.matches().size());
    int first = Math.max(0, search.selected() - page + 1);
    float height = fieldHeight + 2 * padding + (rows > 0 ? rows * rowHeight + padding : 0);
    Rect area = geometry.panel(geometry.plate().bottom() - height, height);
    Rect inner = area.grow(-padding);
    Rect field = new Rect(inner.x(), inner.bottom() - fieldHeight, inner.width(), fieldHeight);
    ink.plate(area, Ink.PLATE_OPACITY);
    ink.trim(area, Ink.PLATE_OPACITY);
    field(ink, field, search);
    List<Hotspot> hotspots = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      Rect row =
          new Rect(inner.x(), field.y() - padding - (i + 1) * rowHeight, inner.width(), rowHeight);
      if (first + i == search.selected()) {
        ink.fill(row, ink.px(6), ink.color(Tone.ACCENT).faded(0.28f));
      } else if (pointer != null && row.contains(pointer)) {
        ink.fill(row, ink.px(6), ink.color(Tone.LINE).faded(0.6f));
      }
      match(ink, row, search.matches().get(first + i));
      hotspots.add(new Hotspot(row, PaletteCommand.pick(first + i)));
    }
    Panel panel =
        new Panel(
            PalettePainter.PANEL + ".search", area, ink.shapes(), List.copyOf(hotspots), null);
    return new Drawing(List.of(panel), Micros.NEVER);
  }

  private static void field(Ink ink, Rect field, Search search) {
    ink.add(
        new Shape.Box(
            field,
            ink.px(6),
            ink.color(Tone.SHADOW),
            ink.color(Tone.SHADOW),
            ink.color(Tone.ACCENT).faded(0.8f),
            ink.line(1)));
    float y = field.y() + field.height() / 2;
    float gap = ink.px(INSET);
    float left = field.x() + gap;
    float right = field.right() - gap;
    TextStyle icon = ink.style(Font.SYMBOLS, TEXT, Tone.ACCENT);
    left += ink.text(MAGNIFIER, icon, new Point(left, y), Anchor.MIDDLE_LEFT, right - left) + gap;
    int count = search.matches().size();
    String found = count == 0 ? "No macro matches" : (search.selected() + 1) + " of " + count;
    TextStyle small = ink.style(Font.REGULAR, TEXT - 2, Tone.DIM);
    right -= ink.text(found, small, new Point(right, y), Anchor.MIDDLE_RIGHT, right - left) + gap;
    TextStyle typed = ink.style(Font.STRONG, TEXT + 2, Tone.TEXT);
    left += ink.text(search.query(), typed, new Point(left, y), Anchor.MIDDLE_LEFT, right - left);
    Rect caret = new Rect(Math.round(left) + 1, y - ink.line(9), ink.line(1.5f), 2 * ink.line(9));
    ink.fill(caret, 0, ink.color(Tone.ACCENT));
    if (search.query().isEmpty()) {
      TextStyle hint = ink.style(Font.REGULAR, TEXT, Tone.DIM);
      Point at = new Point(left + gap, y);
      ink.text(
          "Type to search all bars. Esc closes.", hint, at, Anchor.MIDDLE_LEFT, right - at.x());
    }
  }

  private static void match(Ink ink, Rect row, Choice choice) {
    float y = row.y() + row.height() / 2;
    float gap = ink.px(INSET);
    float column = row.width() / 5;
    ink.text(
        choice.button().label(choice.modified()),
        ink.style(
            Font.STRONG, TEXT, choice.modified() ? ink.color(Tone.HEADING) : ink.color(Tone.TEXT)),
        new Point(row.x() + gap, y),
        Anchor.MIDDLE_LEFT,
        column - gap);
    float source =
        ink.text(
            choice.bar().replaceFirst("(?i)\\.xml$", ""),
            ink.style(Font.REGULAR, TEXT - 2, ink.color(Tone.DIM).faded(0.8f)),
            new Point(row.right() - gap, y),
            Anchor.MIDDLE_RIGHT,
            column);
    ink.text(
        choice.summary(),
        ink.style(Font.REGULAR, TEXT, Tone.DIM),
        new Point(row.x() + column + gap, y),
        Anchor.MIDDLE_LEFT,
        row.width() - column - source - 3 * gap);
  }
}
