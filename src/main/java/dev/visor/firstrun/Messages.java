package dev.visor.firstrun;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** What the start window has to tell. Any thread may use it. */
final class Messages {
  private static final int KEPT = 300;

  record Line(Log.Level level, String text) {}

  private final Deque<Line> lines = new ArrayDeque<>();
  private final Runnable changed;

  Messages(Runnable changed) {
    this.changed = changed;
  }

  void info(String text) {
    add(Log.Level.INFO, text);
  }

  synchronized void add(Log.Level level, String text) {
    if (!text.isBlank()) {
      lines.add(new Line(level, text));
    }
    if (lines.size() > KEPT) {
      lines.remove();
    }
    changed.run();
  }

  /** Does the work. If it fails, says why and returns false. */
  boolean attempt(Runnable work) {
    try {
      work.run();
      return true;
    } catch (RuntimeException failure) {
      add(
          Log.Level.ERROR,
          failure instanceof VisorException
              ? String.valueOf(failure.getMessage())
              : Log.describeFault("That failed", failure));
      return false;
    }
  }

  synchronized void clear() {
    lines.clear();
  }

  synchronized List<Line> lines() {
    return List.copyOf(lines);
  }
}
