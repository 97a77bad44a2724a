package dev.visor.widget.party.layout;

import dev.visor.config.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one file says. With an error among the problems, the rest must not be drawn.
 *
 * @param unknownKeys kept apart, since files that have worked for years hold some
 * @param images those of the enabled elements
 */
record LayoutFile(
    Grid grid,
    @Nullable Row targetBar,
    ThemeKeys theme,
    List<Problem> problems,
    List<Problem> unknownKeys,
    List<ImageUse> images) {
  Layout with(Grid alliance, Assets assets) {
    return new Layout(grid, alliance, targetBar, assets, theme.with(assets));
  }

  /** The line is the element's if the path is the default. */
  record ImageUse(String path, int line) {}
}
