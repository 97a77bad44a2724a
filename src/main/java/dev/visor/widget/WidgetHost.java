package dev.visor.widget;

import dev.visor.base.Home;
import dev.visor.config.OptionFile;
import dev.visor.input.GameChat;
import dev.visor.rules.ServerRules;
import dev.visor.scene.EffectArt;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.place.Places;
import dev.visor.world.Catalog;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What the overlay offers a widget. */
public interface WidgetHost {
  Home home();

  Catalog catalog();

  /** The game's icons and emblems for its effects. */
  default EffectArt effectArt() {
    return EffectArt.NONE;
  }

  TextMetrics textMetrics();

  /** What the player's server leaves Visor to do. */
  default ServerRules rules() {
    return ServerRules.NONE;
  }

  /** The way into this window's game: the bridge if one is connected, else the keyboard. */
  GameChat chat();

  /** All that is to go into {@link #chat} takes its turn here. */
  default ChatQueue queue() {
    return new ChatQueue(this::chat, drawingThread());
  }

  /** Where the panels over this window lie. A widget asks once. */
  default Places places() {
    return new Places();
  }

  /** The features' switches and settings. A widget asks once. */
  default FeatureSettings features() {
    return new FeatureSettings(new OptionFile(home()), rules());
  }

  /** The row that is under the pointer now. */
  default @Nullable PointedRow pointedRow() {
    return null;
  }

  /** Whether lines go through a bridge, and are not typed. */
  default boolean isBridged() {
    return false;
  }

  default boolean isInFront() {
    return true;
  }

  /** Shows a hint over the game. A click on it runs the command, if there is one. */
  default void hint(String text, List<String> command) {}

  /** Whether the words are for Visor, and not for another program's command of the same name. */
  default boolean isOwnCommand(List<String> command) {
    return true;
  }

  /** Runs work on the drawing thread, followed by a drawing. May be used from any thread. */
  Executor drawingThread();

  /** Runs one of Visor's commands for this window and returns its reply. Drawing thread only. */
  String run(List<String> command);

  /** Begins or ends arranging; see {@link Frame#arranging}. */
  void arrange(boolean on);
}
