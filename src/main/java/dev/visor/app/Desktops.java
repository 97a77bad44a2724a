package dev.visor.app;

import dev.visor.base.Platform;
import dev.visor.desktop.Desktop;
import dev.visor.desktop.WindowQuery;
import dev.visor.desktop.win32.Win32Desktop;
import dev.visor.desktop.x11.X11Desktop;
import dev.visor.game.Game;
import dev.visor.game.WindowNames;
import org.jspecify.annotations.Nullable;

/** Chooses the window system. */
public final class Desktops {
  private Desktops() {}

  /** Throws a {@code VisorException} with the cure if there is no display. */
  public static Desktop open() {
    return Platform.WINDOWS ? Win32Desktop.open() : X11Desktop.open();
  }

  /** The window with the title that the user gave, or else the game's own. */
  public static WindowQuery query(Game game, @Nullable String title) {
    WindowNames names = game.windowNames();
    return title != null
        ? WindowQuery.titled(title)
        : WindowQuery.ofGame(names.classes(), names.titles());
  }
}
