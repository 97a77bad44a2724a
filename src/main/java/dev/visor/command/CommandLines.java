package dev.visor.command;

import dev.visor.base.VisorException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits what the user typed into words. */
public final class CommandLines {
  private CommandLines() {}

  /** Reads the arguments of a command that switches something: on, off, or none to flip it. */
  public static boolean toggle(String command, List<String> words, boolean current) {
    return switch (String.join(" ", words).toLowerCase(Locale.ROOT)) {
      case "" -> !current;
      case "on" -> true;
      case "off" -> false;
      default -> throw new VisorException("Usage: " + command + " [on|off]");
    };
  }

  /** Splits at white space. Double quotes keep a phrase together. */
  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    boolean started = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        quoted = !quoted;
        started = true;
      } else if (quoted || !Character.isWhitespace(c)) {
        word.append(c);
        started = true;
      } else if (started) {
        words.add(word.toString());
        word.setLength(0);
        started = false;
      }
    }
    if (quoted) {
      throw new VisorException("A double quote is not closed in: " + line);
    }
    if (started) {
      words.add(word.toString());
    }
    return List.copyOf(words);
  }
}
