package dev.visor.game.ffxi.relay;

import dev.visor.base.Log;
import dev.visor.capture.TrafficReader;
import dev.visor.game.ffxi.relay.RelayCounters.Count;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.KeySearch;
import dev.visor.game.ffxi.wire.LittleEndian;
import dev.visor.game.ffxi.wire.LoaderMessages;
import dev.visor.game.ffxi.wire.PrefixCode;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.game.ffxi.wire.ViewMessage;
import dev.visor.packet.PacketSink;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads FFXI's packets out of captured traffic, for any number of clients. */
public final class FfxiTraffic implements TrafficReader {
  private static final int REMEMBERED = 256;

  /** Each stranger that proves not to be the game costs a few key searches. */
  private static final int STRANGERS_TRIED = 16;

  /** Servers number their map processes upward from here. */
  private static final int FIRST_MAP_PORT = 54230;

  private static final int MAP_PORTS = 100;
  private static final int UNKNOWN_CHARACTER = 0;

  static final MapSession.Onward NOWHERE =
      new MapSession.Onward() {
        @Override
        public void unchanged() {}

        @Override
        public InetSocketAddress standIn(InetSocketAddress mapServer) {
          return mapServer;
        }

        @Override
        public void replaced(byte[] datagram) {}
      };

  private record Way(InetSocketAddress from, InetSocketAddress to) {}

  private record Player(int character, MapSession session) {}

  private final MapSession.Shared shared;
  private final Lobby lobby = new Lobby();
  private final Map<Way, Lobby.Outlet> streams = new LinkedHashMap<>();
  private final List<Login> logins = new ArrayList<>();

  /** By the client's end of the map traffic. */
  private final Map<InetSocketAddress, Player> players = new LinkedHashMap<>();

  private int connections;
  private int strangers;
  private boolean keyFound;

  public FfxiTraffic(PrefixCode code, PacketSink sink) {
    shared = new MapSession.Shared(new DatagramCodec(code), sink, new RelayCounters());
  }

  @Override
  public void stream(
      long time,
      InetSocketAddress from,
      InetSocketAddress to,
      byte[] buffer,
      int offset,
      int length) {
    Way way = new Way(from, to);
    if (!streams.containsKey(way)) {
      // On ports of a server's own choosing, the client's first words give a connection away.
      if (from.getPort() == FfxiPort.VIEW.usual()
          && ViewMessage.startsAt(buffer, offset, length)
          && ViewMessage.command(Arrays.copyOfRange(buffer, offset, offset + length))
              != ViewMessage.VERSION) {
        followView(to, from);
      } else if (to.getPort() == FfxiPort.VIEW.usual()
          || ViewMessage.startsAt(buffer, offset, length)) {
        followView(from, to);
      } else if (to.getPort() == FfxiPort.DATA.usual()
          || LoaderMessages.isGreeting(buffer, offset, length)) {
        Lobby.Loader loader = lobby.loader(from.getAddress());
        follow(from, to, loader::fromClient, (bytes, at, count) -> loader.fromServer());
      }
    }
    Lobby.Outlet reader = streams.get(way);
    if (reader != null) {
      reader.pass(buffer, offset, length);
    }
  }

  private void followView(InetSocketAddress client, InetSocketAddress server) {
    Lobby.Outlet nowhere = (bytes, at, count) -> {};
    Lobby.View view =
        lobby.view(
            client.getAddress(),
            nowhere,
            nowhere,
            (login, handOver) -> {
              logins.add(login);
              trim(logins);
            });
    follow(client, server, view.fromClient::accept, view.fromServer::accept);
  }

  private void follow(
      InetSocketAddress client,
      InetSocketAddress server,
      Lobby.Outlet fromClient,
      Lobby.Outlet fromServer) {
    streams.put(new Way(client, server), fromClient);
    streams.put(new Way(server, client), fromServer);
    trim(streams.keySet());
  }

  private static void trim(Collection<?> oldestFirst) {
    for (Iterator<?> each = oldestFirst.iterator();
        oldestFirst.size() > REMEMBERED;
        each.remove()) {
      each.next();
    }
  }

  @Override
  public void streamEnded(long time, InetSocketAddress from, InetSocketAddress to) {
    streams.remove(new Way(from, to));
  }

