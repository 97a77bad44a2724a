package dev.visor.addon.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Turns Windower's Lua into standard Lua. Windower lets a literal be indexed or called, as in
 * {@code '%d':format(n)}; this puts such literals in parentheses. No line moves, and text that is
 * not Lua passes through for the compiler to refuse. Used once.
 */
final class WindowerSyntax {
  private static final Set<String> KEYWORDS =
      Set.of(
          "and",
          "break",
          "do",
          "else",
          "elseif",
          "end",
          "for",
          "function",
          "if",
          "in",
          "local",
          "not",
          "or",
          "repeat",
          "return",
          "then",
          "until",
          "while");
  private static final Set<String> CONSTANTS = Set.of("true", "false", "nil");

  /** A block or table that is not a value to index: a statement, or the argument of a call. */
  private static final int NO_LITERAL = -1;

  private record Insertion(int at, String text) {}

  private final String source;
  private final List<Insertion> insertions = new ArrayList<>();
  private final Deque<Integer> open = new ArrayDeque<>();
  private int at;

  /** Whether a string or table here would be the argument of a call. */
  private boolean callable;

  private boolean afterValue;

  private WindowerSyntax(String source) {
    this.source = source;
  }

  static byte[] toStandard(byte[] code) {
    WindowerSyntax syntax = new WindowerSyntax(new String(code, ISO_8859_1));
    syntax.scan();
    syntax.insertions.sort(Comparator.comparingInt(Insertion::at));
    StringBuilder result = new StringBuilder();
    int from = 0;
    for (Insertion insertion : syntax.insertions) {
      result.append(syntax.source, from, insertion.at).append(insertion.text);
      from = insertion.at;
    }
    return result
        .append(syntax.source, from, syntax.source.length())
        .toString()
        .getBytes(ISO_8859_1);
  }

  private void scan() {
    for (at = nextToken(0); at < source.length(); at = nextToken(at)) {
      int start = at;
      char first = charAt(at);
      if (isString(at)) {
        at = endOfString(at);
        closeValue(callable ? NO_LITERAL : start, callable);
      } else if (isDigit(first) || (first == '.' && isDigit(charAt(at + 1)))) {
        skipNumber();
        closeValue(start, false);
      } else if (isWord(first)) {
        word();
      } else {
        symbol(first);
      }
    }
  }

  private void word() {
    int start = at;
    while (isWord(charAt(at))) {
      at++;
    }
    String word = source.substring(start, at);
    if (CONSTANTS.contains(word)) {
      closeValue(start, false);
    } else if (word.equals("end")) {
      closeValue(open.isEmpty() ? NO_LITERAL : open.pop(), false);
    } else {
      if (word.equals("function") || word.equals("do") || word.equals("if")) {
        open.push(word.equals("function") && charAt(nextToken(at)) == '(' ? start : NO_LITERAL);
      }
      callable = !KEYWORDS.contains(word);
      afterValue = callable;
    }
  }

  private void symbol(char symbol) {
    int start = at++;
    if (symbol == '}') {
      int opener = open.isEmpty() ? NO_LITERAL : open.pop();
      closeValue(opener, opener == NO_LITERAL);
    } else if (symbol == '+' && !afterValue && isString(nextToken(at))) {
      // Windower's unary plus, which its libraries define for strings.
      insertions.add(new Insertion(start, "getmetatable('').__unp(--[["));
      insertions.add(new Insertion(at, "]]"));
      at = endOfString(nextToken(at));
      insertions.add(new Insertion(at, ")"));
      closeValue(NO_LITERAL, true);
    } else if (symbol == '+' && !afterValue) {
      insertions.add(new Insertion(start, " --[["));
      insertions.add(new Insertion(at, "]]"));
    } else {
      if (symbol == '{') {
        open.push(callable ? NO_LITERAL : start);
      }
      while (symbol == '.' && charAt(at) == '.') {
        at++;
      }
      callable = symbol == ')' || symbol == ']';
      afterValue = callable || source.startsWith("...", start);
    }
  }

  private void closeValue(int literalStart, boolean endsCall) {
    if (literalStart != NO_LITERAL && suffixFollows()) {
      insertions.add(new Insertion(literalStart, "("));
      insertions.add(new Insertion(at, ")"));
    }
    callable = endsCall;
    afterValue = true;
  }

  private boolean suffixFollows() {
    int next = nextToken(at);
    return switch (charAt(next)) {
      case ':' -> true;
      case '.' -> charAt(next + 1) != '.' && !isDigit(charAt(next + 1));
      case '[' -> !isString(next);
      // On a new line it starts a statement.
      case '(' -> source.substring(at, next).lines().count() <= 1 && charAt(next - 1) != '\n';
      default -> false;
    };
  }

  private void skipNumber() {
    boolean hex = source.regionMatches(true, at, "0x", 0, 2);
    while (isWord(charAt(at))
        || charAt(at) == '.'
        || (!hex
            && (charAt(at) == '-' || charAt(at) == '+')
            && Character.toLowerCase(charAt(at - 1)) == 'e')) {
      at++;
    }
  }

  /** Past white space and comments. */
  private int nextToken(int from) {
    int i = from;
    while (i < source.length()) {
      if (Character.isWhitespace(charAt(i))) {
        i++;
      } else if (!source.startsWith("--", i)) {
        break;
      } else if (bracketLevel(i + 2) >= 0) {
        i = endOfString(i + 2);
      } else {
        while (i < source.length() && charAt(i) != '\n' && charAt(i) != '\r') {
          i++;
        }
      }
    }
    return i;
  }

  private boolean isString(int start) {
    return charAt(start) == '"' || charAt(start) == '\'' || bracketLevel(start) >= 0;
  }

  private int endOfString(int start) {
    int level = bracketLevel(start);
    if (level >= 0) {
      int closer = source.indexOf("]" + "=".repeat(level) + "]", start + level + 2);
      return closer < 0 ? source.length() : closer + level + 2;
    }
    int i = start + 1;
    while (i < source.length() && charAt(i) != charAt(start)) {
      i += charAt(i) == '\\' ? 2 : 1;
    }
    return Math.min(i + 1, source.length());
  }

  /** How many equals signs the long bracket here has, or -1 if there is none. */
  private int bracketLevel(int start) {
    if (charAt(start) != '[') {
      return -1;
    }
    int level = 0;
    while (charAt(start + 1 + level) == '=') {
      level++;
    }
    return charAt(start + 1 + level) == '[' ? level : -1;
  }

  private char charAt(int index) {
    return index < source.length() ? source.charAt(index) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWord(char c) {
    return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
  }
}
