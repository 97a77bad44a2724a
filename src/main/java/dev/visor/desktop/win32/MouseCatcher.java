package dev.visor.desktop.win32;

import com.sun.jna.Memory;
import dev.visor.desktop.GameWindow;
import dev.visor.desktop.MouseArea;
import dev.visor.desktop.PointerReporter;
import dev.visor.input.Click;
import dev.visor.input.InputEvent;
import dev.visor.input.Modifier;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Point;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * An unseen window cut to the areas that take the mouse. The picture cannot do this itself: a
 * layered window takes the mouse either on all that is drawn or nowhere. Each message that is not
 * for Visor is posted on to the game.
 */
final class MouseCatcher {
  private static final int WM_MOUSEMOVE = 0x200;
  private static final int WM_LBUTTONDOWN = 0x201;
  private static final int WM_LBUTTONUP = 0x202;
  private static final int WM_RBUTTONDOWN = 0x204;
  private static final int WM_RBUTTONUP = 0x205;
  private static final int WM_MBUTTONDOWN = 0x207;
  private static final int WM_MBUTTONUP = 0x208;
  private static final int WM_MOUSEWHEEL = 0x20A;
  private static final int WM_XBUTTONDOWN = 0x20B;
  private static final int WM_XBUTTONUP = 0x20C;
  private static final int WM_MOUSEHWHEEL = 0x20E;
  private static final int WM_CAPTURECHANGED = 0x215;
  private static final int WM_MOUSELEAVE = 0x2A3;
  private static final float WHEEL_NOTCH = 120;
  private static final int ANY_BUTTON_DOWN = 0x73;
  private static final int FIRST_SIDE_BUTTON = 1;
  private static final int REGION_OR = 2;
  private static final int USE_ALPHA = 2;

  /** At 0 the mouse would pass through. */
  private static final byte FAINTEST = 1;

  private static final int TRACKING_SIZE = 24;
  private static final int TRACKING_FLAGS_AT = 4;
  private static final int TRACKING_WINDOW_AT = 8;
  private static final int TRACK_LEAVING = 2;

  private final PointerReporter pointer;
  private final Supplier<Set<Modifier>> modifiers;
  private final Function<PixelRect, Optional<GameWindow>> gameAt;
  private final Window window;
  private final Memory tracking = new Memory(TRACKING_SIZE);
  private PixelRect sheet = Areas.NONE;

  /** Buttons whose press was Visor's, as their release must be. */
  private final Set<Click.Button> kept = EnumSet.noneOf(Click.Button.class);

  MouseCatcher(
      Consumer<InputEvent> listener,
      Supplier<Set<Modifier>> modifiers,
      Function<PixelRect, Optional<GameWindow>> gameAt) {
    this.modifiers = modifiers;
    this.gameAt = gameAt;
    pointer = new PointerReporter(listener);
    window =
        new Window(
            Window.LAYERED | Window.TOPMOST | Window.NEVER_ACTIVE,
            (message, first, second) -> notice(message, first));
    User.SetLayeredWindowAttributes(window.handle, 0, FAINTEST, USE_ALPHA);
    tracking.clear();
    tracking.setInt(0, TRACKING_SIZE);
    tracking.setInt(TRACKING_FLAGS_AT, TRACK_LEAVING);
    tracking.setLong(TRACKING_WINDOW_AT, window.handle);
  }

  /** The sheet is on the screen, and empty while hidden. The areas are on the sheet. */
  void cover(PixelRect sheet, List<MouseArea> mouseAreas) {
    pointer.take(mouseAreas);
    List<PixelRect> areas = mouseAreas.stream().map(MouseArea::area).toList();
    PixelRect bounds = Areas.windowFor(areas, sheet.width(), sheet.height());
    if (bounds.isEmpty()) {
      if (pointer.isDragging()) {
        User.ReleaseCapture();
      }
      window.hide();
      pointer.interrupted();
      return;
    }
    this.sheet = sheet;
    long region = Gdi.CreateRectRgn(0, 0, 0, 0);
    for (PixelRect area : Areas.within(bounds, areas)) {
      int left = area.x() - bounds.x();
      int top = area.y() - bounds.y();
      long part = Gdi.CreateRectRgn(left, top, left + area.width(), top + area.height());
      Gdi.CombineRgn(region, region, part, REGION_OR);
      Gdi.DeleteObject(part);
    }
    // The window owns the region from here on.
    User.SetWindowRgn(window.handle, region, true);
    window.show(Areas.onScreen(bounds, sheet));
  }

