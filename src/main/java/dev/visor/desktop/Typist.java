package dev.visor.desktop;

import dev.visor.base.VisorException;
import dev.visor.input.GameChat;
import dev.visor.input.Key;
import dev.visor.input.TypingPace;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;

/** Types chat lines into one window, key by key. */
public final class Typist implements GameChat {
  /** There is one keyboard, however many windows there are. */
  private static final Lock TURN = new ReentrantLock(true);

  private final Keyboard keyboard;
  private final long window;

  public Typist(Keyboard keyboard, long window) {
    this.keyboard = keyboard;
    this.window = window;
  }

  @Override
  public void check(String line) {
    strokes(line);
  }

  @Override
  public void send(String line, TypingPace pace, BooleanSupplier cancelled) {
    TURN.lock();
    try {
      List<Stroke> strokes = strokes(line);
      try {
        type(strokes, pace, cancelled);
      } finally {
        keyboard.restore();
      }
    } finally {
      TURN.unlock();
    }
  }

  private List<Stroke> strokes(String line) {
    if (line.isBlank()) {
      throw new VisorException("An empty line cannot be typed. Give the macro a command.");
    }
    KeyboardLayout layout = keyboard.layout(window);
    List<Stroke> strokes = new ArrayList<>();
    for (int character : line.codePoints().toArray()) {
      List<Stroke> way = layout.strokesFor(character);
      if (way.isEmpty()) {
        throw new VisorException(refusal(character));
      }
      strokes.addAll(way);
    }
    strokes.add(Stroke.plain(Key.ENTER));
    return strokes;
  }

  private static String refusal(int character) {
    return Character.isISOControl(character)
        ? "The line holds a control character (U+%04X), which is never typed. Remove it."
            .formatted(character)
        : "The keyboard layout has no key for \"%c\" (U+%04X). Switch to a layout that has, or use the bridge."
            .formatted(character, character);
  }

  private void type(List<Stroke> strokes, TypingPace pace, BooleanSupplier cancelled) {
    for (int i = 0; i < strokes.size(); i++) {
      if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
        if (i > 0) {
          abandon(pace);
        }
        throw new VisorException("Typing was cancelled.");
      }
      if (!tap(strokes.get(i), pace)) {
        throw new VisorException(
            "Typing stopped, because the game is not in front. Click the game and try again.");
      }
      pause(i == 0 ? Math.max(pace.open(), pace.gap()) : pace.gap());
    }
  }

  /** Closes the chat line. An interrupt must not make the press too short for the game to see. */
  private void abandon(TypingPace pace) {
    boolean interrupted = Thread.interrupted();
    tap(Stroke.plain(Key.ESCAPE), pace);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean tap(Stroke stroke, TypingPace pace) {
    if (!keyboard.press(window, stroke)) {
      return false;
    }
    pause(pace.press());
    keyboard.release(stroke);
    return true;
  }

  private static void pause(int millis) {
    try {
      Thread.sleep(Math.max(0, millis));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
