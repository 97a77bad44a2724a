package dev.visor.widget.place;

import dev.visor.config.Numbers;
import dev.visor.config.Pair;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Size;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the player chose for a panel: the pixels of its origin, and its scale. Visor chooses what is
 * null. Every feature's place is saved in these terms, whichever file holds it.
 *
 * @param window the size of the picture in which they hold. In another, the panel keeps to its
 *     nearest edge and grows with the height. If null, they hold as they are in every picture
 */
public record Spot(
    @Nullable Float x, @Nullable Float y, @Nullable Float scale, @Nullable Size window) {
  public static final Spot USUAL = new Spot(null, null, null, null);
  public static final float LEAST_SCALE = 0.25f;
  public static final float MOST_SCALE = 8;

  /** From shares of the window's width and height, as most files have them. */
  public static Spot of(
      @Nullable Pair share, @Nullable Float scale, @Nullable Size window, Size picture) {
    Size size = window != null ? window : picture;
    return share == null
        ? new Spot(null, null, scale, window)
        : new Spot(
            (float) Math.round(share.x() * size.width()),
            (float) Math.round(share.y() * size.height()),
            scale,
            window);
  }

  /** Exact enough to give the same pixel back. Empty unless it has a place in a known window. */
  public Optional<Pair> share() {
    return x == null || y == null || window == null
        ? Optional.empty()
        : Optional.of(
            new Pair(
                Numbers.round((double) x / window.width(), 7),
                Numbers.round((double) y / window.height(), 7)));
  }

  public boolean isMoved() {
    return x != null || y != null;
  }

  /**
   * The scale in a picture.
   *
   * @param automatic the scale that suits a picture of any size
   */
  public float scaleIn(Size picture, ToDoubleFunction<Size> automatic) {
    Size chosenIn = window != null && (isMoved() || scale != null) ? window : picture;
    double chosen = scale != null ? scale : automatic.applyAsDouble(chosenIn);
    return (float)
        (chosenIn.height() == picture.height()
            ? chosen
            : Numbers.round(chosen * picture.height() / chosenIn.height(), 4));
  }

  /**
   * The place in a picture.
   *
   * @param usual with the scale from {@link #scaleIn}, and the origin that Visor would choose
   * @param drawn around the panel at scale 1
   */
  public Placement in(Size picture, Placement usual, Rect drawn) {
    Size chosenIn = window != null ? window : picture;
    float grow = (float) picture.height() / chosenIn.height();
    float left = usual.origin().x();
    if (x != null) {
      float scaleThen = usual.scale() / grow;
      Side side =
          Side.nearest(x + drawn.x() * scaleThen, drawn.width() * scaleThen, chosenIn.width());
      left = Math.round(side.share * picture.width() + (x - side.share * chosenIn.width()) * grow);
    }
    return new Placement(
        new Point(left, y == null ? usual.origin().y() : Math.round(y * grow)), usual.scale());
  }
}
