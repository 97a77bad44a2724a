package dev.visor.desktop.win32;

import dev.visor.desktop.Mailbox;
import dev.visor.desktop.MouseArea;
import dev.visor.desktop.Surface;
import dev.visor.scene.Canvas;
import dev.visor.scene.PixelRect;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A layered window around what is drawn. Made on the desktop's thread, which does all its work. */
final class Win32Surface implements Surface {
  private final Mailbox mailbox;
  private final Consumer<Win32Surface> onClose;
  private final MouseCatcher mousePad;
  private final Window window;
  private @Nullable CanvasBitmap picture;
  private PixelRect shownAt = Areas.NONE;
  private List<MouseArea> mouseAreas = List.of();

  Win32Surface(Mailbox mailbox, MouseCatcher mousePad, Consumer<Win32Surface> onClose) {
    this.mailbox = mailbox;
    this.onClose = onClose;
    this.mousePad = mousePad;
    window =
        new Window(
            Window.LAYERED | Window.TRANSPARENT_TO_MOUSE | Window.TOPMOST | Window.NEVER_ACTIVE,
            (message, first, second) -> {});
  }

  @Override
  public void show(PixelRect screenArea) {
    mailbox.run(
        () -> {
          shownAt = screenArea;
          raise();
        });
  }

  @Override
  public void hide() {
    show(Areas.NONE);
  }

  @Override
  public void present(Canvas canvas) {
    mailbox.run(() -> paint(canvas));
  }

  @Override
  public void takeMouse(List<PixelRect> areas) {
    takeClicks(MouseArea.takingLeftAndWheel(areas));
  }

  @Override
  public void takeClicks(List<MouseArea> areas) {
    mailbox.run(
        () -> {
          mouseAreas = List.copyOf(areas);
          raise();
        });
  }

  @Override
  public void close() {
    mailbox.run(
        () -> {
          dropPicture();
          window.destroy();
          mousePad.destroy();
          onClose.accept(this);
        });
  }

  /** Puts both windows in their places, above a game that may be topmost itself. */
  void raise() {
    mousePad.cover(shownAt, mouseAreas);
    place();
  }

  /** So as not to cover one of Visor's own windows, such as the settings. 0 for none. */
  void stayUnder(long ownWindow) {
    window.stayUnder(ownWindow);
    mousePad.stayUnder(ownWindow);
    raise();
  }

  private void paint(Canvas canvas) {
    PixelRect bounds =
        Areas.windowFor(canvas.covered(), canvas.size().width(), canvas.size().height());
    if (picture != null && picture.bounds.equals(bounds)) {
      List<PixelRect> changed = Areas.within(bounds, canvas.changed());
      for (PixelRect area : changed) {
        picture.copy(canvas, area);
      }
      if (!changed.isEmpty()) {
        picture.showIn(window, Areas.around(changed));
      }
      return;
    }
    dropPicture();
    if (!bounds.isEmpty()) {
      picture = new CanvasBitmap(bounds);
      picture.copy(canvas, bounds);
      picture.replaceIn(window, Areas.onScreen(bounds, shownAt));
    }
    place();
  }

  private void place() {
    if (picture == null || shownAt.isEmpty()) {
      window.hide();
    } else {
      window.show(Areas.onScreen(picture.bounds, shownAt));
    }
  }

  private void dropPicture() {
    if (picture != null) {
      picture.free();
      picture = null;
    }
  }
}
