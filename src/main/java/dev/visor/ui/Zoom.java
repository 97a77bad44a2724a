package dev.visor.ui;

import dev.visor.scene.Size;

/** How much larger one of Visor's windows is than the desktop's own scale would make it. */
final class Zoom {
  static final double AUTOMATIC = 0;

  /** That of a full HD monitor, less a taskbar. */
  private static final double USUAL_HEIGHT = 1000;

  private static final double LEAST_AUTOMATIC = 1.5;
  private static final double STEP = 0.25;

  /** A window that the monitor cuts down further could not be used to undo the choice. */
  private static final double LEAST_SHARE_SHOWN = 0.7;

  private Zoom() {}

  /**
   * A desktop that scales has been set up for its monitor. One that does not may have a 4K one all
   * the same, as X11 often has.
   */
  static float of(double chosen, float density, Size window, Size monitor) {
    if (monitor.height() <= 0) {
      return chosen == AUTOMATIC ? 1 : (float) chosen;
    }
    // The shorter side, as a monitor may stand upright.
    double fitting =
        Math.floor(Math.min(monitor.width(), monitor.height()) / USUAL_HEIGHT / STEP) * STEP;
    double automatic = density <= 1 && fitting >= LEAST_AUTOMATIC ? fitting : 1;
    double room =
        Math.min(
                (double) monitor.width() / window.width(),
                (double) monitor.height() / window.height())
            / density
            / LEAST_SHARE_SHOWN;
    return (float) Math.min(chosen == AUTOMATIC ? automatic : chosen, Math.max(1, room));
  }
}
