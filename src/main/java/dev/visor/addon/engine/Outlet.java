package dev.visor.addon.engine;

import dev.visor.base.Log;
import dev.visor.widget.palette.macro.Macro;

/** All that addons can bring about beside their pictures. Called on the engine's thread. */
public interface Outlet {
  /** A line that is meant for the player. */
  void print(String addon, String line);

  void log(String addon, Log.Level level, String line);

  /** An error that the addon survives. The first line has the place, and a traceback may follow. */
  void error(String addon, String text);

  /** The addon did not load, or was stopped. */
  void stopped(String addon, String text);

  /** Game commands that the engine has found to be allowed. */
  void send(String addon, Macro lines);

  /** {@code load}, {@code unload} or {@code reload}. */
  default void manage(String verb, String addon) {}

  /** For the addon's web pages. */
  default void push(String addon, String json) {}

  /** For the same addon over the player's other game windows. */
  default void broadcast(String addon, String text) {}
}
