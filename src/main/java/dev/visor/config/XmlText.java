package dev.visor.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text inside one element, gathered piece by piece, and the dialect's rules for escaping. */
final class XmlText {
  private static final Pattern ENTITY =
      Pattern.compile("&(lt|gt|amp|quot|apos|#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6});");
  private static final Map<String, String> NAMED =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");
  private static final Pattern SPACE = Pattern.compile("\\s++");
  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x1F&&[^\\t\\n]]");

  // Plain text and CDATA alternate, starting with plain text.
  private final List<StringBuilder> pieces = new ArrayList<>(List.of(new StringBuilder(0)));
  private final List<String> comments = new ArrayList<>();

  void addPlain(String source, int start, int end) {
    pieces.get(pieces.size() - 1).append(source, start, end);
  }

  void addCdata(String text) {
    pieces.add(new StringBuilder(text.replace("\r\n", "\n").replace('\r', '\n')));
    pieces.add(new StringBuilder(0));
  }

  void addComment(String comment) {
    comments.add(comment);
  }

  boolean hasCdata() {
    return pieces.size() > 1;
  }

  List<String> comments() {
    return comments;
  }

  String read(boolean keepLineBreaks) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pieces.size(); i++) {
      String piece = pieces.get(i).toString();
      if (i % 2 == 1) {
        text.append(piece);
        continue;
      }
      boolean first = i == 0;
      boolean last = i == pieces.size() - 1;
      // White space goes first, so that an entity can stand for a space or a line break that stays.
      text.append(
          unescape(
              SPACE
                  .matcher(piece)
                  .replaceAll(
                      run -> {
                        if ((first && run.start() == 0) || (last && run.end() == piece.length())) {
                          return "";
                        }
                        return keepLineBreaks
                                && (run.group().contains("\n") || run.group().contains("\r"))
                            ? "\n"
                            : " ";
                      })));
    }
    return text.toString();
  }

  private static String unescape(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY
            .matcher(text)
            .replaceAll(
                entity -> {
                  String name = entity.group(1);
                  return Matcher.quoteReplacement(
                      NAMED.containsKey(name) ? NAMED.get(name) : character(name));
                });
  }

  private static String character(String reference) {
    boolean hex = Character.toLowerCase(reference.charAt(1)) == 'x';
    int code = Integer.parseInt(reference.substring(hex ? 2 : 1), hex ? 16 : 10);
    boolean valid =
        Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
    return valid ? Character.toString(code) : "&" + reference + ";";
  }

  /** Spells text so that both this reader and Windower's get it back. */
  static String escape(String text, String lineEnd) {
    // Windower squeezes white space after it has resolved entities, so only CDATA keeps it.
    boolean spaceMatters = !SPACE.matcher(text).replaceAll(" ").strip().equals(text);
    if (spaceMatters && !text.contains("]]>") && !CONTROL.matcher(text).find()) {
      return "<![CDATA[" + text.replace("\n", lineEnd) + "]]>";
    }
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean spaceWouldBeLost =
          c == ' ' && (i == 0 || i == text.length() - 1 || text.charAt(i - 1) == ' ');
      switch (c) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        default ->
            escaped.append(c < ' ' || spaceWouldBeLost ? "&#" + (int) c + ";" : String.valueOf(c));
      }
    }
    return escaped.toString();
  }
}