  @Override
  public void datagram(
      long time,
      InetSocketAddress from,
      InetSocketAddress to,
      byte[] buffer,
      int offset,
      int length) {
    DatagramCodec codec = shared.codec();
    if (codec.openZoneEntry(buffer, offset, length)
        >= SubPackets.ZONE_IN_REQUEST_CHARACTER + Integer.BYTES) {
      enter(time, from, to, LittleEndian.i32(codec.plain(), SubPackets.ZONE_IN_REQUEST_CHARACTER));
    } else if (!players.containsKey(from)
        && !players.containsKey(to)
        && DatagramCodec.isPossibleLength(length)) {
      adoptStranger(time, from, to);
    }
    Player sender = players.get(from);
    Player receiver = players.get(to);
    if (sender != null) {
      sender.session().fromClient(time, buffer, offset, length);
    } else if (receiver != null) {
      keyFound |= receiver.session().fromServer(time, buffer, offset, length, NOWHERE);
    }
  }

  /** A request to enter a zone names the character, which ties the traffic to its login. */
  private void enter(long time, InetSocketAddress client, InetSocketAddress server, int character) {
    Login login = claimLogin(character, server);
    Player known = players.get(client);
    if (login == null && known != null && !known.session().isLoggedOut()) {
      players.put(client, new Player(character, known.session()));
      return;
    }
    Player earlier = removePlayer(client, character);
    if (earlier != null && login == null && !earlier.session().isLoggedOut()) {
      players.put(client, earlier); // The client has changed its port.
      return;
    }
    if (earlier != null) {
      earlier.session().close(time);
    }
    begin(time, client, character, login != null ? login.keys() : KeySearch.withoutLogin());
  }

  private @Nullable Login claimLogin(int character, InetSocketAddress server) {
    Login chosen = null;
    for (Login login : logins) {
      if (login.character() == character && (chosen == null || login.mapServer().equals(server))) {
        chosen = login;
      }
    }
    if (chosen != null) {
      Login claimed = chosen;
      logins.removeIf(
          login -> login.character() == character && login.mapServer().equals(claimed.mapServer()));
    }
    return chosen;
  }

  private @Nullable Player removePlayer(InetSocketAddress client, int character) {
    for (Map.Entry<InetSocketAddress, Player> entry : players.entrySet()) {
      if (entry.getValue().character() == character
          && entry.getKey().getAddress().equals(client.getAddress())) {
        return players.remove(entry.getKey());
      }
    }
    return null;
  }

  /** Traffic that was under way when the capture began, or whose first datagram it lacks. */
  private void adoptStranger(long time, InetSocketAddress from, InetSocketAddress to) {
    for (Login login : logins) {
      if (login.mapServer().equals(from)) {
        logins.remove(login);
        begin(time, to, login.character(), login.keys());
        return;
      }
    }
    if (isMapPort(from) && !isMapPort(to) && strangers < STRANGERS_TRIED) {
      strangers++;
      begin(time, to, UNKNOWN_CHARACTER, KeySearch.withoutLogin());
    }
  }

  private static boolean isMapPort(InetSocketAddress address) {
    return address.getPort() >= FIRST_MAP_PORT && address.getPort() < FIRST_MAP_PORT + MAP_PORTS;
  }

  private void begin(long time, InetSocketAddress client, int character, KeySearch keys) {
    Player replaced = players.remove(client);
    if (replaced == null && players.size() == REMEMBERED) {
      replaced = players.remove(players.keySet().iterator().next());
    }
    if (replaced != null) {
      replaced.session().close(time);
    }
    players.put(client, new Player(character, new MapSession(shared, ++connections, keys)));
  }

  @Override
  public void finish() {
    long unread = shared.tally().get(Count.DATAGRAMS_UNDECODED);
    if (connections == 0) {
      Log.warn(
          "The capture holds no FFXI map traffic. Capture both TCP and UDP, from before the login.");
    } else if (!keyFound || players.values().stream().anyMatch(p -> p.session().isKeyMissing())) {
      Log.warn(
          "No key was found for "
              + unread
              + " datagrams of the capture. Start capturing before the login; retail traffic cannot be read from a capture.");
    } else if (unread > 0) {
      Log.info("Skipped " + unread + " datagrams of the capture that could not be decoded.");
    }
  }
}
