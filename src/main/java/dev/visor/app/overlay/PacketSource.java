package dev.visor.app.overlay;

import com.google.gson.JsonObject;
import dev.visor.command.Command;
import dev.visor.input.GameChat;
import java.util.List;

/** What an overlay knows of the place that its packets come from. */
interface PacketSource {
  /** The present, as the packets count it. */
  long now();

  /** Whether a game is connected to it, through a relay or a bridge. */
  default boolean isLive() {
    return false;
  }

  /** What {@code visor ctl status} prints. May take a moment. */
  JsonObject status();

  /** The way into a connection that takes commands. */
  GameChat chat(int connection);

  /** Commands for the overlay's registry. */
  List<Command> commands();
}
