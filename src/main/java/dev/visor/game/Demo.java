package dev.visor.game;

import dev.visor.relay.Relay;

/** A relay that brings its own server and client. */
public interface Demo extends Relay {
  /** Starts the line of the chat log that names a newly entered zone. */
  String NEW_AREA = "=== Area: ";

  /** The name of the character that the stand-in client plays. */
  String character();

  /** A line that the player typed into the stand-in game. From any thread. */
  void chat(String line);
}
