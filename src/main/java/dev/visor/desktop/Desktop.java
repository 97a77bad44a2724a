package dev.visor.desktop;

import dev.visor.base.Finding;
import dev.visor.input.GameChat;
import dev.visor.input.InputEvent;
import dev.visor.input.KeyPlan;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** The window system, reduced to what an overlay needs. Call it from one thread, unless stated. */
public interface Desktop extends AutoCloseable {
  /** Called on the desktop's own threads: hand the news on and return. */
  interface Listener {
    /**
     * Once at the start, then on every change.
     *
     * @param windows every match, the topmost last
     * @param visorInFront whether a window of this process, such as the settings, has focus
     */
    void windowsChanged(List<GameWindow> windows, boolean visorInFront);

    /** A key of the plan, pressed or released in this game window. */
    void key(long window, InputEvent event);

    /** The display is gone for good. */
    void lost(String reason);
  }

  /** Starts following the windows that match. Called once. */
  void watch(WindowQuery query, Listener listener);

  /** Replaces the query of {@link #watch}. */
  default void lookFor(WindowQuery query) {}

  /** Asks for the window to get the focus. */
  default void bringToFront(long window) {}

  /** Whether the process has rights that keep Visor's keys and typing from it. */
  default boolean outranksVisor(long pid) {
    return false;
  }

  /** Replaces the plan. It applies while a game window has focus. */
  void plan(KeyPlan keys);

  /** The consumer gets the sheet's mouse events, on the desktop's own thread. */
  Surface createSurface(Consumer<InputEvent> pointer);

  /** False without a compositor: sheets are then opaque wherever the canvas is not nearly clear. */
  boolean blends();

  /** Types into the window, and only while it has focus. The result may be used on any thread. */
  GameChat typist(long window);

  /** Shows the icon whenever the desktop has a tray, until this is closed. Called at most once. */
  void showTray(Tray tray);

  /** The process that holds a local UDP or TCP port. */
  OptionalLong ownerOfPort(int port);

  /** What {@code visor doctor} says about this desktop and the game's window. */
  List<Finding> diagnose(WindowQuery query);

  @Override
  void close();
}
