package dev.visor.app.relay;

import dev.visor.app.Logging;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.relay.RelayLoop;

/** Ends the relay's process after an {@link Error}, where a new one would do better than this. */
final class RelayErrors implements Thread.UncaughtExceptionHandler {
  private static final int DIED = 70;

  /** An error that comes back sooner is not cured by a restart, and forwarding unread is better. */
  private static final long CURED_AFTER = 30 * Micros.SECOND;

  private final RelayNotes notes;
  private final long endsFrom;

  RelayErrors(RelayNotes notes) {
    this.notes = notes;
    endsFrom = notes.restarts() == 0 ? Long.MIN_VALUE : Micros.monotonic() + CURED_AFTER;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable fault) {
    if (fault instanceof RelayLoop.Stopped
        || (fault instanceof Error
            && notes.savesPlayers()
            && (fault instanceof OutOfMemoryError || Micros.monotonic() >= endsFrom))) {
      die(fault);
    }
    Log.fault("The relay left some work undone", fault);
  }

  /** Tidies nothing, so that the standby and the feed keep every connection. */
  static void die(Throwable fault) {
    try {
      Log.fault("The relay stopped", fault);
      Logging.flush();
    } finally {
      Runtime.getRuntime().halt(DIED);
    }
  }
}
