package dev.visor.app.overlay;

import dev.visor.desktop.Desktop;
import dev.visor.desktop.WindowQuery;
import dev.visor.input.InputEvent;
import dev.visor.overlay.Screen;
import dev.visor.render.Gamepads;
import dev.visor.render.Painter;
import dev.visor.render.Renderer;
import dev.visor.scene.Canvas;
import dev.visor.scene.Scene;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The real screen: the desktop's windows, painted by the renderer. */
final class DesktopScreen implements Screen {
  private final Desktop desktop;
  private final WindowQuery gameWindows;
  private final Renderer renderer = Renderer.openAtOnce();
  private @Nullable Gamepads gamepads;

  DesktopScreen(Desktop desktop, WindowQuery gameWindows) {
    this.desktop = desktop;
    this.gameWindows = gameWindows;
  }

  @Override
  public Desktop desktop() {
    return desktop;
  }

  @Override
  public WindowQuery gameWindows() {
    return gameWindows;
  }

  @Override
  public Painter newPainter() {
    var painter = renderer.newPainter();
    return new Painter() {
      @Override
      public Canvas paint(Scene scene) {
        return painter.paint(scene);
      }

      @Override
      public void close() {
        painter.close();
      }
    };
  }

  @Override
  public void pollGamepads(Consumer<InputEvent> buttons) {
    if (gamepads == null) {
      gamepads = new Gamepads();
    }
    gamepads.poll(buttons);
  }

  Renderer renderer() {
    return renderer;
  }
}
