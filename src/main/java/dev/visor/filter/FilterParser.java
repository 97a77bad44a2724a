package dev.visor.filter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a filter: terms that must all hold, with {@code or}, {@code not} and brackets. */
final class FilterParser {
  private static final int LONGEST = 2000;
  private static final int DEEPEST = 50;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(\"[^\"]*+\"|[=!<>]=|&&|\\|\\||[=<>~:!(),]|[^\\s\"=<>~:!(),&|]++)\\s*+");
  private static final Set<String> OPERATORS =
      Set.of("=", "==", "!=", "<", "<=", ">", ">=", "~", ":");

  private final Deque<String> tokens = new ArrayDeque<>();

  private FilterParser() {}

  static Filter parse(String text) {
    if (text.length() > LONGEST) {
      throw Terms.mistake("is longer than " + LONGEST + " characters");
    }
    FilterParser parser = new FilterParser();
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt()) {
        throw Terms.mistake(
            text.charAt(at) == '"'
                ? "has a quote that is not closed"
                : "has a stray " + text.charAt(at));
      }
      parser.tokens.add(token.group(1));
    }
    Filter filter = parser.either(0);
    if (!parser.tokens.isEmpty()) {
      throw Terms.mistake("closes a bracket that is not open");
    }
    return filter;
  }

  private Filter either(int depth) {
    Filter first = both(depth);
    if (!skip("or") && !skip("||")) {
      return first;
    }
    Filter second = either(depth);
    return row -> first.matches(row) || second.matches(row);
  }

  private Filter both(int depth) {
    Filter first = single(depth);
    boolean joined = skip("and") || skip("&&");
    if (!joined && (tokens.isEmpty() || sees("or") || sees("||") || sees(")"))) {
      return first;
    }
    Filter second = both(depth);
    return row -> first.matches(row) && second.matches(row);
  }

  private Filter single(int depth) {
    if (depth > DEEPEST) {
      throw Terms.mistake("is nested more than " + DEEPEST + " deep");
    }
    if (skip("not") || skip("!")) {
      Filter opposite = single(depth + 1);
      return row -> !opposite.matches(row);
    }
    if (skip("(")) {
      Filter inner = either(depth + 1);
      if (!skip(")")) {
        throw Terms.mistake("has a bracket that is not closed");
      }
      return inner;
    }
    boolean quoted = !tokens.isEmpty() && tokens.element().startsWith("\"");
    List<String> words = words();
    if (words.size() == 1 && !tokens.isEmpty() && OPERATORS.contains(tokens.element())) {
      return Terms.comparison(words.get(0), tokens.remove(), words());
    }
    return Terms.any(words, quoted ? Terms::text : Terms::word);
  }

  /** One or more, with commas between them. */
  private List<String> words() {
    List<String> words = new ArrayList<>();
    do {
      String word = tokens.poll();
      if (word == null) {
        throw Terms.mistake("ends too early");
      }
      if (OPERATORS.contains(word) || word.matches("[()!,]|&&|\\|\\|")) {
        throw Terms.mistake("lacks a word before " + word);
      }
      words.add(word.replace("\"", ""));
    } while (skip(","));
    return words;
  }

  private boolean sees(String token) {
    return token.equalsIgnoreCase(tokens.peek());
  }

  private boolean skip(String token) {
    return sees(token) && tokens.poll() != null;
  }
}
