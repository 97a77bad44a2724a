package dev.visor.app.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.app.Logging;
import dev.visor.base.Platform;
import dev.visor.game.Prompt;
import java.io.Console;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Optional;

/** Asks at the terminal, if the process has one. */
public final class TerminalPrompt implements Prompt {
  private static final int LONGEST_SECRET = 1024;

  @Override
  public Optional<String> line(String question) {
    return terminal().map(terminal -> terminal.readLine("%s ", question));
  }

  @Override
  public Optional<char[]> secret(String question) {
    Optional<Console> terminal = terminal();
    try {
      return terminal.isPresent()
          ? terminal.map(open -> open.readPassword("%s ", question))
          : fromInput(question);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /**
   * From a pipe, as the start window gives it, or from a terminal while the output is redirected.
   */
  private static Optional<char[]> fromInput(String question) throws IOException {
    if (Platform.WINDOWS && System.in.available() == 0) {
      return Optional.empty(); // what is typed could not be hidden
    }
    boolean typed = !Platform.WINDOWS && setEcho("-echo");
    Thread restore = new Thread(() -> setEcho("echo"));
    if (typed) {
      Runtime.getRuntime().addShutdownHook(restore);
    }
    boolean asked = typed || System.in.available() == 0;
    System.err.print(asked ? question + " " : "");
    byte[] line = new byte[LONGEST_SECRET];
    try {
      int length = 0;
      for (int next = System.in.read();
          next >= 0 && next != '\n' && next != '\r' && length < line.length;
          next = System.in.read()) {
        line[length++] = (byte) next;
      }
      char[] room = new char[length];
      CharBuffer decoded = CharBuffer.wrap(room);
      UTF_8.newDecoder().decode(ByteBuffer.wrap(line, 0, length), decoded, true);
      char[] secret = Arrays.copyOf(room, decoded.position());
      Arrays.fill(room, '\0');
      return Optional.of(secret);
    } finally {
      Arrays.fill(line, (byte) 0);
      System.err.print(asked ? System.lineSeparator() : "");
      if (typed) {
        setEcho("echo");
        Runtime.getRuntime().removeShutdownHook(restore);
      }
    }
  }

  /** False if standard input is no terminal. */
  private static boolean setEcho(String setting) {
    try {
      return new ProcessBuilder("stty", setting)
              .redirectInput(ProcessBuilder.Redirect.INHERIT)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException missing) {
      return false;
    }
  }

  @SuppressWarnings("SystemConsoleNull") // null on Java 17, and at its end on later ones
  private static Optional<Console> terminal() {
    Logging.flush();
    return Optional.ofNullable(System.console());
  }
}
