package dev.visor.game.ffxi.relay;

import static java.util.Objects.requireNonNullElse;

import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.game.ffxi.relay.RelayCounters.Count;
import dev.visor.relay.Backup;
import dev.visor.relay.Editor;
import dev.visor.relay.RelayLoop;
import dev.visor.relay.UdpSocket;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The sockets of one login's map traffic. Servers know a player by source port, so one socket
 * serves all zones upstream; the client gets one stand-in for each map server.
 */
final class MapLink implements MapSession.Onward {
  /** What the links of one relay share. */
  record Shared(
      RelayLoop loop,
      RelayAddresses hosts,
      MapSession.Shared sessions,
      Runnable save,
      Backup backup) {}

  /**
   * The hosts of a login's lobby connection: the server, the client, and Visor as the client called
   * it.
   */
  record Ends(InetAddress server, InetAddress client, InetAddress local) {}

  private static final int MAX_STAND_INS = 32;
  private static final byte[] NOTHING = {};

  private final Shared shared;
  private final RelayAddresses hosts;
  private final RelayCounters tally;
  private final Login login;
  private final MapSession session;
  private final Ends ends;
  private final UdpSocket upstream;

  /** By map server, the one unused for longest first. */
  private final Map<InetSocketAddress, UdpSocket> standIns = new LinkedHashMap<>(16, 0.75f, true);

  private @Nullable MapEdits edits;
  private @Nullable InetSocketAddress client;
  private @Nullable InetSocketAddress lastServer;
  private long heardAt = Micros.monotonic();
  private long savedStage;
  private boolean warnedOfKey;
  private boolean warnedOfNoise;

  // The server's datagram that is being decided on, and the socket that is yet to send it.
  private byte[] datagram = NOTHING;
  private int length;
  private @Nullable UdpSocket outlet;

  MapLink(Shared shared, Login login, int connection, Ends ends) throws IOException {
    this(shared, login, new MapSession(shared.sessions(), connection, login.keys()), ends, 0);
  }

  private MapLink(Shared shared, Login login, MapSession session, Ends ends, int upstreamPort)
      throws IOException {
    this.shared = shared;
    this.login = login;
    this.session = session;
    this.ends = ends;
    hosts = shared.hosts().withServer(ends.server());
    tally = shared.sessions().tally();
    upstream = shared.loop().openUdp(new InetSocketAddress(upstreamPort), this::fromServer);
  }

  /** Opens another relay's ports again: all of them, or none. */
  static MapLink resume(Shared shared, SavedRelay.Link saved) throws IOException {
    MapSession session = new MapSession(shared.sessions(), saved.session());
    Login login = new Login(saved.character(), saved.firstMapServer(), session.loginKeys(), null);
    MapLink link = new MapLink(shared, login, session, saved.ends(), saved.upstreamPort());
    try {
      for (SavedRelay.StandIn standIn : saved.standIns()) {
        link.openStandIn(standIn.server(), standIn.port());
      }
    } catch (IOException taken) {
      link.closeSockets();
      throw taken;
    }
    link.client = saved.client();
    link.lastServer = saved.lastServer();
    session.announceAgain(Micros.now());
    return link;
  }

  SavedRelay.Link save() {
    savedStage = session.stage();
    return new SavedRelay.Link(
        login.character(),
        login.mapServer(),
        ends,
        upstream.address().getPort(),
        standIns.entrySet().stream()
            .map(each -> new SavedRelay.StandIn(each.getKey(), each.getValue().address().getPort()))
            .toList(),
        client,
        lastServer,
        session.save());
  }

  private void saveIf(boolean moved) {
    if (moved || session.stage() != savedStage) {
      shared.save().run();
    }
  }

  Login login() {
    return login;
  }

  int connection() {
    return session.connection();
  }

  MapEdits edit(Editor editor) {
    MapEdits made = new MapEdits(editor, connection());
    made.setServer(requireNonNullElse(lastServer, hosts.mapServer(login.mapServer())).getAddress());
    edits = made;
    session.edit(made);
    return made;
  }

  boolean isPlaying() {
    return !session.isLoggedOut();
  }

  /** Microseconds since the client last sent anything. */
  long silence() {
    return Micros.monotonic() - heardAt;
  }

  @Override
  public InetSocketAddress standIn(InetSocketAddress named) {
    InetSocketAddress server = hosts.mapServer(named);
    UdpSocket standIn = standIns.get(server);
    if (standIn == null) {
      if (standIns.size() == MAX_STAND_INS) {
        Iterator<UdpSocket> stalest = standIns.values().iterator();
        stalest.next().close();
        stalest.remove();
      }
      try {
        standIn = openStandIn(server, 0);
      } catch (IOException e) {
        Log.error(
            "Cannot open a UDP port ("
                + Failures.reason(e)
                + "), so the game goes to the server directly. Restart Visor.");
        return server;
      }
      // Once the client has heard of the port, any later relay must know it too.
      shared.save().run();
      shared.backup().awaitKept();
    }
    tally.add(Count.REWRITES);
    return standIn.address();
  }

