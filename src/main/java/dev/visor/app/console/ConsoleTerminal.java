package dev.visor.app.console;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.console.Scrollback;
import java.io.IOException;
import java.util.List;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jspecify.annotations.Nullable;

/**
 * The console at a terminal: line editing, history and completion, with the log above the prompt.
 */
public final class ConsoleTerminal {
  private ConsoleTerminal() {}

  public static int run(ConsoleSession session, Home home) throws IOException {
    try (Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).build()) {
      DefaultParser parser = new DefaultParser();
      parser.setEscapeChars(null); // a backslash belongs to a path
      parser.setQuoteChars(new char[] {'"'});
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .appName("visor")
              .parser(parser)
              .completer((unused, line, candidates) -> complete(session, line, candidates))
              .variable(LineReader.HISTORY_FILE, home.root().resolve("console.history"))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.CASE_INSENSITIVE, true)
              .option(LineReader.Option.INSERT_TAB, false)
              .build();
      // Some terminals keep to these codes for Up and Down, whatever they are asked for.
      KeyMap<Binding> keys = requireNonNull(reader.getKeyMaps().get(LineReader.MAIN));
      keys.bind(new Reference(LineReader.UP_LINE_OR_SEARCH), "\033[A");
      keys.bind(new Reference(LineReader.DOWN_LINE_OR_SEARCH), "\033[B");
      reader.printAbove("Visor's packet console. Try: log outgoing, or help. Leave with exit.");
      session.mirror(entry -> print(reader, entry.style(), entry.text()));
      for (String line = read(reader);
          line != null && !ConsoleSession.leaves(line);
          line = read(reader)) {
        for (String pasted : line.lines().toList()) {
          run(session, reader, pasted);
        }
      }
    }
    return 0;
  }

  private static void run(ConsoleSession session, LineReader reader, String line) {
    try {
      print(reader, Scrollback.Style.REPLY, session.run(line));
    } catch (VisorException refusal) {
      print(reader, Scrollback.Style.ERROR, String.valueOf(refusal.getMessage()));
    }
  }

  /** Ctrl+C drops the line, or on an empty one leaves, as does Ctrl+D. */
  private static @Nullable String read(LineReader reader) {
    try {
      return reader.readLine("> ");
    } catch (UserInterruptException dropped) {
      return dropped.getPartialLine().isEmpty() ? null : "";
    } catch (EndOfFileException left) {
      return null;
    }
  }

  private static void complete(
      ConsoleSession session, ParsedLine line, List<Candidate> candidates) {
    try {
      session
          .completions(line.words().subList(0, line.wordIndex()), line.word())
          .forEach(word -> candidates.add(new Candidate(word)));
    } catch (VisorException ended) {
      // The mirror has said so.
    }
  }

  private static void print(LineReader reader, Scrollback.Style style, String text) {
    AttributedStyle look =
        switch (style) {
          case COMMAND -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
          case ERROR -> AttributedStyle.DEFAULT.foreground(AttributedStyle.RED);
          case REPLY, PACKET -> AttributedStyle.DEFAULT;
        };
    if (!text.isEmpty()) {
      reader.printAbove(new AttributedString(ConsoleSession.safe(text), look));
    }
  }
}
