package dev.visor.game.ffxi.relay;

import static dev.visor.game.ffxi.wire.DatagramCodec.UNOPENED;
import static dev.visor.packet.Direction.TO_CLIENT;
import static dev.visor.packet.Direction.TO_SERVER;

import dev.visor.game.ffxi.relay.RelayCounters.Count;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.KeySearch;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.game.ffxi.wire.ZoneOut;
import dev.visor.packet.Direction;
import dev.visor.packet.PacketSink;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows one login's map traffic from zone to zone, and publishes each of its packets once. It
 * knows no sockets, so that the relay and the reader of captures share it.
 */
final class MapSession {
  /** What the sessions of one thread share. */
  record Shared(DatagramCodec codec, PacketSink sink, RelayCounters tally) {}

  /** The way to the client. It is told of a datagram from the server before any slow work. */
  interface Onward {
    /** The datagram is to go on as it came. */
    void unchanged();

    /** The address that the client should be given for a map server. */
    InetSocketAddress standIn(InetSocketAddress mapServer);

    /** This is to go on in the datagram's place. */
    void replaced(byte[] datagram);

    /**
     * The datagram was published first, and the client is not to have it before a later relay
     * would.
     */
    default void secure() {}
  }

  /** A failed search takes tens of milliseconds, so there are few for each zone entered. */
  private static final int SEARCHES = 3;

  /** Servers send the odd datagram under no key while zoning. More in a row mean a lost key. */
  private static final int MISSES_BEFORE_SEARCH = 3;

  /**
   * A zone's first datagrams hold what is told only once, such as the zone itself and the roster.
   */
  private static final int FIRST_NEWS = 16;

  private final DatagramCodec codec;
  private final PacketSink sink;
  private final RelayCounters tally;
  private final int connection;
  private final KeySearch loginKeys;

  private @Nullable KeyRing keys;
  private @Nullable MapEdits edits;
  private byte @Nullable [] editedForServer;
  private int searchesLeft = SEARCHES;
  private int misses;
  private boolean askedAgain;
  private boolean keyMissing;
  private int clientPort;
  private boolean announced;
  private boolean entering;
  private boolean loggedOut;
  private boolean closed;

  MapSession(Shared shared, int connection, KeySearch loginKeys) {
    codec = shared.codec();
    sink = shared.sink();
    tally = shared.tally();
    this.connection = connection;
    this.loginKeys = loginKeys;
  }

  /** Goes on where another relay's session ended. */
  MapSession(Shared shared, SavedRelay.Session saved) {
    this(
        shared, saved.connection(), KeySearch.afterLogin(saved.loginSeeds(), saved.loginCounter()));
    SavedRelay.Visit previous = saved.previous();
    SavedRelay.Visit current = saved.current();
    if (current != null) {
      keys = new KeyRing(previous == null ? null : new ZoneVisit(previous), new ZoneVisit(current));
    }
    clientPort = saved.clientPort();
    announced = saved.announced();
    entering = saved.entering();
    loggedOut = saved.loggedOut();
    closed = saved.closed();
  }

  /** Tells the sink that a session which was taken over goes on. */
  void announceAgain(long time) {
    if (announced && !closed) {
      sink.opened(time, connection, clientPort, false);
    }
  }

  SavedRelay.Session save() {
    ZoneVisit previous = keys == null ? null : keys.previous();
    return new SavedRelay.Session(
        connection,
        loginKeys.origins(),
        loginKeys.start(),
        previous == null ? null : previous.save(),
        keys == null ? null : keys.current().save(),
        clientPort,
        announced,
        entering,
        loggedOut,
        closed);
  }

  /** Changes whenever there is something new to {@link #save}. Allocates nothing. */
  long stage() {
    ZoneVisit visit = keys == null ? null : keys.current();
    long place =
        visit == null
            ? 0
            : (visit.welcome + visit.seed.counter()) * 2 + (visit.exit == null ? 0 : 1);
    return place << 4
        | (announced ? 8 : 0)
        | (entering ? 4 : 0)
        | (loggedOut ? 2 : 0)
        | (closed ? 1 : 0);
  }

  /** The port by which to find the game's window. It counts until the first packet. */
  void setClientPort(int port) {
    clientPort = port;
  }

  /** From now on packets are published as the edits leave them. */
  void edit(MapEdits edits) {
    this.edits = edits;
  }

  /** What is to go on in place of the client's last datagram, if that was edited. Given once. */
  byte @Nullable [] takeEdited() {
    byte[] datagram = editedForServer;
    editedForServer = null;
    return datagram;
  }

  private @Nullable VisitEdits editsOf(ZoneVisit visit) {
    if (edits == null || !edits.isAllowed()) {
      return null;
    }
    if (visit.edits == null) {
      visit.edits = new VisitEdits(edits, visit, codec);
    }
    return visit.edits;
  }

