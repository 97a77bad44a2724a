package dev.visor.relay;

import java.util.Map;

/** A running source of live packets: a game's relay, or the listener for its bridge. */
public interface Relay extends AutoCloseable {
  /** How many players would lose their connection if this were closed now. */
  int playersConnected();

  /** Counts for {@code visor ctl status}, such as datagrams forwarded and not understood. */
  Map<String, Long> counters();

  @Override
  void close();
}
