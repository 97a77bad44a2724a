package dev.visor.widget.palette.files;

import dev.visor.input.InputEvent;
import dev.visor.input.Key;
import dev.visor.input.TypingPace;
import dev.visor.scene.Rgba;
import dev.visor.scene.Size;
import org.jspecify.annotations.Nullable;

/** What {@code settings.xml} says for one character. Lengths are pixels at scale 1. */
public record PaletteSettings(
    Grid grid,
    Spot spot,
    Colors colors,
    Labels labels,
    Extras extras,
    Keys keys,
    TypingPace pace,
    boolean interruptWaits) {
  public record Grid(int columns, float width, float height, float gapX, float gapY) {}

  /**
   * The top left of the bottom bar's first button, and the scale. Visor chooses those that are
   * null.
   *
   * @param window the size at which the player dragged it there, if that is how it was set
   */
  public record Spot(
      @Nullable Float x, @Nullable Float y, @Nullable Float scale, @Nullable Size window) {}

  /**
   * The colours.
   *
   * @param plateAlpha of the plate behind the buttons; at 0 they are flat, as in SuperMacro
   */
  public record Colors(Rgba button, Rgba cursor, Rgba modCursor, Rgba text, int plateAlpha) {}

  /** Sizes are ems in pixels; limits count characters. */
  public record Labels(String font, float size1, float size2, int limit1, int limit2) {}

  public record Extras(boolean hotbar, boolean caption, boolean recasts, boolean dimming) {}

  /** Null turns a key, or the gamepad, off. */
  public record Keys(
      @Nullable Key hold,
      boolean toggle,
      @Nullable Key modify,
      @Nullable Key search,
      @Nullable Key edit,
      InputEvent.Pad.@Nullable Button padHold) {}
}
