package dev.visor.feed;

import dev.visor.base.Log;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.JournalRules;
import dev.visor.packet.Packet;
import dev.visor.packet.PacketSink;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open connections of one feed, each with its journal. It serves one thread at a time. */
final class Journals {
  private record Connection(FeedEvent.Opened opened, Journal journal) {}

  private final JournalRules rules;

  /** Walked by index, since a map's key or an iterator would be garbage for every packet. */
  private final List<Connection> connections = new ArrayList<>();

  Journals(JournalRules rules) {
    this.rules = rules;
  }

  void open(FeedEvent.Opened opened) {
    close(opened.connection());
    connections.add(new Connection(opened, new Journal(rules)));
  }

  /** Returns whether it was open. */
  boolean close(int connection) {
    return connections.removeIf(known -> known.opened().connection() == connection);
  }

  @Nullable Journal of(int connection) {
    for (int i = 0; i < connections.size(); i++) {
      if (connections.get(i).opened().connection() == connection) {
        return connections.get(i).journal();
      }
    }
    return null;
  }

  void accept(FeedEvent event) {
    if (event instanceof Packet packet) {
      Journal journal = of(packet.connection());
      if (journal != null) {
        journal.add(packet);
      }
    } else if (event instanceof FeedEvent.Opened opened) {
      open(opened);
    } else if (event instanceof FeedEvent.Closed closed) {
      close(closed.connection());
    }
  }

  /** Takes what the journals of another feed gave. */
  void inherit(List<FeedEvent> past) {
    for (FeedEvent event : past) {
      Journal journal = event instanceof Packet packet ? of(packet.connection()) : null;
      try {
        if (journal != null) {
          journal.inherit((Packet) event);
        } else {
          accept(event);
        }
      } catch (RuntimeException fault) {
        Log.fault("A packet was left out of the journal", fault);
      }
    }
  }

  void replay(PacketSink sink) {
    for (Connection each : connections) {
      FeedEvent.Opened opened = each.opened();
      sink.opened(opened.time(), opened.connection(), opened.clientPort(), opened.takesCommands());
      each.journal().replay(opened.connection(), sink);
    }
  }
}
