package dev.visor.widget.palette;

import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.palette.files.PaletteSettings;
import dev.visor.widget.palette.files.PaletteSettings.Grid;
import dev.visor.widget.place.Claim;
import dev.visor.widget.place.Extent;
import dev.visor.widget.place.Spot;

/**
 * Where the palette's parts lie in one window. The host places the plate, and the rest keeps to
 * that.
 *
 * @param origin the top left of the bottom bar's first button
 * @param padding between the buttons and the plate's edge, at scale 1
 */
record Geometry(Size window, Grid grid, int rows, Point origin, float scale, float padding) {
  private static final float PLATE_PADDING = 8;
  private static final float CAPTION_HEIGHT = 26;
  private static final float CAPTION_GAP = 4;
  private static final float BOTTOM_MARGIN = 8;
  private static final float LEAST_PANEL_WIDTH = 440;

  /** The game's chat log, at its usual eight lines, fills the window below this share. */
  private static final float CHAT_LOG_TOP = 0.8f;

  /** In a small window the log does not shrink with it. */
  private static final float LEAST_CHAT_LOG_HEIGHT = 170;

  static Geometry of(PaletteSettings settings, int bars, Size window, Placement at) {
    float padding = settings.colors().plateAlpha() > 0 ? PLATE_PADDING : 0;
    return new Geometry(
        window, settings.grid(), Math.max(1, bars), at.origin(), at.scale(), padding);
  }

  /** By default it is centred. The caption's room below it is left free. */
  static Claim claim(PaletteSettings settings, int bars, Size window) {
    Geometry own = of(settings, bars, window, Placement.OWN);
    Rect plate = own.plate();
    Rect drawn = own.padding > 0 ? plate.union(plate.moved(0, -Ink.TRIM_REACH)) : plate;
    float captionWidth = Math.max(plate.width(), LEAST_PANEL_WIDTH);
    Rect caption =
        new Rect(
            plate.centre().x() - captionWidth / 2,
            plate.bottom() + CAPTION_GAP,
            captionWidth,
            CAPTION_HEIGHT);
    PaletteSettings.Spot saved = settings.spot();
    Spot spot = new Spot(saved.x(), saved.y(), saved.scale(), saved.window());
    float scale = spot.scaleIn(window, Ink::scaleFor);
    Point usual =
        new Point(
            Math.round(window.width() / 2f - plate.centre().x() * scale),
            Math.round(floor(settings, window) - caption.bottom() * scale));
    return new Claim(
        PaletteWidget.FEATURE.id(),
        PaletteWidget.FEATURE.id(),
        PaletteWidget.FEATURE.title(),
        settings.extras().hotbar() ? Claim.Kind.BAR : Claim.Kind.POP_UP,
        new Extent(drawn, plate, drawn.union(caption)),
        spot,
        spot.in(window, new Placement(usual, scale), drawn),
        Ink.scaleFor(window));
  }

  /** A palette that comes and goes keeps clear of the party list; a hotbar, of the chat log. */
  private static float floor(PaletteSettings settings, Size window) {
    return settings.extras().hotbar()
        ? Math.min(window.height() * CHAT_LOG_TOP, window.height() - LEAST_CHAT_LOG_HEIGHT)
        : window.height() - BOTTOM_MARGIN;
  }

  private static float within(float value, float least, float most) {
    return Math.max(least, Math.min(Math.round(value), most));
  }

  Placement placement() {
    return new Placement(origin, scale);
  }

  /** On whole pixels, so that its edges are sharp. */
  Rect button(Slot slot) {
    float x = origin.x() + (slot.button() - 1) * (grid.width() + grid.gapX()) * scale;
    float y = origin.y() - (slot.bar() - 1) * (grid.height() + grid.gapY()) * scale;
    return snapped(x, y, grid.width() * scale, grid.height() * scale);
  }

  private static Rect snapped(float x, float y, float width, float height) {
    int left = Math.round(x);
    int top = Math.round(y);
    return new Rect(left, top, Math.round(x + width) - left, Math.round(y + height) - top);
  }

  Rect row(int bar) {
    return button(new Slot(bar, 1)).union(button(new Slot(bar, grid.columns())));
  }

  Rect plate() {
    return row(1).union(row(rows)).grow((int) (padding * scale));
  }

  /** Under the plate, or over it where the window ends there. */
  Rect caption() {
    Rect plate = plate();
    float height = CAPTION_HEIGHT * scale;
    float below = plate.bottom() + CAPTION_GAP * scale;
    float above = plate.y() - CAPTION_GAP * scale - height;
    return panel(below + height <= window.height() ? below : above, height);
  }

  /** An area about as wide as the plate, moved into the window if need be. */
  Rect panel(float top, float height) {
    Rect plate = plate();
    float width = Math.min(window.width(), Math.max(plate.width(), LEAST_PANEL_WIDTH * scale));
    return snapped(
        within(plate.x() + (plate.width() - width) / 2, 0, window.width() - width),
        within(top, 0, window.height() - height),
        width,
        height);
  }
}
