package dev.visor.overlay;

import dev.visor.desktop.Desktop;
import dev.visor.desktop.WindowQuery;
import dev.visor.input.InputEvent;
import dev.visor.scene.Canvas;
import dev.visor.scene.Scene;
import java.util.function.Consumer;

/** What the overlay is shown on and painted with. A headless overlay has none. */
public interface Screen {
  /** Turns the scenes of one game window into pixels. */
  interface Painter extends AutoCloseable {
    Canvas paint(Scene scene);

    @Override
    void close();
  }

  Desktop desktop();

  WindowQuery gameWindows();

  Painter newPainter();

  /** Reports the buttons that went down or up since the last call. */
  void pollGamepads(Consumer<InputEvent> buttons);
}