  void stayUnder(long ceiling) {
    window.stayUnder(ceiling);
  }

  void destroy() {
    window.destroy();
    tracking.close();
  }

  private void notice(int message, long detail) {
    short upperHalf = (short) (detail >> Short.SIZE);
    Click.Button side = upperHalf == FIRST_SIDE_BUTTON ? Click.Button.BACK : Click.Button.FORWARD;
    boolean forGame =
        switch (message) {
          case WM_MOUSEMOVE -> !takesMove((detail & ANY_BUTTON_DOWN) != 0);
          case WM_LBUTTONDOWN -> !takesPress(Click.Button.LEFT);
          case WM_RBUTTONDOWN -> !takesPress(Click.Button.RIGHT);
          case WM_MBUTTONDOWN -> !takesPress(Click.Button.MIDDLE);
          case WM_XBUTTONDOWN -> !takesPress(side);
          case WM_LBUTTONUP -> !takesRelease(Click.Button.LEFT);
          case WM_RBUTTONUP -> !takesRelease(Click.Button.RIGHT);
          case WM_MBUTTONUP -> !takesRelease(Click.Button.MIDDLE);
          case WM_XBUTTONUP -> !takesRelease(side);
          case WM_MOUSEWHEEL ->
              !pointer.press(
                  position(),
                  new Click(
                      modifiers.get(),
                      upperHalf > 0 ? Click.Button.WHEEL_UP : Click.Button.WHEEL_DOWN),
                  upperHalf / WHEEL_NOTCH);
          default -> message == WM_MOUSEHWHEEL;
        };
    if (forGame) {
      passOn(message, detail);
    } else if (message == WM_MOUSELEAVE) {
      pointer.left();
    } else if (message == WM_CAPTURECHANGED) {
      kept.clear();
      if (pointer.isDragging()) {
        pointer.interrupted();
      }
    }
  }

  /** A drag that is the game's, as for turning the camera, goes on across the pad. */
  private boolean takesMove(boolean buttonDown) {
    User.TrackMouseEvent(tracking);
    pointer.moved(position(), VirtualKeys.isDown(VirtualKeys.CONTROL));
    return !buttonDown || !kept.isEmpty();
  }

  private boolean takesPress(Click.Button button) {
    boolean taken = pointer.press(position(), new Click(modifiers.get(), button), 0);
    if (taken && kept.add(button) && kept.size() == 1) {
      User.SetCapture(window.handle);
    }
    return taken;
  }

  private boolean takesRelease(Click.Button button) {
    if (!kept.remove(button)) {
      return false;
    }
    if (button == Click.Button.LEFT) {
      pointer.button(position(), false);
    }
    if (kept.isEmpty()) {
      User.ReleaseCapture();
      if (pointer.areaAt(position()) == null) {
        pointer.left();
      }
    }
    return true;
  }

  private void passOn(int message, long detail) {
    int packed = User.GetMessagePos();
    int x = (short) packed;
    int y = packed >> Short.SIZE;
    gameAt
        .apply(sheet)
        .ifPresent(
            game -> {
              // The wheel's messages give their place on the screen, and all others in the window.
              boolean wheel = message == WM_MOUSEWHEEL || message == WM_MOUSEHWHEEL;
              int inWindow =
                  ((y - game.area().y()) << Short.SIZE) | ((x - game.area().x()) & 0xFFFF);
              User.PostMessageW(game.handle(), message, detail, wheel ? packed : inWindow);
            });
  }

  /** From the screen's coordinates, because the window moves under a drag. */
  private Point position() {
    int packed = User.GetMessagePos();
    return new Point((short) packed - sheet.x(), (packed >> Short.SIZE) - sheet.y());
  }
}
