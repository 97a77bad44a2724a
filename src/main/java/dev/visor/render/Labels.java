package dev.visor.render;

import dev.visor.scene.PixelRect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.TextStyle;
import java.util.ArrayList;
import java.util.List;

/** Turns each label into one quad, put together from glyphs drawn at their exact size. */
final class Labels {
  static final int MAX_SIZE = 512;
  private static final int MAX_STROKE = 64;
  private static final int MAX_PIXELS = 1 << 21;

  /** Glyphs are placed to a quarter of a pixel. */
  private static final int PHASES = 4;

  /** Blending in sRGB thins light text. This curve gives its edges the weight back. */
  private static final int[] WEIGHT = new int[256];

  static {
    for (int i = 0; i < WEIGHT.length; i++) {
      WEIGHT[i] = (int) Math.round(256 * Math.pow(i / 255.0, 0.85));
    }
  }

  private record GlyphKey(Typeface face, int index, int size, int phase, int radius) {}

  private record Look(Typesetter.Text text, int radius, int fill, int stroke) {}

  private record Placed(GlyphMask fill, GlyphMask stroke, int x, int y) {}

  /** A finished label, and where its corner lies from the start of the baseline. */
  private record Image(Bitmap bitmap, int left, int top) {}

  private final Typesetter typesetter = new Typesetter();
  private final Cache<GlyphKey, GlyphMask> masks =
      new Cache<>(1 << 20, mask -> mask.coverage().length);
  private final Cache<Look, Image> images = new Cache<>(3 << 18, image -> image.bitmap.bytes());

  float width(String text, TextStyle style) {
    return isDrawable(style) ? typesetter.set(text(text, style)).width() : 0;
  }

  void add(Shape.Label label, PixelRect screen, List<Quad> quads) {
    TextStyle style = label.style();
    // The stroke is centred on the outline and lies under the fill, so half of it shows.
    int radius =
        style.stroke().alpha() == 0
            ? 0
            : Math.round(PixelGrid.limit(style.strokeWidth(), MAX_STROKE) / 2 * Typeface.UNIT);
    int opacity = Math.max(style.color().alpha(), radius == 0 ? 0 : style.stroke().alpha());
    if (opacity == 0
        || !isDrawable(style)
        || !PixelGrid.isSane(label.at().x())
        || !PixelGrid.isSane(label.at().y())) {
      return;
    }
    Typesetter.Text text = text(label.text(), style);
    Typesetter.Line line = typesetter.set(text);
    float before =
        switch (label.anchor()) {
          case TOP_LEFT, MIDDLE_LEFT -> 0;
          case TOP_CENTER, MIDDLE_CENTER -> line.width() / 2;
          case TOP_RIGHT, MIDDLE_RIGHT -> line.width();
        };
    float above =
        switch (label.anchor()) {
          case TOP_LEFT, TOP_CENTER, TOP_RIGHT -> line.ascent();
          case MIDDLE_LEFT, MIDDLE_CENTER, MIDDLE_RIGHT -> line.middle();
        };
    int x = PixelGrid.snap(label.at().x() - before);
    int baseline = PixelGrid.snap(label.at().y() + above);
    int reach = (int) (2 * style.size()) + MAX_STROKE;
    if (new PixelRect(x - reach, baseline - reach, (int) line.width() + 2 * reach, 2 * reach)
        .intersect(screen)
        .isEmpty()) {
      return;
    }
    // What the tint can do is kept out of the bitmap, so that a fading label needs no new one.
    Look look =
        radius == 0
            ? new Look(text, 0, Argb.WHITE, 0)
            : new Look(
                text, radius, relative(style.color(), opacity), relative(style.stroke(), opacity));
    int tint = radius == 0 ? Argb.of(style.color()) : Argb.scale(Argb.WHITE, opacity);
    Image image = images.get(look, this::draw);
    PixelRect area =
        new PixelRect(
            x + image.left, baseline + image.top, image.bitmap.width, image.bitmap.height);
    if (!area.intersect(screen).isEmpty()) {
      quads.add(Quad.of(image.bitmap, area, tint));
    }
  }

  private static boolean isDrawable(TextStyle style) {
    return style.size() >= 1 && style.size() <= MAX_SIZE;
  }

  private static Typesetter.Text text(String text, TextStyle style) {
    return new Typesetter.Text(text, style.font(), Math.round(style.size() * Typeface.UNIT));
  }

  private static int relative(Rgba color, int opacity) {
    return Argb.of(color.faded(255f / opacity));
  }

  private Image draw(Look look) {
    List<Placed> glyphs = new ArrayList<>();
    PixelRect bounds = new PixelRect(0, 0, 0, 0);
    for (Typesetter.Glyph glyph : typesetter.set(look.text).glyphs()) {
      int quarters = Math.round(glyph.x() * PHASES);
      int phase = Math.floorMod(quarters, PHASES);
      GlyphMask fill = mask(glyph, look, phase, 0);
      GlyphMask stroke = look.radius == 0 ? GlyphMask.EMPTY : mask(glyph, look, phase, look.radius);
      Placed placed = new Placed(fill, stroke, Math.floorDiv(quarters, PHASES), glyph.y());
      PixelRect grown = including(including(bounds, fill, placed), stroke, placed);
      if ((long) grown.width() * grown.height() > MAX_PIXELS
          || grown.width() > ImageFiles.MAX_SIDE) {
        break;
      }
      bounds = grown;
      glyphs.add(placed);
    }
    Bitmap bitmap = new Bitmap(bounds.width(), bounds.height());
    byte[] fill = new byte[bitmap.pixels.length];
    byte[] stroke = new byte[bitmap.pixels.length];
    for (Placed glyph : glyphs) {
      stamp(glyph.fill, glyph, bounds, fill);
      stamp(glyph.stroke, glyph, bounds, stroke);
    }
    for (int i = 0; i < fill.length; i++) {
      bitmap.pixels[i] =
          Argb.mix(Argb.scale(look.stroke, stroke[i] & 0xFF), look.fill, WEIGHT[fill[i] & 0xFF]);
    }
    return new Image(bitmap, bounds.x(), bounds.y());
  }

  private GlyphMask mask(Typesetter.Glyph glyph, Look look, int phase, int radius) {
    return masks.get(
        new GlyphKey(glyph.face(), glyph.index(), look.text.size(), phase, radius),
        key -> key.face.draw(key.index, key.size, key.phase * Typeface.UNIT / PHASES, key.radius));
  }

  private static PixelRect including(PixelRect bounds, GlyphMask mask, Placed at) {
    PixelRect area =
        new PixelRect(at.x + mask.left(), at.y + mask.top(), mask.width(), mask.height());
    if (area.isEmpty()) {
      return bounds;
    }
    return bounds.isEmpty() ? area : PixelGrid.union(bounds, area);
  }

  /** Joins coverage, so that translucent strokes do not darken where neighbours overlap. */
  private static void stamp(GlyphMask mask, Placed at, PixelRect bounds, byte[] target) {
    byte[] coverage = mask.coverage();
    for (int y = 0; y < mask.height(); y++) {
      int row =
          (at.y + mask.top() + y - bounds.y()) * bounds.width() + at.x + mask.left() - bounds.x();
      for (int x = 0; x < mask.width(); x++) {
        int sum = (target[row + x] & 0xFF) + (coverage[y * mask.width() + x] & 0xFF);
        target[row + x] = (byte) Math.min(255, sum);
      }
    }
  }
}
