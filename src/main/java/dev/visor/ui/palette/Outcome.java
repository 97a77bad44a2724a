package dev.visor.ui.palette;

import dev.visor.base.VisorException;
import dev.visor.ui.Ui;
import dev.visor.widget.palette.PaletteWidget;

/** Makes a page's changes, and shows why the last one was refused. */
final class Outcome {
  private String refusal = "";

  /** Says whether the change was made. */
  boolean attempt(PaletteWidget palette, Runnable change) {
    try {
      change.run();
      refusal = "";
      return true;
    } catch (VisorException refused) {
      refusal = String.valueOf(refused.getMessage());
      return false;
    } finally {
      palette.redraw();
    }
  }

  void draw(Ui ui) {
    if (!refusal.isEmpty()) {
      ui.error(refusal);
    }
  }
}
