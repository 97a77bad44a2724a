package dev.visor.feed;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.JournalRules;
import dev.visor.packet.Packet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a feed and keeps its journal too, for a source that takes over from the present one. It
 * passes each journal on in one piece, so that nobody sees half a party.
 */
public final class FeedCopy implements FeedClient.Listener {
  /** More than a few clients can have sent that their server has not acknowledged. */
  private static final int RECENT_PACKETS = 256;

  // What equals an older packet is no repeat, but the same news again, as in another zone.
  private static final long REPEATED_WITHIN = 2 * Micros.SECOND;
  private static final int MOST_REPEATED = 32;

  /** For the reader to get to the end of what a source sent before it died. */
  private static final long DRAIN = Micros.SECOND / 2;

  private final String game;
  private final JournalRules rules;
  private final Consumer<List<FeedEvent>> afresh;
  private final Consumer<FeedEvent> live;
  private final Deque<Packet> recent = new ArrayDeque<>();
  private Journals journals;
  private @Nullable List<FeedEvent> arriving;
  private boolean reading;

  /**
   * @param afresh gets all that still matters, in the place of all that came before
   */
  public FeedCopy(
      String game, JournalRules rules, Consumer<List<FeedEvent>> afresh, Consumer<FeedEvent> live) {
    this.game = game;
    this.rules = rules;
    this.afresh = afresh;
    this.live = live;
    journals = new Journals(rules);
  }

  @Override
  public synchronized void startAfresh() {
    arriving = new ArrayList<>();
    reading = true;
  }

  @Override
  public void event(FeedEvent event) {
    if (arriving != null) {
      arriving.add(event);
    } else {
      keep(event);
      live.accept(event);
    }
  }

  private synchronized void keep(FeedEvent event) {
    try {
      journals.accept(event);
    } catch (RuntimeException fault) {
      Log.fault("A packet was left out of the journal", fault);
    }
    if (event instanceof Packet packet) {
      recent.addLast(packet);
      if (recent.size() > RECENT_PACKETS) {
        recent.removeFirst();
      }
    }
  }

  @Override
  public void caughtUp() {
    List<FeedEvent> past = arriving;
    arriving = null;
    if (past != null) {
      synchronized (this) {
        journals = new Journals(rules);
        journals.inherit(past);
      }
      afresh.accept(past);
    }
  }

  @Override
  public synchronized void lost() {
    reading = false;
    notifyAll();
  }

  /** Once the source has died: writes what {@link ResumedFeed#read} takes. */
  public void writeTo(OutputStream out) throws IOException {
    FrameWriter frames = new FrameWriter(game);
    synchronized (this) {
      Threads.await(this, () -> !reading, DRAIN);
      journals.replay(frames);
      frames.caughtUp(0);
      for (Packet packet : recent) {
        if (mayBeRepeated(packet)) {
          byte[] bytes = packet.bytes();
          frames.packet(
              packet.time(),
              packet.connection(),
              packet.direction(),
              packet.opcode(),
              bytes,
              0,
              bytes.length);
        }
      }
      frames.caughtUp(0);
    }
    frames.drainTo(out);
  }

  private boolean mayBeRepeated(Packet packet) {
    List<Packet> since =
        recent.stream()
            .dropWhile(other -> !other.equals(packet))
            .filter(
                other ->
                    other.connection() == packet.connection()
                        && other.direction() == packet.direction())
            .toList();
    return journals.of(packet.connection()) != null
        && since.size() <= MOST_REPEATED
        && since.get(since.size() - 1).time() - packet.time() < REPEATED_WITHIN;
  }
}
