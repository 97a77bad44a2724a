package dev.visor.game;

import dev.visor.base.Micros;
import dev.visor.capture.Capture;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plays a capture forward, as fast as it can, into the world of each client in it. */
public final class Playback {
  private final Capture<Game> capture;
  private final Dissector dissector;
  private final Map<Integer, Decoder> clients = new LinkedHashMap<>();
  private long now;
  private long lastLogout;

  /** Read in looking for a moment, and later than it. */
  private @Nullable FeedEvent ahead;

  public Playback(Capture<Game> capture) {
    this.capture = capture;
    dissector = Dissector.loadOrPlain(capture.game(), capture.home());
  }

  /** Up to and with this frame. False if the capture ends before it. */
  public boolean toFrame(long frame) {
    acceptAhead();
    boolean more = true;
    while (more && capture.frame() < frame) {
      more = capture.nextFrame(this::accept);
    }
    now = capture.time();
    return more;
  }

  public void toEnd() {
    toFrame(Long.MAX_VALUE);
  }

  /** Up to this long after the first frame. False if the capture ends before then. */
  public boolean toSeconds(double seconds) {
    long elapsed = Micros.ofSeconds(seconds);
    ahead = ahead == null ? capture.next() : ahead;
    while (ahead != null && ahead.time() - capture.startTime() <= elapsed) {
      acceptAhead();
      ahead = capture.next();
    }
    now = capture.startTime() + Math.min(elapsed, capture.time() - capture.startTime());
    return now - capture.startTime() == elapsed;
  }

  /** The moment reached, on the feed's clock. */
  public long now() {
    return now;
  }

  /** Of the client that has been logged in the longest. */
  public World world() {
    return clients.values().stream()
        .map(Decoder::world)
        .filter(world -> world.phase() != World.Phase.LOGGED_OUT)
        .findFirst()
        .orElse(World.EMPTY);
  }

  /** Of the client that plays this character, if one does. */
  public @Nullable World worldOf(String character) {
    for (Decoder client : clients.values()) {
      Unit self = client.world().self();
      if (self != null && character.equalsIgnoreCase(self.name())) {
        return client.world();
      }
    }
    return null;
  }

  /** The frame in which a client last logged out, or 0. */
  public long lastLogout() {
    return lastLogout;
  }

  private void acceptAhead() {
    if (ahead != null) {
      accept(ahead);
      ahead = null;
    }
  }

  private void accept(FeedEvent event) {
    if (event instanceof Packet packet) {
      Decoder client =
          clients.computeIfAbsent(packet.connection(), unused -> dissector.newDecoder());
      boolean wasIn = client.isLoggedIn();
      client.accept(packet);
      lastLogout = wasIn && !client.isLoggedIn() ? capture.frame() : lastLogout;
    } else if (event instanceof FeedEvent.Closed closed) {
      Decoder gone = clients.remove(closed.connection());
      lastLogout = gone == null || gone.isLoggedIn() ? capture.frame() : lastLogout;
    }
  }
}
