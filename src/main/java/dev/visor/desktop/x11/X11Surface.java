package dev.visor.desktop.x11;

import dev.visor.desktop.MouseArea;
import dev.visor.desktop.PointerReporter;
import dev.visor.desktop.Surface;
import dev.visor.input.Click;
import dev.visor.input.InputEvent;
import dev.visor.input.Modifier;
import dev.visor.scene.Canvas;
import dev.visor.scene.PixelRect;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An ARGB window, cut down to what is drawn so that the compositor has little to blend. */
final class X11Surface implements Surface {
  private static final PixelRect ADDRESSABLE =
      new PixelRect(0, 0, Short.MAX_VALUE, Short.MAX_VALUE);

  private static final Map<Integer, Click.Button> BUTTONS =
      Map.of(
          Event.LEFT_BUTTON, Click.Button.LEFT,
          Event.MIDDLE_BUTTON, Click.Button.MIDDLE,
          Event.RIGHT_BUTTON, Click.Button.RIGHT,
          Event.WHEEL_AWAY, Click.Button.WHEEL_UP,
          Event.WHEEL_TOWARDS, Click.Button.WHEEL_DOWN,
          Event.BACK_BUTTON, Click.Button.BACK,
          Event.FORWARD_BUTTON, Click.Button.FORWARD);

  private final XServer server;
  private final Function<Event, Set<Modifier>> modifiers;
  private final PointerReporter pointer;
  private final Consumer<X11Surface> onClose;
  private final UnmanagedWindow picture;

  /** Takes the mouse when nothing blends, for then the picture ends where its pixels do. */
  private final UnmanagedWindow mousePad;

  private @Nullable Pixmap pixmap;
  private @Nullable PixelRect shownAt;

  /** Kept only while nothing blends. */
  private @Nullable Silhouette silhouette;

  private int ceiling = XServer.NONE;
  private List<PixelRect> covered = List.of();
  private List<PixelRect> mouseAreas = List.of();

  /** The function gives the player's modifiers at a click. */
  X11Surface(
      XServer server,
      Consumer<InputEvent> listener,
      Function<Event, Set<Modifier>> modifiers,
      Consumer<X11Surface> onClose) {
    this.modifiers = modifiers;
    this.server = server;
    this.onClose = onClose;
    pointer = new PointerReporter(listener);
    picture = UnmanagedWindow.visible(server);
    mousePad = UnmanagedWindow.invisible(server);
    for (UnmanagedWindow sheet : List.of(picture, mousePad)) {
      sheet.takeMouse(List.of());
      sheet.haltAtClicks();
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
  public void takeMouse(List<PixelRect> areas) {
    takeClicks(MouseArea.takingLeftAndWheel(areas));
  }

  @Override
  public synchronized void takeClicks(List<MouseArea> areas) {
    pointer.take(areas);
    List<PixelRect> wanted = within(ADDRESSABLE, areas.stream().map(MouseArea::area).toList());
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
        case Event.BUTTON_PRESS -> onPress(event);
        case Event.BUTTON_RELEASE -> {
          if (event.detail() == Event.LEFT_BUTTON) {
            pointer.button(event.pointer(), false);
          }
        }
        default -> {}
      }
    }
  }

  /** The mouse stands still until the press is kept or passed on. */
  private void onPress(Event event) {
    Click.Button button = BUTTONS.get(event.detail());
    boolean taken = false;
    try {
      taken =
          button != null
              && pointer.press(
                  event.pointer(),
                  new Click(modifiers.apply(event), button),
                  button == Click.Button.WHEEL_UP ? 1 : -1);
    } finally {
      // With another button down, the sheet has the mouse already and nothing has halted.
      boolean halted = (event.state() & Event.ANY_BUTTON_DOWN) == 0;
      if (halted && taken) {
        picture.keepClick();
      } else if (halted) {
        passClickOn();
      }
    }
  }

  /** The game then has the mouse until the button is released, as for turning the camera. */
  private synchronized void passClickOn() {
    picture.takeMouse(List.of());
    mousePad.takeMouse(List.of());
    picture.repeatClick();
    picture.takeMouse(mouseAreas);
    mousePad.takeMouse(mouseAreas);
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
    for (UnmanagedWindow sheet : List.of(picture, mousePad)) {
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
