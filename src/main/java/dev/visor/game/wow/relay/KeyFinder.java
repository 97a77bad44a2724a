package dev.visor.game.wow.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.game.wow.wire.SessionKey;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Looks for a connection's key off the relay's thread, and again while the file may be written. */
final class KeyFinder {
  private static final int FILE_TRIES = 1200;
  private static final int COMMAND_TRIES = 3;
  private static final int PAUSE_MILLIS = 500;

  private KeyFinder() {}

  /** The consumer is called once, on another thread, and gets nothing if there is no key. */
  static void start(
      KeySource source,
      WorldStream.Hello hello,
      BooleanSupplier wanted,
      Consumer<Optional<SessionKey>> done) {
    Threads.daemon("session-key", () -> done.accept(hunt(source, hello, wanted)));
  }

  private static Optional<SessionKey> hunt(
      KeySource source, WorldStream.Hello hello, BooleanSupplier wanted) {
    boolean file = source instanceof KeySource.InFile;
    for (int tries = 1; ; tries++) {
      String fault;
      try {
        SessionKey key = hello.choose(source.read(new String(hello.account(), UTF_8)));
        if (key != null) {
          return Optional.of(key);
        }
        fault =
            source.label()
                + " does not give this logon's key. The server makes a new one at each logon.";
      } catch (VisorException unreadable) {
        fault = String.valueOf(unreadable.getMessage()).replaceFirst("\\.?$", ".");
      }
      if (tries == COMMAND_TRIES) {
        Log.warn(
            fault
                + (file
                    ? " The game goes on; the overlay starts when you save the key there."
                    : " The game goes on without the overlay."));
      }
      if (tries == (file ? FILE_TRIES : COMMAND_TRIES) || !wanted.getAsBoolean()) {
        return Optional.empty();
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
    }
  }
}
