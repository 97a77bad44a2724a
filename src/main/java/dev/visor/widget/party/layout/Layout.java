package dev.visor.widget.party.layout;

import dev.visor.widget.kit.Theme;
import org.jspecify.annotations.Nullable;

/** A layout with its alliance file, where its images come from, and its look for other panels. */
public record Layout(
    Grid party, Grid alliance, @Nullable Row targetBar, Assets assets, Theme theme) {
  public Layout(Grid party, Grid alliance, @Nullable Row targetBar, Assets assets) {
    this(party, alliance, targetBar, assets, ImpliedTheme.of(party, null, null));
  }

  /** With a target bar made in its theme, unless it has one of its own. */
  public Layout withTargetBar() {
    return targetBar != null
        ? this
        : new Layout(party, alliance, SpareTargetBar.of(theme), assets, theme);
  }
}
