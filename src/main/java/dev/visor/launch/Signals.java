package dev.visor.launch;

import java.lang.reflect.Proxy;

/** What a terminal sends to all of Visor's processes at once. */
public final class Signals {
  /** Ctrl+C. */
  static final String INTERRUPT = "INT";

  /** The terminal was closed. */
  static final String HANG_UP = "HUP";

  /** Ctrl+Z. */
  static final String SUSPEND = "TSTP";

  private Signals() {}

  /** Through reflection, as javac warns of every mention of the one API that can do this. */
  static void on(String name, Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          Proxy.newProxyInstance(
              Signals.class.getClassLoader(),
              new Class<?>[] {handler},
              (self, method, arguments) -> {
                if (method.getDeclaringClass() == Object.class) {
                  return method.invoke(action, arguments);
                }
                action.run();
                return null;
              });
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
    } catch (ReflectiveOperationException notOnThisPlatform) {
      // Windows has only the first.
    }
  }

  /** For a child: the relay's process decides what these mean. */
  public static void ignoreTerminal() {
    for (String name : new String[] {INTERRUPT, HANG_UP, SUSPEND}) {
      on(name, () -> {});
    }
  }
}
