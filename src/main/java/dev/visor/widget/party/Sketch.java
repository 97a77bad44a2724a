package dev.visor.widget.party;

import dev.visor.config.Pair;
import dev.visor.scene.ImageSource;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Shape.Label.Anchor;
import dev.visor.scene.TextStyle;
import dev.visor.widget.kit.TextFit;
import dev.visor.widget.party.layout.Element;
import dev.visor.widget.party.layout.Params;
import dev.visor.world.Effect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a layout's images and texts into shapes. They are kept apart: all text covers all images.
 */
final class Sketch {
  private static final double PIXELS_PER_POINT = 4.0 / 3;

  // Nested scales multiply, so numbers that are each within their limit can still be absurd.
  private static final double LARGEST_EM = 1000;
  private static final double WIDEST_STROKE = 100;
  private static final double FARTHEST = 1e6;

  private final PaintContext context;
  private final Rgba roleColor;
  private final List<Shape> images = new ArrayList<>();
  private final List<Shape> texts = new ArrayList<>();
  private @Nullable Rect bounds;
  private float opacity = 1;

  Sketch(PaintContext context, Rgba roleColor) {
    this.context = context;
    this.roleColor = roleColor;
  }

  List<Shape> images() {
    return images;
  }

  List<Shape> texts() {
    return texts;
  }

  /** Null while nothing is drawn. */
  @Nullable Rect bounds() {
    return bounds;
  }

  /** Multiplies the alpha of all that follows. */
  void fade(float opacity) {
    this.opacity = opacity;
  }

  /** What decides how these status icons would look here and now. */
  KeptIcons.Inputs iconInputs(Transform at, List<Effect> effects) {
    return new KeptIcons.Inputs(context, at, effects, opacity);
  }

  void include(Sketch part) {
    images.addAll(part.images);
    texts.addAll(part.texts);
    if (part.bounds != null) {
      cover(part.bounds);
    }
  }

  void image(Element image, Transform at) {
    image(image, at, image.get(Params.SIZE), colorOf(image));
  }

  /** As in Windower, an image with no file at all is a plain box of its colour. */
  void image(Element image, Transform at, Pair size, Rgba color) {
    Rgba tint = tint(image, color);
    Rect area = at.area(size.x(), size.y());
    if (!isVisible(area, tint)) {
      return;
    }
    if (image.showsOwnFile()) {
      picture(image, at, size, color, context.assets().image(image.get(Params.PATH)));
      return;
    }
    Rgba border = image.find(Params.BORDER);
    Rgba top = image.get(Params.FILL, border == null ? Rgba.WHITE : Rgba.CLEAR);
    double scale = Math.min(Math.abs(at.scaleX()), Math.abs(at.scaleY()));
    double half = Math.min(area.width(), area.height()) / 2;
    add(
        new Shape.Box(
            area,
            clamp(image.get(Params.RADIUS) * scale, half),
            multiply(top, tint),
            multiply(image.get(Params.FILL_BOTTOM, top), tint),
            border == null ? Rgba.CLEAR : multiply(border, tint),
            border == null ? 0 : clamp(image.get(Params.BORDER_WIDTH) * scale, half)),
        area);
  }

  void picture(Element image, Transform at, Pair size, Rgba color, @Nullable ImageSource source) {
    Rgba tint = tint(image, color);
    Rect area = at.area(size.x(), size.y());
    if (source != null && isVisible(area, tint)) {
      add(new Shape.Picture(source, area, tint, size.x() * at.scaleX() < 0), area);
    }
  }

  void statusIcon(Effect effect, String folder, Rect area, Rgba color) {
    Rgba tint = color.faded(opacity);
    if (isVisible(area, tint)) {
      ImageSource own =
          context.catalog().numbersEffectsAsXivParty()
              ? context.assets().statusIcon(folder, effect.id())
              : null;
      images.addAll(context.icons().draw(effect, own, area, tint));
      cover(area);
    }
  }

  void text(Element text, Transform at, String words) {
    text(text, at, words, null);
  }

  /**
   * @param color null for the element's own
   */
  void text(Element text, Transform at, String words, @Nullable Rgba color) {
    float em = clamp(text.get(Params.FONT_SIZE) * PIXELS_PER_POINT * at.scaleY(), LARGEST_EM);
    if (words.isEmpty() || em == 0 || !isNear(at.x()) || !isNear(at.y())) {
      return;
    }
    TextStyle style =
        new TextStyle(
            text.get(Params.FONT),
            em,
            tint(text, color != null ? color : colorOf(text)),
            text.get(Params.STROKE, Rgba.WHITE).faded(opacity),
            clamp(text.get(Params.STROKE_WIDTH) * at.scaleX(), WIDEST_STROKE));
    String shown = fitted(words, text, at, style);
    boolean center = text.get(Params.ALIGN_CENTER);
    boolean right = !center && text.get(Params.ALIGN_RIGHT);
    boolean middle = text.get(Params.ALIGN_MIDDLE);
    Point point = new Point((float) at.x(), (float) at.y());
    Shape.Label label = new Shape.Label(shown, style, point, anchor(center, right, middle));
    texts.add(label);
    cover(label.bounds(context.metrics()));
  }

  /** Keeps at least one character. Past maxChars, XivParty's rule can make a text longer. */
  private String fitted(String words, Element text, Transform at, TextStyle style) {
    double most = text.get(Params.MAX_CHARS);
    String shown =
        most <= 0 || words.codePointCount(0, words.length()) <= most
            ? words
            : TextFit.cut(words, Math.max(1, (int) most - 1)) + "...";
    double room = text.get(Params.MAX_WIDTH) * at.scaleX();
    String fitting = room > 0 ? TextFit.toWidth(shown, room, style, context.metrics()) : shown;
    String first = TextFit.cut(shown, 1);
    return !fitting.isEmpty() ? fitting : first.equals(shown) ? shown : first + TextFit.ELLIPSIS;
  }

  static Rgba colorOf(Element element) {
    return element.get(Params.COLOR, Rgba.WHITE);
  }

  private static Anchor anchor(boolean center, boolean right, boolean middle) {
    if (middle) {
      return center ? Anchor.MIDDLE_CENTER : right ? Anchor.MIDDLE_RIGHT : Anchor.MIDDLE_LEFT;
    }
    return center ? Anchor.TOP_CENTER : right ? Anchor.TOP_RIGHT : Anchor.TOP_LEFT;
  }

  private Rgba tint(Element element, Rgba color) {
    return (element.get(Params.COLOR_BY_ROLE) ? multiply(color, roleColor) : color).faded(opacity);
  }

  private void add(Shape image, Rect area) {
    images.add(image);
    cover(area);
  }

  private void cover(Rect area) {
    bounds = bounds == null ? area : bounds.union(area);
  }

  private static boolean isVisible(Rect area, Rgba tint) {
    return tint.alpha() > 0
        && area.width() > 0
        && area.height() > 0
        && isNear(area.x())
        && isNear(area.y())
        && isNear(area.width())
        && isNear(area.height());
  }

  private static boolean isNear(double coordinate) {
    return Math.abs(coordinate) < FARTHEST;
  }

  private static float clamp(double length, double most) {
    return (float) Math.max(0, Math.min(most, length));
  }

  static Rgba multiply(Rgba first, Rgba second) {
    return Rgba.of(
        product(first.red(), second.red()),
        product(first.green(), second.green()),
        product(first.blue(), second.blue()),
        product(first.alpha(), second.alpha()));
  }

  private static int product(int first, int second) {
    return Math.round(first * second / 255f);
  }
}