  /** Puts the edited packets in the place of those that came, and returns their datagram. */
  private byte[] adopt(ZoneVisit visit, byte[] edited, byte[] datagram, int offset) {
    System.arraycopy(edited, 0, codec.plain(), 0, edited.length);
    return codec.seal(
        visit.cipher,
        Arrays.copyOfRange(datagram, offset, offset + DatagramCodec.HEADER),
        edited,
        edited.length);
  }

  KeySearch loginKeys() {
    return loginKeys;
  }

  int connection() {
    return connection;
  }

  boolean hasKey() {
    return keys != null;
  }

  /** Whether a search has failed, and nothing has opened since. */
  boolean isKeyMissing() {
    return keyMissing;
  }

  boolean isLoggedOut() {
    return loggedOut;
  }

  /** Returns whether the datagram could be read. */
  boolean fromClient(long time, byte[] datagram, int offset, int size) {
    int entry = codec.openZoneEntry(datagram, offset, size);
    if (entry != UNOPENED) {
      requestEntry(time, entry);
      return true;
    }
    KeyRing ring = keys;
    ZoneVisit visit = ring != null ? ring.open(codec, datagram, offset, size) : null;
    if (ring == null || visit == null) {
      tally.add(Count.DATAGRAMS_UNDECODED);
      return false;
    }
    misses = 0; // The client's key is the server's too.
    int sequence = DatagramCodec.sequence(datagram, offset);
    byte[] plain = codec.plain();
    int length = ring.plainLength();
    VisitEdits editing = editsOf(visit);
    byte[] edited = editing == null ? null : editing.fromClient(time, sequence, length);
    if (edited != null) {
      editedForServer = adopt(visit, edited, datagram, offset);
      length = edited.length;
    }
    int end = visit.equals(ring.current()) ? length : 0;
    for (int at = 0; SubPackets.startsAt(plain, at, end); at += SubPackets.size(plain, at)) {
      if (visit.toServer.admits(SubPackets.sync(plain, at), sequence)) {
        publish(time, TO_SERVER, at);
      }
    }
    if (!visit.toServer.add(sequence)) {
      tally.add(Count.DATAGRAMS_REPEATED);
    }
    if (loggedOut) {
      close(time);
    }
    return true;
  }

  private void requestEntry(long time, int length) {
    if (entering) {
      askedAgain = true;
      tally.add(Count.DATAGRAMS_REPEATED);
      return;
    }
    entering = true;
    searchesLeft = SEARCHES;
    // A request that the network delayed is no news once the zone has answered.
    boolean expected = keys == null || keys.current().exit != null;
    if (expected && SubPackets.startsAt(codec.plain(), 0, length)) {
      publish(time, TO_SERVER, 0);
    }
  }

  /** Calls {@code onward} to send the datagram on, and returns whether it could be read. */
  boolean fromServer(long time, byte[] datagram, int offset, int length, Onward onward) {
    ZoneVisit visit = keys != null ? keys.open(codec, datagram, offset, length) : null;
    KeySearch search = visit == null ? dueSearch(length) : null;
    if (search != null) {
      // Even a zone's first datagram can send the player on, so the quick part comes first.
      visit = find(search.likely(), datagram, offset, length);
    }
    if (keys == null && search == null && askedAgain) {
      // Noise may have used the searches up, so each answer to a request gets a quick one.
      askedAgain = false;
      visit = find(loginKeys.likely(), datagram, offset, length);
    }
    boolean sent = visit == null;
    if (sent) {
      onward.unchanged();
      visit = search != null ? find(search.unlikely(), datagram, offset, length) : null;
    }
    KeyRing ring = keys;
    if (visit == null || ring == null) {
      if (search != null) {
        keyMissing = true;
        tally.add(Count.KEY_SEARCHES_FAILED);
      }
      tally.add(Count.DATAGRAMS_UNDECODED);
      return false;
    }
    misses = 0;
    keyMissing = false;
    int end = ring.plainLength();
    visit = noteWelcome(ring, visit, end);
    boolean moves = noteZoneOuts(visit, end) && !sent;
    VisitEdits editing = sent ? null : editsOf(visit);
    byte[] edited = editing == null ? null : editing.fromServer(time, datagram, offset, end);
    byte[] resealed = edited == null ? null : adopt(visit, edited, datagram, offset);
    end = edited == null ? end : edited.length;
    byte[] replacement = moves ? redirected(visit, datagram, offset, end, onward) : resealed;
    // The client would acknowledge it, and so it would not come again if this process died just
    // now.
    boolean publishFirst = !sent && (moves || loggedOut || visit.datagramsHeard < FIRST_NEWS);
    visit.datagramsHeard++;
    int sequence = DatagramCodec.sequence(datagram, offset);
    try {
      if (publishFirst) {
        publishFromServer(time, ring, visit, sequence, end);
        onward.secure();
      }
    } finally {
      if (replacement != null) {
        onward.replaced(replacement);
      } else if (!sent) {
        onward.unchanged();
      }
    }
    if (!publishFirst) {
      publishFromServer(time, ring, visit, sequence, end);
    }
    return true;
  }

