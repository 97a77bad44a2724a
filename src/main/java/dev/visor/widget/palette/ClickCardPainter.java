package dev.visor.widget.palette;

import dev.visor.input.Click;
import dev.visor.scene.Panel;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.Size;
import dev.visor.scene.TextStyle;
import dev.visor.widget.PointedRow;
import dev.visor.widget.kit.Font;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.kit.Tone;
import dev.visor.widget.kit.Tooltip;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Beside the list that the pointer is over: what each click on that member would cast. */
final class ClickCardPainter {
  static final String PANEL = PalettePainter.PANEL + ".clicks";

  private static final float TEXT = 13;
  private static final float LINE = 20;
  private static final float INSET = 10;
  private static final float GAP = 8;
  private static final float WIDEST_LABEL = 170;

  /** Kept free for a recast or a result, so that the card does not change its size. */
  private static final float NOTE_WIDTH = 60;

  record Entry(Click click, Choice choice, Readiness readiness, @Nullable PressResult result) {
    String label() {
      String label = choice.button().label(choice.modified());
      return label.isEmpty() ? choice.summary() : label;
    }
  }

  private ClickCardPainter() {}

  /** It moves up, out of the way of the bars that are on screen. */
  static Panel paint(
      PointedRow pointed, List<Entry> entries, Size window, List<Panel> bars, Ink ink) {
    TextStyle clickStyle = ink.style(Font.REGULAR, TEXT, Tone.DIM);
    TextStyle labelStyle = ink.style(Font.STRONG, TEXT, Tone.TEXT);
    float clickWidth = 0;
    float labelWidth = 0;
    for (Entry entry : entries) {
      clickWidth = Math.max(clickWidth, ink.width(entry.click().toString(), clickStyle));
      labelWidth =
          Math.max(
              labelWidth, Math.min(ink.px(WIDEST_LABEL), ink.width(entry.label(), labelStyle)));
    }
    float inset = ink.px(INSET);
    Rect area =
        Tooltip.beside(
            pointed.list(),
            pointed.row().area(),
            Math.round(clickWidth + labelWidth + ink.px(NOTE_WIDTH) + 4 * inset),
            Math.round((entries.size() + 1) * ink.px(LINE) + inset),
            ink.px(GAP),
            window);
    for (Panel panel : bars) {
      Rect body = panel.body();
      float above = Math.round(body.y() - ink.px(GAP) - area.height());
      if (above >= 0 && area.overlaps(body)) {
        area = new Rect(area.x(), above, area.width(), area.height());
      }
    }
    ink.plate(area, Ink.PLATE_OPACITY);
    float left = area.x() + inset;
    float y = area.y() + (inset + ink.px(LINE)) / 2;
    TextStyle nameStyle = ink.style(Font.BOLD, TEXT, Tone.HEADING);
    ink.text(
        pointed.row().name(),
        nameStyle,
        new Point(left, y),
        Anchor.MIDDLE_LEFT,
        area.width() - 2 * inset);
    for (Entry entry : entries) {
      y += ink.px(LINE);
      boolean ready = entry.readiness().countdown().isEmpty() && !entry.readiness().isShort();
      ink.text(
          entry.click().toString(), clickStyle, new Point(left, y), Anchor.MIDDLE_LEFT, clickWidth);
      ink.text(
          entry.label(),
          ink.style(Font.STRONG, TEXT, ink.color(Tone.TEXT).faded(ready ? 1 : 0.55f)),
          new Point(left + clickWidth + inset, y),
          Anchor.MIDDLE_LEFT,
          labelWidth);
      note(ink, entry, new Point(area.right() - inset, y));
    }
    return new Panel(PANEL, area, ink.shapes(), List.of(), null);
  }

  private static void note(Ink ink, Entry entry, Point at) {
    Readiness readiness = entry.readiness();
    PressResult result = entry.result();
    String text = readiness.countdown();
    Rgba color = ink.color(Tone.HEADING);
    if (result != null) {
      text = result.word;
      color = ink.color(result.tone);
    } else if (text.isEmpty() && readiness.isShort()) {
      text = readiness.shortage();
      color = ink.color(readiness.shortageTone());
    }
    ink.text(
        text,
        ink.style(Font.BOLD, TEXT - 1, color),
        at,
        Anchor.MIDDLE_RIGHT,
        ink.px(NOTE_WIDTH + INSET));
  }
}
