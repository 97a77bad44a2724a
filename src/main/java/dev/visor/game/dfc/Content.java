package dev.visor.game.dfc;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a packet says, read no further than is known. */
record Content(String text) {
  /** The exits whose places are known, after the constant that leads their field. */
  private static final List<String> EXITS = List.of("north", "south", "east", "west");

  private static final Charset CODE_PAGE = Charset.forName("windows-1252");
  private static final Pattern COLOURS = Pattern.compile("\\x01[0-5]");
  private static final Pattern AMOUNT = Pattern.compile("(-?[0-9]{1,9})(?: */ *([0-9]{1,9}))?");
  private static final Pattern ROOM =
      Pattern.compile("([0-9]{1,9}) 1([01]{4,32})(?: .*)?", Pattern.DOTALL);

  record Amount(int current, @Nullable Integer max) {}

  record Place(String id, List<String> exits) {}

  static Content of(Code code, byte[] packet) {
    int marks = code.isBoundary() && packet.length >= 2 * Code.MARK_SIZE ? Code.MARK_SIZE : 0;
    String marked = new String(packet, marks, packet.length - 2 * marks, CODE_PAGE);
    return new Content(COLOURS.matcher(marked).replaceAll("").strip());
  }

  /** Null unless the content is one decimal number, or two around a slash. */
  @Nullable Amount amount() {
    Matcher amount = AMOUNT.matcher(text);
    return amount.matches()
        ? new Amount(
            Integer.parseInt(amount.group(1)),
            amount.group(2) == null ? null : Integer.valueOf(amount.group(2)))
        : null;
  }

  @Nullable Place place() {
    Matcher room = ROOM.matcher(text);
    if (!room.matches()) {
      return null;
    }
    String flags = room.group(2);
    return new Place(
        room.group(1),
        IntStream.range(0, flags.length())
            .filter(i -> flags.charAt(i) == '1')
            .mapToObj(i -> i < EXITS.size() ? EXITS.get(i) : "exit " + (i + 1))
            .toList());
  }

  /** The number if it is one, and else the text. */
  Object value() {
    Amount amount = amount();
    return amount != null && amount.max() == null ? (Object) Long.valueOf(amount.current()) : text;
  }
}
