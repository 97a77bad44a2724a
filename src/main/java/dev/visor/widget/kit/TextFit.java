package dev.visor.widget.kit;

import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Makes texts fit their room. It never cuts inside a character. */
public final class TextFit {
  public static final String ELLIPSIS = "…";

  private TextFit() {}

  /** At most so many characters. */
  public static String cut(String text, int characters) {
    return length(text) <= characters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, characters));
  }

  /** With an ellipsis if it is too wide, and empty if not even one character then fits. */
  public static String toWidth(String text, double room, TextStyle style, TextMetrics metrics) {
    if (metrics.width(text, style) <= room) {
      return text;
    }
    int kept = most(length(text) - 1, count -> metrics.width(ended(text, count), style) <= room);
    return kept == 0 ? "" : ended(text, kept);
  }

  /** Breaks at spaces, and inside a word such as a long path only where it must. */
  public static List<String> wrap(
      String text, float room, int mostLines, TextStyle style, TextMetrics metrics) {
    List<String> lines = new ArrayList<>();
    for (String rest = text.strip(); !rest.isEmpty(); ) {
      if (lines.size() == mostLines - 1) {
        lines.add(toWidth(rest, room, style, metrics));
        break;
      }
      int end = lineEnd(rest, room, style, metrics);
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  /** After one character at least, so that wrapping ends in any room. */
  private static int lineEnd(String text, float room, TextStyle style, TextMetrics metrics) {
    int fitting = most(length(text), count -> metrics.width(cut(text, count), style) <= room);
    int end = text.offsetByCodePoints(0, Math.max(1, fitting));
    int space = text.lastIndexOf(' ', end);
    return end < text.length() && space > end / 2 ? space : end;
  }

  private static String ended(String text, int characters) {
    return cut(text, characters).stripTrailing() + ELLIPSIS;
  }

  /** The highest count up to the limit that fits, or 0. */
  private static int most(int limit, IntPredicate fits) {
    int good = 0;
    int bad = limit + 1;
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      if (fits.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }
}
