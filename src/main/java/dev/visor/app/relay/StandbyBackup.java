package dev.visor.app.relay;

import dev.visor.base.Micros;
import dev.visor.feed.FeedServer;
import dev.visor.relay.Backup;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A relay's backup in the standby's memory, which gets the notes and reads the feed. */
final class StandbyBackup implements Backup {
  /** The longest that a datagram is held up by a reader or a disk that is stuck. */
  private static final long PATIENCE = Micros.SECOND / 10;

  /** After that has happened, the feed is not waited for again for so long. */
  private static final long RESPITE = 10 * Micros.SECOND;

  private final RelayNotes notes;
  private final FeedServer feed;
  private long waitsFrom = Long.MIN_VALUE;

  StandbyBackup(RelayNotes notes, FeedServer feed) {
    this.notes = notes;
    this.feed = feed;
  }

  @Override
  public @Nullable String inherited() {
    return notes.players();
  }

  @Override
  public void keep(Supplier<String> state) {
    notes.notePlayers(state);
  }

  @Override
  public void awaitKept() {
    long deadline = Micros.monotonic() + PATIENCE;
    notes.standbyLink().awaitSent(PATIENCE);
    if (Micros.monotonic() >= waitsFrom) {
      feed.flush(deadline - Micros.monotonic());
      waitsFrom = Micros.monotonic() < deadline ? waitsFrom : deadline + RESPITE;
    }
  }
}
