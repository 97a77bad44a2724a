package dev.visor.game.ffxi.demo;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.visor.Await;
import dev.visor.Child;
import dev.visor.Secrets;
import dev.visor.VisorCli;
import dev.visor.base.Micros;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.game.ffxi.wire.DatagramCodec;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.report.StateJson;
import dev.visor.world.World;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The demo's endless story, from zone to zone, through a real {@code visor run} at full speed. */
public final class LongPlay implements AutoCloseable {
  public static final int BEATS_PER_HOUR = (int) (3600 * Micros.SECOND / ServerSession.BEAT);
  private static final int PATIENCE_MILLIS = 60_000;

  private final ScriptedLobby lobby = new ScriptedLobby();
  private final DatagramCodec codec = ScriptedLobby.codec();
  private final List<Player> players = new ArrayList<>();
  private final boolean fighting;
  private int zoneChanges;

  public LongPlay() throws IOException {
    this(true);
  }

  /** Without a fight nothing happens but what is {@linkplain #enter entered}. */
  public LongPlay(boolean fighting) throws IOException {
    this.fighting = fighting;
  }

  /** One client, and the two map servers that it goes between. */
  private final class Player {
    private final DatagramSocket socket = lobby.player.udp();
    private final List<DatagramSocket> maps = List.of(lobby.server.udp(), lobby.server.udp());
    private final Map<SocketAddress, DatagramSocket> behind = new HashMap<>();
    private final OwnCharacter hero = new OwnCharacter(fighting, line -> {});
    private final Handshake.Ticket ticket;
    private final ClientSession client;
    private final ServerSession server;
    private SocketAddress source;

    Player(int number) throws IOException {
      List<InetSocketAddress> route =
          maps.stream().map(map -> (InetSocketAddress) map.getLocalSocketAddress()).toList();
      ticket = lobby.logIn(number, route.get(0));
      client = new ClientSession(codec, ticket, hero);
      server =
          new ServerSession(
              codec, ticket.seed(), route, new Storyline(ticket.character(), fighting));
    }

    void beat() throws IOException {
      DatagramPacket question = client.next();
      if (question == null) {
        zoneChanges++;
        return;
      }
      // A client meets the map servers in the order of the route, and hears of the next one early.
      DatagramSocket map =
          behind.computeIfAbsent(question.getSocketAddress(), key -> maps.get(behind.size()));
      socket.send(question);
      DatagramPacket asked = receive(map);
      assertThat(asked.getData()).isEqualTo(question.getData());
      source = Objects.requireNonNullElse(source, asked.getSocketAddress());
      assertThat(asked.getSocketAddress()).as("the port that the server knows").isEqualTo(source);
      byte[] answer = server.answer(map.getLocalPort(), asked.getData(), asked.getLength());
      if (answer != null) {
        map.send(new DatagramPacket(answer, answer.length, asked.getSocketAddress()));
        DatagramPacket answered = receive(socket);
        client.receive(answered.getData(), answered.getLength());
      }
    }
  }

  public Child start(VisorCli visor, Object... options) {
    return lobby.startRelay(visor, options);
  }

  /** Logs one more client in, and returns its character's name. */
  public String logIn() throws IOException {
    Player player = new Player(players.size());
    players.add(player);
    while (player.hero.world().self() == null) {
      player.beat();
    }
    return player.hero.world().self().name();
  }

  /** Every client plays so many beats of 400 ms. A datagram that does not arrive fails the test. */
  public void play(int beats) throws IOException {
    for (int beat = 0; beat < beats; beat++) {
      for (Player player : players) {
        player.beat();
      }
    }
  }

  /** Plays until the first client is in this phase, and not a datagram further. */
  public void playUntil(World.Phase phase) throws IOException {
    while (players.get(0).hero.world().phase() != phase) {
      play(1);
    }
  }

  /** The first client sends what no key opens. */
  public void sendNoise() throws IOException {
    Player player = players.get(0);
    player.socket.send(new DatagramPacket(new byte[100], 100, player.ticket.mapServer()));
    receive(player.maps.get(0));
  }

  /** The zone that the first client knows itself to be in. */
  public int zone() {
    return players.get(0).hero.world().zone();
  }

  /** The first client gets a line in its chat input. */
  public void enter(String line) {
    players.get(0).hero.type(line);
  }

  public int zoneChanges() {
    return zoneChanges;
  }

  /** Waits until the overlay shows each client the names and HP that the client itself was told. */
  public void awaitSameParties(VisorCli visor) throws IOException {
    for (Player player : players) {
      while (player.hero.world().phase() != World.Phase.PLAYING
          || player.hero.world().groups().size() < 3) {
        player.beat();
      }
      World world = player.hero.world();
      List<String> known = party(StateJson.of(world, new FfxiCatalog(), 0));
      Await.until(
          () -> known + ", and not " + party(visor.ctl("state", world.self().name())),
          () -> party(visor.ctl("state", world.self().name())).equals(known));
    }
  }

  private static List<String> party(String state) {
    return JsonParser.parseString(state)
        .getAsJsonObject()
        .getAsJsonArray("members")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .map(member -> member.get("name") + " " + member.get("hp"))
        .toList();
  }

  /** The password, and every session hash, seed and key so far. */
  public Secrets secrets() {
    Secrets secrets = new Secrets().add("the password", Handshake.PASSWORD.getBytes(US_ASCII));
    lobby.sessionHashes.forEach(hash -> secrets.add("a session hash", hash));
    for (Player player : players) {
      secrets.add("a seed", Arrays.copyOf(player.ticket.seed().bytes(), 16));
      Stream.iterate(player.ticket.seed(), Seed::nextZone)
          .limit(zoneChanges + 1L)
          .forEach(seed -> secrets.addDigest("a key", seed.bytes()));
    }
    return secrets;
  }

  private static DatagramPacket receive(DatagramSocket socket) throws IOException {
    DatagramPacket packet =
        new DatagramPacket(new byte[DatagramCodec.LONGEST], DatagramCodec.LONGEST);
    socket.setSoTimeout(PATIENCE_MILLIS);
    socket.receive(packet);
    packet.setData(Arrays.copyOf(packet.getData(), packet.getLength()));
    return packet;
  }

  @Override
  public void close() {
    lobby.close();
  }
}
