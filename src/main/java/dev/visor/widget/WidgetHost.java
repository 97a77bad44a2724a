package dev.visor.widget;

import dev.visor.base.Home;
import dev.visor.input.GameChat;
import dev.visor.scene.EffectArt;
import dev.visor.scene.TextMetrics;
import dev.visor.world.Catalog;
import java.util.List;
import java.util.concurrent.Executor;

/** What the overlay offers a widget. */
public interface WidgetHost {
  Home home();

  Catalog catalog();

  /** The game's icons and emblems for its effects. */
  default EffectArt effectArt() {
    return EffectArt.NONE;
  }

  TextMetrics textMetrics();

  /** The way into this window's game: the bridge if one is connected, else the keyboard. */
  GameChat chat();

  /** Runs work on the drawing thread, followed by a drawing. May be used from any thread. */
  Executor drawingThread();

  /** Runs one of Visor's commands for this window and returns its reply. Drawing thread only. */
  String run(List<String> command);

  /** Turns setup mode on or off; see {@link Frame#arranging}. */
  void arrange(boolean on);
}
