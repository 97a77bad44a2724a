package dev.visor.firstrun;

import dev.visor.base.VisorException;
import dev.visor.game.GameOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One way to start Visor. It has no place for a password.
 *
 * @param loader the program to launch once the relay is up; empty for none
 * @param options those of {@code visor run}, by their names with dashes; "true" for a switch
 */
public record Profile(
    String name,
    String game,
    boolean bridge,
    String server,
    String loader,
    Map<String, String> options) {
  static final GameOption LISTEN =
      new GameOption("--listen", "ADDR", "the relay's address, if it is not 127.0.0.1.", false);
  static final GameOption WINDOW =
      new GameOption("--window", "TITLE", "the game window's title, if it is not found.", false);

  static Profile blank(String game) {
    return new Profile("", game, false, "", "", Map.of());
  }

  /** The address at which the game finds the relay. */
  public String listen() {
    return options.getOrDefault(LISTEN.name(), "127.0.0.1");
  }

  /** Its name, or else what it connects to. */
  String label() {
    if (!name.isEmpty()) {
      return name;
    }
    return bridge ? "Bridge" : server;
  }

  /** Throws a {@link VisorException} if something is missing. */
  List<String> runArguments(GameChoice choice) {
    List<String> arguments = new ArrayList<>(List.of("run", "--game", game));
    if (bridge) {
      arguments.add("--bridge");
    } else if (server.matches("[\\p{L}\\p{N}_.:\\[\\]-]+")) {
      arguments.add("--server=" + server);
    } else {
      throw new VisorException("Type your server's address alone, such as login.example.org.");
    }
    for (GameOption option : choice.optionsFor(bridge)) {
      String value = options.get(option.name());
      if (value != null) {
        arguments.add(option.valueLabel().isEmpty() ? option.name() : option.name() + "=" + value);
      }
    }
    return arguments;
  }
}
