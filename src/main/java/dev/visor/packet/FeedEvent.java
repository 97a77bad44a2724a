package dev.visor.packet;

import dev.visor.base.Log;

/** What every source produces, be it the relay, a bridge or a capture. */
public sealed interface FeedEvent
    permits Packet, FeedEvent.Opened, FeedEvent.Closed, FeedEvent.Notice {
  /** Microseconds since 1970. */
  long time();

  /**
   * A game client logged in. Comes before the connection's first packet.
   *
   * @param clientPort a local port that the client's process holds, to find its window by; or 0
   * @param takesCommands whether the source can run chat commands in this client
   */
  record Opened(long time, String game, int connection, int clientPort, boolean takesCommands)
      implements FeedEvent {}

  /** The client logged out or went away. Its number is not used again. */
  record Closed(long time, int connection) implements FeedEvent {}

  /** A message from the source for the player. */
  record Notice(long time, Log.Level level, String text) implements FeedEvent {}
}
