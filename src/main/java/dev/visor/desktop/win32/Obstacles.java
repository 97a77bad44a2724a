package dev.visor.desktop.win32;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.platform.win32.WinNT.HANDLEByReference;
import com.sun.jna.ptr.IntByReference;
import dev.visor.base.Finding;
import dev.visor.desktop.GameWindow;
import java.util.ArrayList;
import java.util.List;

/** The two ways in which Windows keeps an overlay from a game, and says nothing. */
final class Obstacles {
  static final Finding ELEVATED =
      Finding.warning(
          "Rights",
          "the game runs as administrator and Visor does not, so Windows keeps Visor's keys and typing from it",
          "Start Visor as administrator too, or the game without.");
  static final Finding EXCLUSIVE_FULLSCREEN =
      Finding.warning(
          "Fullscreen",
          "the game runs in exclusive fullscreen, where no other window can be seen",
          "Set it to windowed or borderless.");

  private static final int RUNNING_DIRECT3D_FULLSCREEN = 3;

  private Obstacles() {}

  static List<Finding> to(List<GameWindow> games) {
    List<Finding> findings = new ArrayList<>();
    if (games.stream().anyMatch(game -> outranksVisor(game.pid()))) {
      findings.add(ELEVATED);
    }
    if (games.stream().anyMatch(GameWindow::focused) && isExclusiveFullscreen()) {
      findings.add(EXCLUSIVE_FULLSCREEN);
    }
    return findings;
  }

  /** As two sentences, for the log. */
  static String explain(Finding obstacle) {
    String detail = obstacle.detail();
    return Character.toUpperCase(detail.charAt(0)) + detail.substring(1) + ". " + obstacle.cure();
  }

  static boolean outranksVisor(long pid) {
    return isElevated(pid) && !isElevated(ProcessHandle.current().pid());
  }

  /** A process that may not even be asked counts as elevated. */
  private static boolean isElevated(long pid) {
    HANDLE process =
        Kernel32.INSTANCE.OpenProcess(WinNT.PROCESS_QUERY_LIMITED_INFORMATION, false, (int) pid);
    if (process == null) {
      return Native.getLastError() == WinError.ERROR_ACCESS_DENIED;
    }
    try {
      HANDLEByReference token = new HANDLEByReference();
      if (!Advapi32.INSTANCE.OpenProcessToken(process, WinNT.TOKEN_QUERY, token)) {
        return Native.getLastError() == WinError.ERROR_ACCESS_DENIED;
      }
      WinNT.TOKEN_ELEVATION elevation = new WinNT.TOKEN_ELEVATION();
      Advapi32.INSTANCE.GetTokenInformation(
          token.getValue(),
          WinNT.TOKEN_INFORMATION_CLASS.TokenElevation,
          elevation,
          elevation.size(),
          new IntByReference());
      Kernel32.INSTANCE.CloseHandle(token.getValue());
      return elevation.TokenIsElevated != 0;
    } finally {
      Kernel32.INSTANCE.CloseHandle(process);
    }
  }

  private static boolean isExclusiveFullscreen() {
    int[] state = new int[1];
    NativeLibrary.getInstance("shell32")
        .getFunction("SHQueryUserNotificationState")
        .invokeInt(new Object[] {state});
    return state[0] == RUNNING_DIRECT3D_FULLSCREEN;
  }
}
