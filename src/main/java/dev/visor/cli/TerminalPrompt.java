package dev.visor.cli;

import dev.visor.game.Prompt;
import java.io.Console;
import java.util.Optional;

/** Asks at the terminal, if the process has one. */
final class TerminalPrompt implements Prompt {
  @Override
  public Optional<String> line(String question) {
    return terminal().map(terminal -> terminal.readLine("%s ", question));
  }

  @Override
  public Optional<char[]> secret(String question) {
    return terminal().map(terminal -> terminal.readPassword("%s ", question));
  }

  @SuppressWarnings("SystemConsoleNull") // null on Java 17, and at its end on later ones
  private static Optional<Console> terminal() {
    Logging.flush();
    return Optional.ofNullable(System.console());
  }
}
