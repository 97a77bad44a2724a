package dev.visor.desktop.win32;

import com.sun.jna.Memory;
import dev.visor.desktop.PointerReporter;
import dev.visor.input.InputEvent;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Point;
import java.util.List;
import java.util.function.Consumer;

/**
 * An unseen window cut to the areas that take the mouse. The picture cannot do this itself: a
 * layered window takes the mouse either on all that is drawn or nowhere.
 */
final class MousePad {
  private static final int WM_MOUSEMOVE = 0x200;
  private static final int WM_LBUTTONDOWN = 0x201;
  private static final int WM_LBUTTONUP = 0x202;
  private static final int WM_MOUSEWHEEL = 0x20A;
  private static final int WM_CAPTURECHANGED = 0x215;
  private static final int WM_MOUSELEAVE = 0x2A3;
  private static final float WHEEL_NOTCH = 120;
  private static final int REGION_OR = 2;
  private static final int USE_ALPHA = 2;

  /** At 0 the mouse would pass through. */
  private static final byte FAINTEST = 1;

  private static final int TRACKING_SIZE = 24;
  private static final int TRACKING_FLAGS_AT = 4;
  private static final int TRACKING_WINDOW_AT = 8;
  private static final int TRACK_LEAVING = 2;

  private final PointerReporter pointer;
  private final Window window;
  private final Memory tracking = new Memory(TRACKING_SIZE);
  private PixelRect sheet = Areas.NONE;
  private List<PixelRect> areas = List.of();

  MousePad(Consumer<InputEvent> listener) {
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
  void cover(PixelRect sheet, List<PixelRect> areas) {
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
    this.areas = areas;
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
    switch (message) {
      case WM_MOUSEMOVE -> {
        User.TrackMouseEvent(tracking);
        pointer.moved(position(), VirtualKeys.isDown(VirtualKeys.CONTROL));
      }
      case WM_LBUTTONDOWN -> {
        User.SetCapture(window.handle);
        pointer.button(position(), true);
      }
      case WM_LBUTTONUP -> {
        pointer.button(position(), false);
        User.ReleaseCapture();
        if (areas.stream().noneMatch(area -> holds(area, position()))) {
          pointer.left();
        }
      }
      case WM_MOUSEWHEEL -> pointer.wheel(position(), (short) (detail >> Short.SIZE) / WHEEL_NOTCH);
      case WM_MOUSELEAVE -> pointer.left();
      case WM_CAPTURECHANGED -> {
        if (pointer.isDragging()) {
          pointer.interrupted();
        }
      }
      default -> {}
    }
  }

  private static boolean holds(PixelRect area, Point point) {
    return !area.intersect(new PixelRect((int) point.x(), (int) point.y(), 1, 1)).isEmpty();
  }

  /** From the screen's coordinates, because the window moves under a drag. */
  private Point position() {
    int packed = User.GetMessagePos();
    return new Point((short) packed - sheet.x(), (packed >> Short.SIZE) - sheet.y());
  }
}
