package dev.visor.relay;

import dev.visor.base.VisorException;
import dev.visor.input.GameChat;
import java.util.Map;

/** A running source of live packets: a game's relay, or the listener for its bridge. */
public interface Relay extends AutoCloseable {
  /** How many players would lose their connection if this were closed now. */
  int playersConnected();

  /** Counts for {@code visor ctl status}, such as datagrams forwarded and not understood. */
  Map<String, Long> counters();

  /** The way into a connection that was opened as one that takes commands. */
  default GameChat chat(int connection) {
    throw new VisorException("Only a bridge can run commands in the game.");
  }

  @Override
  void close();
}
