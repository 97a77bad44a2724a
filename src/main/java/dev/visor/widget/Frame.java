package dev.visor.widget;

import dev.visor.scene.Point;
import dev.visor.scene.Size;
import dev.visor.widget.kit.Theme;
import dev.visor.world.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a widget draws from, besides its settings.
 *
 * @param size the game's picture
 * @param now microseconds on the feed's clock, for timers; it stands still in a paused replay
 * @param animationTime microseconds on a clock that always runs, with an arbitrary zero
 * @param pointer where the mouse is, while it is over a hotspot, a row or a tip
 * @param arranging whether to show everything that can be moved, with invented contents
 * @param settled draw each animation at its end, as for a snapshot
 * @param rows where the widgets before this one have drawn members
 */
public record Frame(
    World world,
    Size size,
    long now,
    long animationTime,
    @Nullable Point pointer,
    boolean arranging,
    boolean settled,
    Theme theme,
    List<RowArea> rows) {
  public Frame(
      World world,
      Size size,
      long now,
      long animationTime,
      @Nullable Point pointer,
      boolean arranging,
      boolean settled) {
    this(world, size, now, animationTime, pointer, arranging, settled, Theme.USUAL, List.of());
  }

  public Frame with(Theme otherTheme, List<RowArea> otherRows) {
    return new Frame(
        world, size, now, animationTime, pointer, arranging, settled, otherTheme, otherRows);
  }
}
