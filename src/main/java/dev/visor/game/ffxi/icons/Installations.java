package dev.visor.game.ffxi.icons;

import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.Win32Exception;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.WinReg;
import dev.visor.base.Platform;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Where the game's installer says that it put the game. */
final class Installations {
  /** Under HKEY_LOCAL_MACHINE, as a 32-bit program sees it: North America, Europe, Japan. */
  static final List<String> KEYS =
      List.of(
          "Software\\PlayOnlineUS\\InstallFolder",
          "Software\\PlayOnlineEU\\InstallFolder",
          "Software\\PlayOnline\\InstallFolder");

  static final String VALUE = "0001";

  private Installations() {}

  /** Likeliest first. They may no longer exist. */
  static List<Path> onThisMachine() {
    if (Platform.WINDOWS) {
      return inWindowsRegistry();
    }
    List<Path> folders = new ArrayList<>();
    Path user = Path.of(System.getProperty("user.home"));
    for (WinePrefix prefix : WinePrefix.usual(System.getenv("WINEPREFIX"), user)) {
      folders.addAll(prefix.gameFolders());
    }
    return folders;
  }

  private static List<Path> inWindowsRegistry() {
    List<Path> folders = new ArrayList<>();
    for (String key : KEYS) {
      try {
        folders.add(
            Path.of(
                Advapi32Util.registryGetStringValue(
                    WinReg.HKEY_LOCAL_MACHINE, key, VALUE, WinNT.KEY_WOW64_32KEY)));
      } catch (Win32Exception | InvalidPathException notInstalled) {
        // A player has one region's key at most.
      }
    }
    return folders;
  }
}
