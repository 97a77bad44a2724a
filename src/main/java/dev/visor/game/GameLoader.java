package dev.visor.game;

import java.util.List;
import java.util.Map;

/** The program that starts a game and tells it where its server is. */
public interface GameLoader {
  String name();

  /**
   * Those that point it at the relay, in pairs of an option and its value.
   *
   * @param options those of {@code visor run}, by their names with dashes
   */
  List<String> arguments(String listen, Map<String, String> options);
}
