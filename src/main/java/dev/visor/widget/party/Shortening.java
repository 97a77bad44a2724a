package dev.visor.widget.party;

import dev.visor.scene.TextMetrics;
import dev.visor.scene.TextStyle;

/** Cuts texts that are too long, never inside a character. */
final class Shortening {
  private static final String ELLIPSIS = "…";

  private Shortening() {}

  /** XivParty's rule, by which the result can be longer than the text. 0 is no limit. */
  static String toLength(String text, double maxChars) {
    if (maxChars <= 0 || text.codePointCount(0, text.length()) <= maxChars) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, Math.max(1, (int) maxChars - 1))) + "...";
  }

  /** Keeps at least one character. */
  static String toWidth(String text, double room, TextStyle style, TextMetrics metrics) {
    String shown = text;
    int end = text.offsetByCodePoints(text.length(), -1);
    while (end > 0 && metrics.width(shown, style) > room) {
      shown = text.substring(0, end).stripTrailing() + ELLIPSIS;
      end = text.offsetByCodePoints(end, -1);
    }
    return shown;
  }
}
