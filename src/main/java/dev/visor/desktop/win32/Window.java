package dev.visor.desktop.win32;

import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Kernel32Util;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.HCURSOR;
import com.sun.jna.platform.win32.WinUser.WNDCLASSEX;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.scene.PixelRect;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A window of Visor's own, without frame or taskbar entry. Use it on the thread that made it. */
final class Window {
  static final int LAYERED = 0x80000;
  static final int TRANSPARENT_TO_MOUSE = 0x20;
  static final int TOPMOST = 0x8;
  static final int NEVER_ACTIVE = 0x8000000;

  private static final int TOOL_WINDOW = 0x80;
  private static final int POPUP = 0x80000000;
  private static final long ABOVE_ALL = -1;
  private static final int KEEP_FOCUS = 0x10;
  private static final int SHOW = 0x40;
  private static final int HIDE = 0;
  private static final int ARROW_CURSOR = 32512;
  private static final int WM_CLOSE = 0x10;
  private static final int WM_MOUSEACTIVATE = 0x21;
  private static final int DO_NOT_ACTIVATE = 3;
  private static final String CLASS_NAME = "VisorOverlay";

  /** Hears of each message before Windows gives it the usual treatment. */
  interface Observer {
    void notice(int message, long first, long second);
  }

  private static final Map<Long, Observer> OBSERVERS = new ConcurrentHashMap<>();
  private static final User.WindowProcedure PROCEDURE = Window::dispatch;
  static final long MODULE =
      Pointer.nativeValue(Kernel32.INSTANCE.GetModuleHandle(null).getPointer());

  static {
    WNDCLASSEX windowClass = new WNDCLASSEX();
    windowClass.lpszClassName = CLASS_NAME;
    windowClass.lpfnWndProc = PROCEDURE;
    windowClass.hInstance = Kernel32.INSTANCE.GetModuleHandle(null);
    windowClass.hCursor = new HCURSOR(new Pointer(User.LoadCursorW(0, ARROW_CURSOR)));
    User32.INSTANCE.RegisterClassEx(windowClass);
  }

  final long handle;
  private long ceiling;

  /** It starts hidden. */
  Window(int style, Observer observer) {
    handle =
        User.CreateWindowExW(
            style | TOOL_WINDOW,
            new WString(CLASS_NAME),
            new WString("Visor overlay"),
            POPUP,
            0,
            0,
            1,
            1,
            0,
            0,
            MODULE,
            0);
    if (handle == 0) {
      throw new VisorException(
          "Windows refused Visor a window ("
              + Kernel32Util.getLastErrorMessage()
              + "). Start Visor on the desktop that shows the game.");
    }
    OBSERVERS.put(handle, observer);
  }

  /** Puts it on this part of the screen, above all others. */
  void show(PixelRect area) {
    User.SetWindowPos(
        handle,
        ceiling == 0 ? ABOVE_ALL : ceiling,
        area.x(),
        area.y(),
        area.width(),
        area.height(),
        KEEP_FOCUS | SHOW);
  }

  /** From now on it is shown just under this window, or above all for 0. */
  void stayUnder(long window) {
    ceiling = window;
  }

  void hide() {
    User.ShowWindow(handle, HIDE);
  }

  void destroy() {
    OBSERVERS.remove(handle);
    User.DestroyWindow(handle);
  }

  private static long dispatch(long window, int message, long first, long second) {
    Observer observer = OBSERVERS.get(window);
    try {
      if (observer != null) {
        observer.notice(message, first, second);
      }
    } catch (RuntimeException e) {
      Log.fault("A window message was dropped", e);
    }
    return switch (message) {
      case WM_MOUSEACTIVATE -> DO_NOT_ACTIVATE;
      case WM_CLOSE -> 0;
      default -> User.DefWindowProcW(window, message, first, second);
    };
  }
}
