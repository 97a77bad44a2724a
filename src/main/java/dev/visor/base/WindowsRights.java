package dev.visor.base;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Kernel32Util;
import com.sun.jna.platform.win32.Shell32;
import com.sun.jna.platform.win32.ShellAPI;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.platform.win32.WinNT.HANDLEByReference;
import com.sun.jna.platform.win32.WinUser;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Whether a process runs as administrator, and how to start one that may. */
public final class WindowsRights {
  private static final int WAIT_FOR_THE_START = 0x100;
  private static final int NO_ERROR_DIALOG = 0x400;

  private static final class Own {
    static final boolean ELEVATED = isElevated(ProcessHandle.current().pid());
  }

  private WindowsRights() {}

  /** Whether this is Windows, and this process is no administrator's. */
  public static boolean canBeRaised() {
    return Platform.WINDOWS && !Own.ELEVATED;
  }

  /** A process that may not even be asked counts as elevated. */
  public static boolean isElevated(long pid) {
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

  /**
   * Starts a program as a double click would. Unlike a plain child it gets a console of its own if
   * it wants one, and Windows asks the user for the rights that it needs. It may not get this
   * process's environment. Returns once the user has answered.
   *
   * @param command no word of it has a quote
   */
  public static void start(List<String> command, Path folder, boolean asAdministrator)
      throws IOException {
    ShellAPI.SHELLEXECUTEINFO start = new ShellAPI.SHELLEXECUTEINFO();
    start.fMask = WAIT_FOR_THE_START | NO_ERROR_DIALOG;
    // The question of a program in the background would only blink in the taskbar.
    start.hwnd = User32.INSTANCE.GetForegroundWindow();
    start.lpVerb = asAdministrator ? "runas" : "open";
    start.lpFile = command.get(0);
    start.lpParameters =
        command.stream().skip(1).map(WindowsRights::quoted).collect(Collectors.joining(" "));
    start.lpDirectory = folder.toString();
    start.nShow = WinUser.SW_SHOWNORMAL;
    if (!Shell32.INSTANCE.ShellExecuteEx(start)) {
      int error = Native.getLastError();
      throw new IOException(
          error == WinError.ERROR_CANCELLED
              ? "permission was not given"
              : Kernel32Util.formatMessage(error).strip());
    }
  }

  /** A backslash before the closing quote would take its meaning away. */
  private static String quoted(String word) {
    return word.matches("\\S+") ? word : '"' + word.replaceFirst("(\\\\+)$", "$1$1") + '"';
  }
}
