package dev.visor.game.ffxi.decode.fields;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.visor.base.SafeText;
import dev.visor.game.ffxi.names.Phrases;
import java.nio.charset.Charset;
import java.util.List;

/** The game's text: Shift-JIS with auto-translate phrases, element symbols and colour codes. */
public final class GameText {
  /** ASCII on a Java runtime that lacks the Japanese code page. */
  public static final Charset CHARSET =
      Charset.isSupported("windows-31j") ? Charset.forName("windows-31j") : US_ASCII;

  private static final int PHRASE = 0xFD;
  private static final int PHRASE_SIZE = 6;
  private static final int DICTIONARY = 2;
  private static final int KEY_ITEM = 0x13;
  private static final int SYMBOL = 0xEF;
  private static final int FIRST_SYMBOL = 0x1F;
  private static final List<String> SYMBOLS =
      List.of(
          "[Fire]",
          "[Ice]",
          "[Wind]",
          "[Earth]",
          "[Lightning]",
          "[Water]",
          "[Light]",
          "[Dark]",
          "{",
          "}");
  private static final int COLOUR = 0x1E;
  private static final int SECOND_COLOUR = 0x1F;
  private static final int LINE_BREAK = 0x07;

  private GameText() {}

  /** One safe line. Phrases stand in braces. */
  public static String decode(byte[] bytes, int from, int to) {
    StringBuilder text = new StringBuilder();
    int i = from;
    while (i < to && bytes[i] != 0) {
      int first = Byte.toUnsignedInt(bytes[i]);
      int second = i + 1 < to ? Byte.toUnsignedInt(bytes[i + 1]) : 0;
      if (first == PHRASE && i + PHRASE_SIZE <= to && bytes[i + PHRASE_SIZE - 1] == (byte) PHRASE) {
        int id = Byte.toUnsignedInt(bytes[i + 3]) << Byte.SIZE | Byte.toUnsignedInt(bytes[i + 4]);
        text.append('{').append(phrase(second, id)).append('}');
        i += PHRASE_SIZE;
      } else if (first == SYMBOL
          && second >= FIRST_SYMBOL
          && second < FIRST_SYMBOL + SYMBOLS.size()) {
        text.append(SYMBOLS.get(second - FIRST_SYMBOL));
        i += 2;
      } else if (first == COLOUR || first == SECOND_COLOUR) {
        i += 2;
      } else {
        int size = startsPair(first) && second != 0 ? 2 : 1;
        text.append(first == LINE_BREAK ? " " : new String(bytes, i, size, CHARSET));
        i += size;
      }
    }
    return SafeText.line(text.toString());
  }

  private static boolean startsPair(int first) {
    return (first >= 0x81 && first <= 0x9F) || (first >= 0xE0 && first <= 0xFC);
  }

  private static String phrase(int type, int id) {
    if (type != DICTIONARY) {
      return type >= KEY_ITEM ? "key item" : "item";
    }
    String known = Phrases.text(id);
    return known != null ? known : "phrase " + id;
  }
}
