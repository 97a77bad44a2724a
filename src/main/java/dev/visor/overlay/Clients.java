package dev.visor.overlay;

import dev.visor.base.Home;
import dev.visor.game.Decoder;
import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.rules.ServerRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The clients that the feed has told of. */
final class Clients {
  private final Game game;
  private final Home home;
  private final ServerRules rules;
  private final Map<Integer, Client> byConnection = new LinkedHashMap<>();

  Clients(Game game, Home home, ServerRules rules) {
    this.rules = rules;
    this.home = home;
    this.game = game;
  }

  void accept(FeedEvent event) {
    if (event instanceof Packet packet) {
      Client client = byConnection.get(packet.connection());
      if (client != null) {
        client.decoder().accept(packet);
      }
    } else if (event instanceof FeedEvent.Opened opened && opened.game().equals(game.id())) {
      Decoder decoder = Dissector.loadOrPlain(game, home).newDecoder();
      boolean casts = rules.allow(ServerRules.Rule.MONSTER_CASTS);
      byConnection.put(
          opened.connection(),
          new Client(
              opened, decoder, casts ? UnaryOperator.identity() : new WithoutMonsterCasts()));
    } else if (event instanceof FeedEvent.Closed closed) {
      byConnection.remove(closed.connection());
    }
  }

  void clear() {
    byConnection.clear();
  }

  /** In the order in which they logged in. */
  List<Client> all() {
    return List.copyOf(byConnection.values());
  }
}
