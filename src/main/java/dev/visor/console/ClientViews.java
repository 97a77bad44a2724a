package dev.visor.console;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.game.Decoder;
import dev.visor.game.Dissector;
import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.world.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows the feed's clients. One thread feeds it, and any may ask. */
final class ClientViews {
  private final Supplier<Dissector> dissector;
  private final Map<Integer, Decoder> decoders = new HashMap<>();
  private final Map<Integer, Packet> latest = new HashMap<>();
  private final Map<Integer, Long> clocks = new HashMap<>();
  private final NavigableMap<Integer, ClientView> views = new ConcurrentSkipListMap<>();
  private volatile int chosen;

  ClientViews(Supplier<Dissector> dissector) {
    this.dissector = dissector;
  }

  void accept(List<FeedEvent> events) {
    for (FeedEvent event : events) {
      if (event instanceof FeedEvent.Opened opened) {
        decoders.put(opened.connection(), dissector.get().newDecoder());
      } else if (event instanceof FeedEvent.Closed closed) {
        Stream.of(decoders, latest, clocks, views).forEach(map -> map.remove(closed.connection()));
      } else if (event instanceof Packet packet && decoders.containsKey(packet.connection())) {
        accept(packet);
      }
    }
    decoders.forEach(
        (number, decoder) ->
            views.put(
                number,
                new ClientView(number, decoder.world(), latest.get(number), clocks.get(number))));
  }

  private void accept(Packet packet) {
    requireNonNull(decoders.get(packet.connection())).accept(packet);
    latest.put(packet.connection(), packet);
    Long clock =
        packet.direction() == Direction.TO_SERVER
            ? dissector.get().protocol(packet).clientClock(packet)
            : null;
    if (clock != null) {
      clocks.put(packet.connection(), clock - packet.time() / Micros.MILLISECOND);
    }
  }

  ClientView of(int connection) {
    return views.getOrDefault(connection, ClientView.NOBODY);
  }

  /** The one that the user chose, or else the one that logged in last. */
  ClientView current() {
    Map.Entry<Integer, ClientView> newest = views.lastEntry();
    return views.getOrDefault(chosen, newest == null ? ClientView.NOBODY : newest.getValue());
  }

  /** The {@code client} command. */
  String choose(List<String> words) {
    if (!words.isEmpty()) {
      String wanted = String.join(" ", words);
      chosen =
          views.values().stream()
              .filter(
                  view ->
                      wanted.equals(Integer.toString(view.connection()))
                          || wanted.equalsIgnoreCase(name(view)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new VisorException(
                          "There is no client " + Problem.quote(wanted) + ". To list them: client"))
              .connection();
    }
    int current = current().connection();
    return views.isEmpty()
        ? "No client is logged in."
        : views.values().stream()
            .map(
                view ->
                    (view.connection() == current ? "* " : "  ")
                        + view.connection()
                        + " "
                        + name(view))
            .collect(Collectors.joining("\n"));
  }

  private static String name(ClientView view) {
    Unit self = view.world().self();
    return self == null || self.name() == null ? "(no character yet)" : self.name();
  }
}