  private UdpSocket openStandIn(InetSocketAddress server, int port) throws IOException {
    UdpSocket standIn =
        shared
            .loop()
            .openUdp(
                new InetSocketAddress(ends.local(), port),
                (from, bytes, count) -> fromClient(server, from, bytes, count));
    standIns.put(server, standIn);
    return standIn;
  }

  private void fromClient(
      InetSocketAddress server, InetSocketAddress from, byte[] bytes, int count) {
    InetAddress host = from.getAddress();
    if (!host.equals(ends.client())
        && !(host.isLoopbackAddress() && ends.client().isLoopbackAddress())) {
      tally.add(Count.DATAGRAMS_DROPPED);
      return;
    }
    // Unless it may be edited, a datagram goes on before any work is done on it.
    if (edits == null) {
      toServer(bytes, count, server);
    } else {
      edits.setServer(server.getAddress());
    }
    heardAt = Micros.monotonic();
    boolean moved = !server.equals(lastServer);
    lastServer = server;
    session.setClientPort(from.getPort());
    boolean read = false;
    try {
      read = session.fromClient(Micros.now(), bytes, 0, count);
    } catch (RuntimeException | Error fault) {
      report(fault);
    }
    if (edits != null) {
      byte[] edited = session.takeEdited();
      toServer(edited == null ? bytes : edited, edited == null ? count : edited.length, server);
    }
    // Noise from another program must not draw the server's replies away from the game.
    if (read || client == null || !session.hasKey() || session.isKeyMissing()) {
      moved |= !from.equals(client);
      client = from;
    }
    saveIf(moved);
    reportUnread(read);
  }

  private void toServer(byte[] bytes, int count, InetSocketAddress server) {
    tally.add(
        upstream.send(bytes, count, server) ? Count.DATAGRAMS_TO_SERVER : Count.DATAGRAMS_DROPPED);
  }

  private void fromServer(InetSocketAddress from, byte[] bytes, int count) {
    outlet = standIns.get(from);
    if (outlet == null && lastServer != null && isSameServer(from, lastServer)) {
      outlet = standIns.get(lastServer);
    }
    if (outlet == null) {
      tally.add(Count.DATAGRAMS_DROPPED);
      return;
    }
    if (edits != null) {
      edits.setServer(from.getAddress());
    }
    datagram = bytes;
    length = count;
    try {
      reportUnread(session.fromServer(Micros.now(), bytes, 0, count, this));
    } catch (RuntimeException | Error fault) {
      report(fault);
    } finally {
      unchanged();
    }
    saveIf(false);
  }

  /** A server with several addresses may answer from another than the one that it named. */
  private boolean isSameServer(InetSocketAddress from, InetSocketAddress asked) {
    InetAddress host = from.getAddress();
    return from.getPort() == asked.getPort()
        && (host.equals(hosts.server())
            || (host.isLoopbackAddress() && asked.getAddress().isLoopbackAddress()));
  }

  @Override
  public void unchanged() {
    sendOnce(datagram, length);
  }

  @Override
  public void replaced(byte[] rewritten) {
    sendOnce(rewritten, rewritten.length);
  }

  @Override
  public void secure() {
    saveIf(false);
    shared.backup().awaitKept();
  }

  private void sendOnce(byte[] bytes, int count) {
    if (outlet != null) {
      boolean sent = client != null && outlet.send(bytes, count, client);
      outlet = null;
      tally.add(sent ? Count.DATAGRAMS_TO_CLIENT : Count.DATAGRAMS_DROPPED);
    }
  }

  private void reportUnread(boolean read) {
    if (session.isKeyMissing() != warnedOfKey) {
      warnedOfKey = session.isKeyMissing();
      if (warnedOfKey) {
        Log.warn(
            "No key was found for this login, so Visor cannot show the party, and the next zone change may disconnect you. Log out now; if it happens again, play on this server without the relay, or use the bridge.");
      } else {
        Log.info("The key was found after all. It is safe to change zones.");
      }
    } else if (!read && !warnedOfNoise && session.hasKey() && !warnedOfKey) {
      warnedOfNoise = true;
      Log.info(
          "A datagram could not be decoded, and was forwarded unchanged. Any more are only counted: see visor ctl status.");
    }
  }

  private void report(Throwable fault) {
    // Once only: describing a fault is slow, and one that repeats would do so for every datagram.
    if (tally.add(Count.FAULTS) == 1 || fault instanceof Error) {
      RelayLoop.report("Traffic was forwarded without being decoded", fault);
    }
  }

  /** Tells the feed that the player has gone. The sockets stay, for a logout that is sent again. */
  void leaveFeed() {
    try {
      session.close(Micros.now());
    } catch (RuntimeException | Error fault) {
      report(fault);
    }
  }

  void close() {
    leaveFeed();
    closeSockets();
  }

  private void closeSockets() {
    upstream.close();
    standIns.values().forEach(UdpSocket::close);
  }
}
