package dev.visor.console;

import dev.visor.base.Home;
import dev.visor.base.Micros;
import dev.visor.command.CommandLines;
import dev.visor.feed.FeedServer;
import dev.visor.game.Decoder;
import dev.visor.game.Game;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.relay.Editor;
import dev.visor.relay.Relay;
import dev.visor.world.Group;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A console over one client, with a relay that only notes what it is told to send. */
final class Bench implements Relay, AutoCloseable {
  final List<Packet> sent = new ArrayList<>();
  final FeedServer feed;
  final Game game;
  final PacketConsole console;
  private Editor editor;

  /** The client's world is fixed. */
  Bench(Game real, World world, Path home, boolean edit) {
    Decoder fixed =
        new Decoder() {
          @Override
          public void accept(Packet packet) {}

          @Override
          public World world() {
            return world;
          }
        };
    game =
        (Game)
            Proxy.newProxyInstance(
                Game.class.getClassLoader(),
                new Class<?>[] {Game.class},
                (proxy, method, arguments) ->
                    method.getName().equals("newDecoder") ? fixed : method.invoke(real, arguments));
    feed = FeedServer.start(home.resolve("feed"), real.id(), real.journalRules());
    feed.opened(0, 1, 0, false);
    console =
        new PacketConsole(
            game,
            new Home(home),
            feed.tap(),
            new Recorder(game, new Home(home), feed::tap, () -> 0),
            () -> 5 * Micros.SECOND);
    if (edit) {
      console.edit(this);
    }
  }

  static World worldOf(Unit self, Unit target, Unit... party) {
    Map<Long, Unit> units = new HashMap<>(Map.of(self.id(), self, target.id(), target));
    List<Group.Member> members =
        new ArrayList<>(List.of(new Group.Member(self.id(), true, false, false)));
    for (Unit unit : party) {
      units.put(unit.id(), unit);
      members.add(new Group.Member(unit.id(), false, false, false));
    }
    return World.builder()
        .zone(1)
        .selfId(self.id())
        .groups(List.of(new Group(1, members)))
        .units(units)
        .targetId(target.id())
        .build();
  }

  /** Returns the last line's reply. */
  String type(String... lines) {
    String reply = "";
    for (String line : lines) {
      List<String> words = CommandLines.split(line);
      reply =
          console.run(
              "test", Verb.named(words.get(0)).orElseThrow(), words.subList(1, words.size()));
    }
    return reply;
  }

  Packet packet(Direction direction, int opcode, byte[] body) {
    return new Packet(
        0, game.id(), 1, direction, opcode, game.protocol().frame(direction, opcode, body));
  }

  /** As a relay would: returns what is delivered, or null. */
  Packet pass(Packet packet) {
    byte[] bytes = editor == null ? packet.bytes() : editor.edit(packet);
    if (bytes == null) {
      return null;
    }
    Packet delivered =
        new Packet(packet.time(), packet.game(), 1, packet.direction(), packet.opcode(), bytes);
    feed.accept(delivered);
    return delivered;
  }

  Object field(Packet packet, String name) {
    return game.protocol().fields(packet).stream()
        .filter(field -> field.isCalled(name))
        .findFirst()
        .orElseThrow()
        .value();
  }

  List<String> shown(Scrollback.Style style) {
    try {
      return console.scrollback().read(0, 0).entries().stream()
          .filter(entry -> entry.style() == style)
          .map(Scrollback.Entry::text)
          .toList();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void edit(Editor chosen) {
    editor = chosen;
  }

  @Override
  public void send(int connection, List<Packet> packets) {
    sent.addAll(packets);
  }

  @Override
  public int playersConnected() {
    return 1;
  }

  @Override
  public Map<String, Long> counters() {
    return Map.of();
  }

  @Override
  public void close() {
    console.close();
    feed.close();
  }
}