  private void publishFromServer(long time, KeyRing ring, ZoneVisit visit, int sequence, int end) {
    if (visit.toClient.add(sequence) && visit.equals(ring.current()) && !visit.over) {
      byte[] plain = codec.plain();
      for (int at = 0; SubPackets.startsAt(plain, at, end); at += SubPackets.size(plain, at)) {
        publish(time, TO_CLIENT, at);
      }
    } else {
      tally.add(Count.DATAGRAMS_REPEATED);
    }
  }

  private @Nullable KeySearch dueSearch(int length) {
    if (searchesLeft == 0
        || !DatagramCodec.isPossibleLength(length)
        || (keys != null && ++misses < MISSES_BEFORE_SEARCH)) {
      return null;
    }
    searchesLeft--;
    return keys == null ? loginKeys : KeySearch.from(keys.current().seed);
  }

  private @Nullable ZoneVisit find(Set<Seed> seeds, byte[] datagram, int offset, int length) {
    Seed seed = KeySearch.find(seeds, codec, datagram, offset, length);
    if (seed == null) {
      return null;
    }
    keys = new KeyRing(seed);
    return keys.open(codec, datagram, offset, length);
  }

  /** A server that is asked for entry again starts its numbering again, under the same key. */
  private ZoneVisit noteWelcome(KeyRing ring, ZoneVisit visit, int end) {
    if (!entering || SubPackets.find(codec.plain(), 0, end, SubPackets.ZONE_IN) < 0) {
      return visit;
    }
    boolean fresh = visit.isFresh();
    if (!fresh && visit.welcome == codec.fingerprint()) {
      entering = !visit.equals(ring.current()) || visit.exit != null;
      return visit;
    }
    ZoneVisit entered = fresh ? visit : ring.reenter(visit);
    entered.welcome = codec.fingerprint();
    entering = false;
    return entered;
  }

  /** Returns whether the datagram sends the client to a map server whose address is known. */
  private boolean noteZoneOuts(ZoneVisit visit, int end) {
    byte[] plain = codec.plain();
    boolean moves = false;
    for (int at = nextZoneOut(-1, end); at >= 0; at = nextZoneOut(at, end)) {
      loggedOut |= ZoneOut.isLogout(plain, at);
      if (ZoneOut.isMove(plain, at)) {
        InetSocketAddress destination = ZoneOut.destination(plain, at);
        if (visit.exit == null && destination.getPort() != 0) {
          visit.exit = destination;
          entering = false;
          tally.add(Count.ZONE_CHANGES);
        }
        moves = visit.exit != null;
      }
    }
    return moves;
  }

  private int nextZoneOut(int after, int end) {
    int from = after < 0 ? 0 : after + SubPackets.size(codec.plain(), after);
    return SubPackets.find(codec.plain(), from, end, ZoneOut.OPCODE);
  }

  /** Works on a copy, as the packets are published as the server sent them. */
  private byte[] redirected(ZoneVisit visit, byte[] datagram, int offset, int end, Onward onward) {
    InetSocketAddress standIn = onward.standIn(Objects.requireNonNull(visit.exit));
    byte[] edited = Arrays.copyOf(codec.plain(), end);
    for (int at = nextZoneOut(-1, end); at >= 0; at = nextZoneOut(at, end)) {
      if (ZoneOut.isMove(edited, at)) {
        ZoneOut.setDestination(edited, at, standIn);
      }
    }
    byte[] header = Arrays.copyOfRange(datagram, offset, offset + DatagramCodec.HEADER);
    return codec.seal(visit.cipher, header, edited, end);
  }

  private void publish(long time, Direction direction, int at) {
    if (closed) {
      return;
    }
    if (!announced) {
      announced = true;
      sink.opened(time, connection, clientPort, false);
    }
    byte[] plain = codec.plain();
    SubPackets.eraseSecrets(direction, plain, at);
    tally.add(Count.PACKETS);
    sink.packet(
        time,
        connection,
        direction,
        SubPackets.opcode(plain, at),
        plain,
        at,
        SubPackets.size(plain, at));
  }

  /** Ends the feed's connection. Datagrams may still be passed in, and publish nothing. */
  void close(long time) {
    boolean open = announced && !closed;
    closed = true;
    if (open) {
      sink.closed(time, connection);
    }
  }
}
