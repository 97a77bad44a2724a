package dev.visor.game.ffxi.relay;

import dev.visor.base.Failures;
import dev.visor.base.Finding;
import dev.visor.base.Futures;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.game.ffxi.relay.RelayCounters.Count;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.game.ffxi.wire.ViewMessage;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import dev.visor.relay.Backup;
import dev.visor.relay.Editor;
import dev.visor.relay.Reachability;
import dev.visor.relay.Relay;
import dev.visor.relay.RelayLoop;
import dev.visor.relay.TcpRoute;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Stands between FFXI clients and a private server. It changes two messages, those that name a map
 * server, and gives the sink a decoded copy of all map traffic.
 */
public final class FfxiRelay implements Relay {
  /** Together, about as long as a server waits for a silent player. */
  private static final int REOPEN_TRIES = 200;

  private static final Duration REOPEN_PAUSE = Duration.ofMillis(250);

  private final RelayLoop loop = new RelayLoop();
  private final Lobby lobby = new Lobby();
  private final RelayCounters tally = new RelayCounters();
  private final Map<FfxiPort, Integer> bound = new ConcurrentHashMap<>();
  private final RelayAddresses hosts;
  private final Players players;
  private final ProfilePorts profilePorts;
  private final MapLink.Shared shared;
  private final Map<Integer, MapEdits> edits = new ConcurrentHashMap<>();
  private @Nullable Editor editor;

  private FfxiRelay(
      RelayAddresses hosts, Set<FfxiPort> held, PrefixCode code, PacketSink sink, Backup backup) {
    this.hosts = hosts;
    profilePorts = new ProfilePorts(hosts, held, this::hold);
    players = new Players(loop, hosts.options().silence(), this::save);
    shared =
        new MapLink.Shared(
            loop,
            hosts,
            new MapSession.Shared(new DatagramCodec(code), sink, tally),
            this::save,
            backup);
  }

  /**
   * Returns once the ports are open. Until a client calls, only the server's profile ports are
   * tried.
   *
   * @param sink called on the relay's thread, so it must not block
   * @throws VisorException with the cure, if the relay cannot work
   */
  public static FfxiRelay start(RelayOptions options, PrefixCode code, PacketSink sink) {
    return start(options, code, sink, Backup.NONE);
  }

  /** The same, but goes on with the logins that the backup holds, and keeps it up to date. */
  public static FfxiRelay start(
      RelayOptions options, PrefixCode code, PacketSink sink, Backup backup) {
    String inherited = backup.inherited();
    SavedRelay saved = inherited == null ? null : SavedRelay.parse(inherited);
    RelayAddresses hosts =
        saved == null
            ? RelayAddresses.resolve(options)
            : RelayAddresses.known(options, saved.server());
    Set<FfxiPort> held = saved == null ? Set.of() : saved.ports().keySet();
    FfxiRelay relay = new FfxiRelay(hosts, held, code, sink, backup);
    try {
      relay.onLoop(
          () -> {
            if (saved == null) {
              options.withoutProfilePorts().ports().keySet().forEach(relay::listen);
            } else {
              relay.resume(saved);
            }
            relay.save();
          });
      if (saved == null) {
        relay.profilePorts.tryAtStart();
      }
      return relay;
    } catch (RuntimeException e) {
      relay.close();
      throw e;
    }
  }

  /** For {@code visor doctor}: whether the options make sense, and the server answers. */
  public static List<Finding> diagnose(RelayOptions options) {
    try {
      RelayAddresses hosts = RelayAddresses.resolve(options);
      List<Finding> findings = new ArrayList<>(diagnosePorts(ProfilePorts.narrow(hosts)));
      if (options.ports().containsKey(FfxiPort.LOGIN)) {
        findings.add(
            Reachability.checkServer(FfxiPort.LOGIN.role(), hosts.serverAt(FfxiPort.LOGIN)));
      }
      return findings;
    } catch (VisorException e) {
      return List.of(Reachability.asFinding(e));
    }
  }

  /** Only whether the ports are free. The options' server plays no part. */
  public static List<Finding> diagnosePorts(RelayOptions options) {
    return PortChecks.diagnose(options);
  }

  private void listen(FfxiPort port) {
    try {
      open(port, hosts.listenAt(port));
    } catch (IOException e) {
      Finding finding =
          PortChecks.weigh(port, Reachability.cannotListen(port.role(), hosts.listenAt(port), e));
      String message = finding.detail() + ". " + finding.cure();
      if (port.isEssential()) {
        throw new VisorException(message, e);
      }
      Log.warn(message);
    }
  }

  private void hold(FfxiPort port) {
    onLoop(
        () -> {
          listen(port);
          save();
        });
  }

  private void open(FfxiPort port, InetSocketAddress address) throws IOException {
    TcpRoute route =
        new TcpRoute(
            port.role(),
            hosts.serverAt(port),
            link -> new LobbyTap(port, link),
            port == FfxiPort.LOGIN);
    bound.put(port, loop.listen(address, route));
  }

  /** The players come first, and a port that cannot be had holds up none of the others. */
  private void resume(SavedRelay saved) {
    tally.set(Count.LOGINS, saved.logins());
    for (SavedRelay.Link link : saved.links()) {
      reopen("a player's UDP ports", () -> add(MapLink.resume(shared, link)), REOPEN_TRIES);
    }
    saved
        .ports()
        .forEach(
            (port, number) ->
                reopen(
                    "the " + port.role() + " port",
                    () -> open(port, new InetSocketAddress(hosts.listen(), number)),
                    REOPEN_TRIES));
  }

