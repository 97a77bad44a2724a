package dev.visor.launch;

import sun.misc.Signal;
import sun.misc.SignalHandler;

/** What a terminal sends to all of Visor's processes at once. */
final class Signals {
  /** Ctrl+C. */
  static final String INTERRUPT = "INT";

  /** The terminal was closed. */
  static final String HANG_UP = "HUP";

  /** Ctrl+Z. */
  static final String SUSPEND = "TSTP";

  private Signals() {}

  static void on(String name, Runnable action) {
    handle(name, signal -> action.run());
  }

  /** For a child: the relay's process decides what these mean. */
  static void ignoreTerminal() {
    for (String name : new String[] {INTERRUPT, HANG_UP, SUSPEND}) {
      on(name, () -> {});
    }
  }

  private static void handle(String name, SignalHandler handler) {
    try {
      Signal.handle(new Signal(name), handler);
    } catch (IllegalArgumentException notOnThisPlatform) {
      // Windows has only the first.
    }
  }
}
