package dev.visor.desktop;

import dev.visor.TestDisplay;

/** Visor for Linux over a Win32 game under Wine, as Linux players run it. */
class X11OverWineScenariosTest extends Scenarios {
  @Override
  Stage stage(TestDisplay display) {
    return new Stage(display, Stage.Platform.LINUX, Stage.Platform.WINDOWS);
  }
}