  private interface Opening {
    void run() throws IOException;
  }

  /**
   * Another program may have been given the port meanwhile, and Windows can be slow to free one.
   */
  private void reopen(String what, Opening opening, int triesLeft) {
    try {
      opening.run();
      if (triesLeft < REOPEN_TRIES) {
        save();
      }
    } catch (IOException taken) {
      if (triesLeft > 1) {
        loop.after(REOPEN_PAUSE, () -> reopen(what, opening, triesLeft - 1));
      } else {
        Log.error(
            "The new relay cannot have "
                + what
                + " back: "
                + Failures.reason(taken)
                + ". Restart Visor, and log in again.");
      }
    }
  }

  private void add(MapLink map) {
    players.add(map);
    edit(map);
  }

  private void save() {
    SavedRelay state =
        new SavedRelay(
            hosts.server(),
            ports(),
            tally.get(Count.LOGINS),
            players.maps().stream().map(MapLink::save).toList());
    shared.backup().keep(state::text);
  }

  private void onLoop(Runnable task) {
    Futures.await(CompletableFuture.runAsync(task, loop::execute));
  }

  /** The numbers of the ports that are open. */
  public Map<FfxiPort, Integer> ports() {
    return Collections.unmodifiableMap(new TreeMap<>(bound));
  }

  @Override
  public int playersConnected() {
    return players.count();
  }

  @Override
  public Map<String, Long> counters() {
    Map<String, Long> counters = tally.byName();
    counters.put("sessions", (long) players.sessions());
    return counters;
  }

  @Override
  public void edit(Editor chosen) {
    onLoop(
        () -> {
          editor = chosen;
          players.maps().forEach(this::edit);
        });
  }

  private void edit(MapLink map) {
    if (editor != null) {
      edits.keySet().retainAll(players.maps().stream().map(MapLink::connection).toList());
      edits.put(map.connection(), map.edit(editor));
    }
  }

  @Override
  public void send(int connection, List<Packet> packets) {
    MapEdits session = edits.get(connection);
    if (session == null) {
      throw new VisorException(
          "Client " + connection + " is not logged in, or its traffic is not edited.");
    }
    session.send(packets);
  }

  @Override
  public void suspend() {
    loop.close();
  }

  @Override
  public void close() {
    loop.execute(players::close);
    loop.close();
  }

  private void handOver(TcpRoute.Link view, Login login, byte[] message) {
    if (login.mapServer().getPort() == 0) {
      Log.warn("The lobby named no map server for this character's zone. Tell the server's staff.");
      return;
    }
    try {
      MapLink.Ends ends =
          new MapLink.Ends(
              view.server().getAddress(), view.client().getAddress(), view.local().getAddress());
      MapLink map = new MapLink(shared, login, (int) tally.add(Count.LOGINS), ends);
      add(map);
      ViewMessage.direct(
          message,
          map.standIn(login.mapServer()),
          searchServer(ViewMessage.searchServer(message), view));
    } catch (IOException e) {
      Log.error(
          "Cannot open a UDP port ("
              + Failures.reason(e)
              + "), so this login goes past Visor. Restart Visor.");
    } catch (RuntimeException | Error fault) {
      RelayLoop.report("This login goes past Visor", fault);
    }
  }

  /** Most servers only echo the address that the loader was given, which is the relay's. */
  private InetSocketAddress searchServer(InetSocketAddress named, TcpRoute.Link view) {
    InetAddress local = view.local().getAddress();
    InetAddress host = named.getAddress();
    if (!host.equals(local) && !host.isLoopbackAddress() && !host.isAnyLocalAddress()) {
      return named;
    }
    Integer relayed = bound.get(FfxiPort.SEARCH);
    return relayed != null && hosts.serverAt(FfxiPort.SEARCH).getPort() == named.getPort()
        ? new InetSocketAddress(local, relayed)
        : new InetSocketAddress(view.server().getAddress(), named.getPort());
  }

  /** Counts a connection, and reads it if it is one of the lobby's two. */
  private final class LobbyTap implements TcpRoute.Tap {
    private final FfxiPort port;
    private final TcpRoute.Link link;
    private final Lobby.@Nullable Loader loader;
    private final Lobby.@Nullable View view;
    private boolean counted = true;

    LobbyTap(FfxiPort port, TcpRoute.Link link) {
      this.port = port;
      this.link = link;
      InetAddress client = link.client().getAddress();
      loader = port == FfxiPort.DATA ? lobby.loader(client) : null;
      view =
          port != FfxiPort.VIEW
              ? null
              : lobby.view(
                  client,
                  (bytes, at, count) -> link.send(Direction.TO_SERVER, bytes, at, count),
                  (bytes, at, count) -> link.send(Direction.TO_CLIENT, bytes, at, count),
                  (login, message) -> handOver(link, login, message));
      players.linkOpened(port, loader);
      if (port == FfxiPort.LOGIN) {
        var unused = profilePorts.tryAgain();
      }
    }

    @Override
    public void received(Direction direction, byte[] bytes, int offset, int length) {
      if (view != null) {
        view.framer(direction).accept(bytes, offset, length);
        return;
      }
      link.send(direction, bytes, offset, length);
      if (loader != null && direction == Direction.TO_SERVER) {
        loader.fromClient(bytes, offset, length);
      } else if (loader != null) {
        loader.fromServer();
      }
    }

    @Override
    public void ended(Direction direction) {
      if (counted) {
        counted = false;
        players.linkEnded(port, loader);
      }
      if (view != null) {
        view.framer(direction).flush();
      }
    }
  }
}
