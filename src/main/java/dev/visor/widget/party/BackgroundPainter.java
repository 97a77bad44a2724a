package dev.visor.widget.party;

import dev.visor.config.Pair;
import dev.visor.scene.Rgba;
import dev.visor.widget.party.layout.Element;
import dev.visor.widget.party.layout.Params;
import dev.visor.widget.party.layout.Part;

/** Paints what lies behind a list's rows. */
final class BackgroundPainter {
  /** More would each be thinner than a pixel. */
  private static final int MOST_TILES = 1024;

  private BackgroundPainter() {}

  /**
   * @param list the list's origin
   * @param lift how far bottom alignment moves it up
   * @param rowsHeight in the list's units, whatever the background's own scale
   */
  static Sketch paint(
      PaintContext context, Element background, Transform list, double lift, double rowsHeight) {
    Sketch sketch = new Sketch(context, Rgba.WHITE);
    Transform at = list.of(background, background.pos().x(), background.pos().y() - lift);
    Element middle = background.child(Part.BACKGROUND_MIDDLE);
    double height =
        rowsHeight / background.scale().y() + (middle == null ? 0 : middle.get(Params.PADDING));
    // Without a middle image, the bottom one starts where the rows end.
    double end =
        height
            + (middle != null ? middle.pos().y() : -background.pos().y() / background.scale().y());
    for (Element child : background.children()) {
      switch (child.part()) {
        case BACKGROUND_MIDDLE -> middle(child, at.of(child), height, sketch);
        case BACKGROUND_BOTTOM ->
            sketch.image(child, at.of(child, child.pos().x(), end + child.get(Params.OFFSET_Y)));
        case TEXT -> sketch.text(child, at.of(child), child.get(Params.TEXT));
        default -> sketch.image(child, at.of(child));
      }
    }
    return sketch;
  }

  private static void middle(Element middle, Transform at, double height, Sketch sketch) {
    Pair size = middle.get(Params.SIZE);
    int tiles =
        middle.showsOwnFile() && size.y() > 0
            ? (int) Math.max(1, Math.min(MOST_TILES, Math.floor(height / size.y())))
            : 1;
    Pair tile = new Pair(size.x(), height / tiles);
    for (int i = 0; i < tiles; i++) {
      sketch.image(middle, at.moved(0, i * tile.y()), tile, Sketch.colorOf(middle));
    }
  }
}
