package dev.visor.desktop.win32;

import com.sun.jna.NativeLibrary;
import dev.visor.base.Capitals;
import dev.visor.base.Finding;
import dev.visor.base.WindowsRights;
import dev.visor.desktop.GameWindow;
import java.util.ArrayList;
import java.util.List;

/** The two ways in which Windows keeps an overlay from a game, and says nothing. */
final class Obstacles {
  static final Finding ELEVATED =
      Finding.warning(
          "Rights",
          "the game runs as administrator and Visor does not, so Windows keeps Visor's keys and typing from it",
          "Press Restart as administrator, over the game or in the start window.");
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
    return Capitals.first(detail) + ". " + obstacle.cure();
  }

  static boolean outranksVisor(long pid) {
    return WindowsRights.canBeRaised() && WindowsRights.isElevated(pid);
  }

  static boolean isExclusiveFullscreen() {
    int[] state = new int[1];
    NativeLibrary.getInstance("shell32")
        .getFunction("SHQueryUserNotificationState")
        .invokeInt(new Object[] {state});
    return state[0] == RUNNING_DIRECT3D_FULLSCREEN;
  }
}
