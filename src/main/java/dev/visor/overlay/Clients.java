package dev.visor.overlay;

import dev.visor.base.Home;
import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The clients that the feed has told of. */
final class Clients {
  private final Game game;
  private final Home home;
  private final Map<Integer, Client> byConnection = new LinkedHashMap<>();

  Clients(Game game, Home home) {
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
      byConnection.put(
          opened.connection(), new Client(opened, Dissector.loadOrPlain(game, home).newDecoder()));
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
