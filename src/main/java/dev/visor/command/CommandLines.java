package dev.visor.command;

import dev.visor.base.VisorException;
import java.util.ArrayList;
import java.util.List;

/** Splits what the user typed into words. */
public final class CommandLines {
  private CommandLines() {}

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
