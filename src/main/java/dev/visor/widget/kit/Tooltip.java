package dev.visor.widget.kit;

import dev.visor.scene.Panel;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import dev.visor.scene.TextStyle;
import dev.visor.scene.Tip;
import java.util.List;

/** The card that explains what the pointer is over. */
public final class Tooltip {
  private static final float WIDEST = 320;
  private static final float LINE = 19;
  private static final float PADDING = 8;
  private static final float GAP = 8;
  private static final int MOST_PARAGRAPHS = 12;
  private static final int MOST_LINES = 4;

  private Tooltip() {}

  /**
   * Lies beside the panel, on the side with more room, so that it hides nothing of it.
   *
   * @param panel the body of the one that has the tip
   */
  public static Panel paint(Tip tip, Rect panel, Size picture, Ink ink) {
    TextStyle style = ink.style(Font.REGULAR, 13, Tone.TEXT);
    float padding = ink.line(PADDING);
    float room = Math.min(ink.px(WIDEST), picture.width() - 2 * padding);
    List<String> lines =
        tip.text()
            .lines()
            .limit(MOST_PARAGRAPHS)
            .flatMap(paragraph -> ink.wrap(paragraph, style, room, MOST_LINES).stream())
            .toList();
    float width = ink.widest(lines, style) + 2 * padding;
    float height = lines.size() * ink.line(LINE) + padding;
    Rect area = beside(panel, tip.area(), width, height, ink.px(GAP), picture);
    ink.plate(area, Ink.PLATE_OPACITY);
    ink.lines(lines, style, new Point(area.x() + padding, area.y() + padding / 2), ink.line(LINE));
    return new Panel("tooltip", area, ink.shapes(), List.of(), null);
  }

  /** The place for a card: level with a part of a panel, and at that panel's side. */
  public static Rect beside(
      Rect panel, Rect part, float width, float height, float gap, Size picture) {
    float x =
        picture.width() - panel.right() >= panel.x()
            ? panel.right() + gap
            : panel.x() - gap - width;
    float y = part.centre().y() - height / 2;
    return new Rect(Math.round(x), Math.round(y), width, height).keptIn(picture);
  }
}
