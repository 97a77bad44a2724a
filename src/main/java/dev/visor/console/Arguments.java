package dev.visor.console;

import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.packet.Direction;
import dev.visor.protocol.Literals;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command's arguments, taken one by one. What is missing or left over gets the usage. */
final class Arguments {
  private final Verb verb;
  private final Deque<String> left = new ArrayDeque<>();
  private final List<String> all;

  Arguments(Verb verb, List<String> words) {
    this.verb = verb;
    all = words;
    left.addAll(words);
  }

  List<String> all() {
    return all;
  }

  boolean isEmpty() {
    return left.isEmpty();
  }

  /** Takes the next if it is one of these, in any letter case. */
  boolean skip(String... choices) {
    return Arrays.stream(choices).anyMatch(choice -> choice.equalsIgnoreCase(left.peek()))
        && left.poll() != null;
  }

  String next() {
    if (left.isEmpty()) {
      throw misuse();
    }
    return left.remove();
  }

  /** A word, or a vector that was typed with spaces in it. */
  String value() {
    StringBuilder value = new StringBuilder(next());
    while (value.indexOf("{") == 0
        && value.charAt(value.length() - 1) != '}'
        && left.stream().anyMatch(word -> word.endsWith("}"))) {
      value.append(' ').append(next());
    }
    return value.toString();
  }

  /** All that is left, which may be nothing. */
  String rest() {
    String rest = String.join(" ", left);
    left.clear();
    return rest;
  }

  int number(String what, int most) {
    String word = next();
    Long number = Literals.whole(word);
    if (number == null || number < 1 || number > most) {
      throw new VisorException(
          what + " is a number from 1 to " + most + ", not " + Problem.quote(word) + ".");
    }
    return number.intValue();
  }

  @Nullable Direction direction() {
    if (skip("incoming", "in")) {
      return Direction.TO_CLIENT;
    }
    return skip("outgoing", "out") ? Direction.TO_SERVER : null;
  }

  void end() {
    if (!left.isEmpty()) {
      throw misuse();
    }
  }

  VisorException misuse() {
    return new VisorException("Usage: " + verb.usage());
  }
}
