package dev.visor.desktop.x11;

import dev.visor.desktop.PointerReporter;
import dev.visor.desktop.Surface;
import dev.visor.input.InputEvent;
import dev.visor.scene.Canvas;
import dev.visor.scene.PixelRect;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An ARGB window, cut down to what is drawn so that the compositor has little to blend. */
final class X11Surface implements Surface {
  private static final PixelRect ADDRESSABLE =
      new PixelRect(0, 0, Short.MAX_VALUE, Short.MAX_VALUE);

  private final XServer server;
  private final PointerReporter pointer;
  private final Consumer<X11Surface> onClose;
  private final Sheet picture;

  /** Takes the mouse when nothing blends, for then the picture ends where its pixels do. */
  private final Sheet mousePad;

  private @Nullable Pixmap pixmap;
  private @Nullable PixelRect shownAt;

  /** Kept only while nothing blends. */
  private @Nullable Silhouette silhouette;

  private int ceiling = XServer.NONE;
  private List<PixelRect> covered = List.of();
  private List<PixelRect> mouseAreas = List.of();

  X11Surface(XServer server, Consumer<InputEvent> listener, Consumer<X11Surface> onClose) {
    this.server = server;
    this.onClose = onClose;
    pointer = new PointerReporter(listener);
    picture = Sheet.visible(server);
    mousePad = Sheet.invisible(server);
    for (Sheet sheet : List.of(picture, mousePad)) {
      sheet.takeMouse(List.of());
      server.listen(sheet.id, Event.BUTTON_MASK | Event.MOTION_MASK | Event.CROSSING_MASK);
    }
  }

  @Override
  public synchronized void show(PixelRect screenArea) {
    if (screenArea.isEmpty()) {
      hide();
    } else if (!screenArea.equals(shownAt)) {
      if (shownAt == null) {
        // picom 9 misses a new outline that comes right behind the mapping, and would go on showing
        // the old one. A change of size makes it read the outline afresh.
        picture.place(new PixelRect(screenArea.x(), screenArea.y(), 1, 1));
      }
      shownAt = screenArea;
      picture.place(screenArea);
      mousePad.place(screenArea);
      raise();
      updateMapping();
    }
  }

  @Override
  public synchronized void hide() {
    if (shownAt != null) {
      shownAt = null;
      updateMapping();
    }
  }

  @Override
  public synchronized void present(Canvas canvas) {
    if (canvas.size().width() <= 0 || canvas.size().height() <= 0) {
      return;
    }
    Pixmap target = pixmap;
    boolean resized = target == null || !target.bounds.size().equals(canvas.size());
    if (target == null || resized) {
      target = replacePixmap(canvas);
    }
    List<PixelRect> nowCovered = within(target.bounds, canvas.covered());
    List<PixelRect> changed = resized ? nowCovered : within(target.bounds, canvas.changed());
    boolean reshape = resized || (silhouette == null && !nowCovered.equals(covered));
    for (PixelRect area : changed) {
      target.write(area, canvas.pixels());
      if (silhouette != null) {
        reshape |=
            silhouette.update(
                area, canvas.pixels(), target.offsetOf(area.x(), area.y()), target.stride());
      }
    }
    covered = nowCovered;
    picture.paint(target.id, resized ? List.of(target.bounds) : changed);
    if (reshape) {
      updateOutline();
    }
    server.connection.flush();
  }

  @Override
  public synchronized void takeMouse(List<PixelRect> areas) {
    List<PixelRect> wanted = within(ADDRESSABLE, areas);
    if (!wanted.equals(mouseAreas)) {
      mouseAreas = wanted;
      picture.takeMouse(wanted);
      mousePad.takeMouse(wanted);
      updateOutline();
      server.connection.flush();
    }
  }

  @Override
  public synchronized void close() {
    picture.destroy();
    mousePad.destroy();
    if (pixmap != null) {
      pixmap.free();
    }
    server.connection.flush();
    onClose.accept(this);
  }

  boolean owns(int window) {
    return window == picture.id || window == mousePad.id;
  }

  synchronized void setBlending(boolean blending) {
    silhouette = blending ? null : traceSilhouette();
    updateOutline();
    updateMapping();
  }

  /** Keeps above the games' frames and under Visor's own, if any. All are children of the root. */
  synchronized void stayBetween(List<Integer> frames, int ownFrame, List<Integer> stack) {
    ceiling = ownFrame;
    int height = stack.indexOf(picture.id);
    boolean tooHigh = ceiling != XServer.NONE && height > stack.indexOf(ceiling);
    if (shownAt != null
        && (tooHigh || frames.stream().anyMatch(frame -> stack.indexOf(frame) > height))) {
      raise();
    }
  }

  /** Called on the event thread alone. */
  void notice(Event event) {
    if (event.type() == Event.UNMAP && owns(event.subject())) {
      pointer.interrupted();
    } else if (owns(event.window())) {
      switch (event.type()) {
        case Event.ENTER, Event.MOTION ->
            pointer.moved(event.pointer(), (event.state() & KeyCodes.CONTROL) != 0);
        case Event.LEAVE -> pointer.left();
        case Event.BUTTON_PRESS, Event.BUTTON_RELEASE ->
            onButton(event, event.type() == Event.BUTTON_PRESS);
        default -> {}
      }
    }
  }

  private void onButton(Event event, boolean down) {
    int button = event.detail();
    if (button == Event.LEFT_BUTTON) {
      pointer.button(event.pointer(), down);
    } else if (down && (button == Event.WHEEL_AWAY || button == Event.WHEEL_TOWARDS)) {
      pointer.wheel(event.pointer(), button == Event.WHEEL_AWAY ? 1 : -1);
    }
  }

  private Pixmap replacePixmap(Canvas canvas) {
    if (pixmap != null) {
      pixmap.free();
    }
    silhouette = silhouette == null ? null : new Silhouette();
    pixmap = new Pixmap(server, canvas.size(), Screen.ALPHA_DEPTH);
    return pixmap;
  }

  private Silhouette traceSilhouette() {
    Silhouette traced = new Silhouette();
    if (pixmap != null) {
      for (PixelRect area : covered) {
        pixmap
            .read(area)
            .ifPresent(pixels -> traced.update(area, pixels, 0, area.width() * Integer.BYTES));
      }
    }
    return traced;
  }

  private void updateOutline() {
    if (silhouette != null) {
      picture.outline(silhouette.rectangles());
    } else if (pixmap != null) {
      picture.outline(
          Stream.concat(covered.stream(), within(pixmap.bounds, mouseAreas).stream()).toList());
    }
  }

  private void raise() {
    for (Sheet sheet : List.of(picture, mousePad)) {
      if (ceiling == XServer.NONE) {
        sheet.raise();
      } else {
        sheet.stackBelow(ceiling);
      }
    }
  }

  private void updateMapping() {
    picture.setMapped(shownAt != null);
    mousePad.setMapped(shownAt != null && silhouette != null);
    server.connection.flush();
  }

  private static List<PixelRect> within(PixelRect bounds, List<PixelRect> areas) {
    return areas.stream().map(bounds::intersect).filter(area -> !area.isEmpty()).toList();
  }
}
