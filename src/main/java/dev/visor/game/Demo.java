package dev.visor.game;

import dev.visor.relay.Relay;

/** A relay that brings its own server and client. */
public interface Demo extends Relay {
  /** A line that the player typed into the stand-in game. From any thread. */
  void chat(String line);
}
