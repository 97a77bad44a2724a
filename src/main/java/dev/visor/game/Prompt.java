package dev.visor.game;

import java.util.Optional;

/** Asks the user at the terminal. Every answer is empty where there is no terminal. */
public interface Prompt {
  Optional<String> line(String question);

  /** What is typed is not shown. The caller wipes the array. */
  Optional<char[]> secret(String question);
}
