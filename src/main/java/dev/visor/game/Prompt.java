package dev.visor.game;

import java.util.Optional;

/** Asks the user at the terminal. An answer is empty where there is nobody to ask. */
public interface Prompt {
  Optional<String> line(String question);

  /**
   * What is typed is not shown; without a terminal it is a line of standard input. The caller wipes
   * the array.
   */
  Optional<char[]> secret(String question);
}
