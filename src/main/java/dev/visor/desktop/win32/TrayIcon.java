package dev.visor.desktop.win32;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.WString;
import dev.visor.desktop.Tray;
import dev.visor.scene.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** An icon in the notification area, with Windows' own menu. For the desktop's thread alone. */
final class TrayIcon {
  private static final int ADD = 0;
  private static final int DELETE = 2;
  private static final int WITH_MESSAGE_ICON_AND_TIP = 0x7;
  private static final int WM_NULL = 0;
  private static final int WM_LBUTTONUP = 0x202;
  private static final int WM_RBUTTONUP = 0x205;
  private static final int WM_TRAY = 0x8001;
  private static final int SMALL_ICON_WIDTH = 49;
  private static final int RETURN_CHOICE_BY_EITHER_BUTTON = 0x182;

  // The fields of a NOTIFYICONDATAW.
  private static final int DATA_SIZE = 976;
  private static final int WINDOW_AT = 8;
  private static final int FLAGS_AT = 20;
  private static final int MESSAGE_AT = 24;
  private static final int ICON_AT = 32;
  private static final int TIP_AT = 40;
  private static final int LONGEST_TIP = 127;

  private final Function notifyIcon =
      NativeLibrary.getInstance("shell32").getFunction("Shell_NotifyIconW");
  private final int taskbarCreated = User.RegisterWindowMessageW(new WString("TaskbarCreated"));
  private final Memory data = new Memory(DATA_SIZE);
  private final Tray tray;
  private final Window window;
  private final long icon;

  TrayIcon(Tray tray) {
    this.tray = tray;
    icon = createIcon(tray);
    window = new Window(0, (message, first, second) -> notice(message, (int) second));
    String tip = tray.tooltip();
    data.clear();
    data.setInt(0, DATA_SIZE);
    data.setLong(WINDOW_AT, window.handle);
    data.setInt(FLAGS_AT, WITH_MESSAGE_ICON_AND_TIP);
    data.setInt(MESSAGE_AT, WM_TRAY);
    data.setLong(ICON_AT, icon);
    data.setWideString(TIP_AT, tip.substring(0, Math.min(tip.length(), LONGEST_TIP)));
    tellShell(ADD);
  }

  void remove() {
    tellShell(DELETE);
    window.destroy();
    User.DestroyIcon(icon);
  }

  private void notice(int message, int mouseMessage) {
    if (message == taskbarCreated) {
      tellShell(ADD);
    } else if (message == WM_TRAY && mouseMessage == WM_LBUTTONUP) {
      tray.menu().get(0).action().run();
    } else if (message == WM_TRAY && mouseMessage == WM_RBUTTONUP) {
      showMenu();
    }
  }

  private void showMenu() {
    long menu = User.CreatePopupMenu();
    for (int i = 0; i < tray.menu().size(); i++) {
      String label = tray.menu().get(i).label().get();
      User.AppendMenuW(menu, 0, i + 1L, new WString(label.replace("&", "&&")));
    }
    int[] pointer = new int[2];
    User.GetCursorPos(pointer);
    // A click elsewhere closes the menu only if its window is in front, and gets a message after.
    User.SetForegroundWindow(window.handle);
    int chosen =
        User.TrackPopupMenuEx(
            menu, RETURN_CHOICE_BY_EITHER_BUTTON, pointer[0], pointer[1], window.handle, null);
    User.PostMessageW(window.handle, WM_NULL, 0, 0);
    User.DestroyMenu(menu);
    if (chosen > 0) {
      tray.menu().get(chosen - 1).action().run();
    }
  }

  private void tellShell(int what) {
    notifyIcon.invokeInt(new Object[] {what, data});
  }

  private static long createIcon(Tray tray) {
    int side = User.GetSystemMetrics(SMALL_ICON_WIDTH);
    ByteBuffer colours = ByteBuffer.allocate(side * side * Integer.BYTES);
    colours.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(tray.iconPixels(new Size(side, side)));
    byte[] unusedMask = new byte[side * side];
    return User.CreateIcon(
        0, side, side, (byte) 1, (byte) Integer.SIZE, unusedMask, colours.array());
  }
}
