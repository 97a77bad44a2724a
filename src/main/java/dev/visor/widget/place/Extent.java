package dev.visor.widget.place;

import dev.visor.scene.Rect;

/**
 * The room that a panel takes, around its own 0,0 at scale 1. It is measured on sample contents, so
 * that nothing moves when the real ones change in a fight.
 *
 * @param drawn all that it draws. This stays on screen
 * @param solid the part that surely hides what is behind it; pictures may have empty margins
 * @param most all that it may come to draw, such as 32 icons. Default places leave this free
 */
public record Extent(Rect drawn, Rect solid, Rect most) {
  public static Extent of(Rect drawn) {
    return new Extent(drawn, drawn, drawn);
  }
}
