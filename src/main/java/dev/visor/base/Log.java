package dev.visor.base;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * Messages for the user. Whoever starts the process decides where they go: the terminal, a file,
 * the screen. Never pass a password, key or token.
 */
public final class Log {
  /** Warnings and errors are also shown over the game. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }

  public record Entry(long time, Level level, String text) {}

  private static final int REMEMBERED_WARNINGS = 4096;
  private static final List<Consumer<Entry>> listeners = new CopyOnWriteArrayList<>();
  private static final Set<String> warned =
      Collections.newSetFromMap(
          new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<String, Boolean> eldest) {
              return size() > REMEMBERED_WARNINGS;
            }
          });

  private Log() {}

  /** The listener runs on the thread that logs, which may be the relay's: it must not block. */
  public static void listen(Consumer<Entry> listener) {
    listeners.add(listener);
  }

  public static void unlisten(Consumer<Entry> listener) {
    listeners.remove(listener);
  }

  public static void info(String text) {
    write(Level.INFO, text);
  }

  public static void warn(String text) {
    write(Level.WARNING, text);
  }

  public static void error(String text) {
    write(Level.ERROR, text);
  }

  /** Reports an exception that is Visor's own fault, once however often it recurs. */
  public static void fault(String what, Throwable fault) {
    warnOnce(describeFault(what, fault));
  }

  /** One line with the exception and the place in Visor's code that it came from. */
  public static String describeFault(String what, Throwable fault) {
    String place =
        Arrays.stream(fault.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("dev.visor."))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return what + " because of a fault in Visor; please report it: " + fault + place;
  }

  /** Warns, unless this very text was given before. */
  public static void warnOnce(String text) {
    synchronized (warned) {
      if (!warned.add(text)) {
        return;
      }
    }
    warn(text);
  }

  public static void write(Level level, String text) {
    Entry entry = new Entry(Micros.now(), level, SafeText.line(text));
    listeners.forEach(listener -> listener.accept(entry));
  }
}
