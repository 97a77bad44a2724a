package dev.visor.game.ffxi.logs;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A line of up to sixteen bytes.
 *
 * @param number its place in the packet, from 0
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record HexRow(int number, byte[] bytes) {
  static final int WIDTH = 16;

  private static final int CELL = 3;
  private static final int LONGEST_NUMBER = 2;
  private static final String PACKETEER_INDENT = "    ";

  static boolean isRuler(String line) {
    return line.contains("|  0  1  2  3  4  5  6  7  8  9  A  B  C  D  E  F");
  }

  /** PacketViewer's: the number, a bar, the cells. The text after them can look like anything. */
  static @Nullable HexRow numbered(String line) {
    int bar = line.indexOf('|');
    String number = bar < 0 ? "" : line.substring(0, bar).strip();
    if (number.isEmpty()
        || number.length() > LONGEST_NUMBER
        || !number.chars().allMatch(HexFormat::isHexDigit)) {
      return null;
    }
    return new HexRow(HexFormat.fromHexDigits(number), cells(line, bar + 2));
  }

  /** Packeteer's: the cells alone. */
  static @Nullable HexRow indented(String line, int number) {
    byte[] bytes = cells(line, PACKETEER_INDENT.length());
    return line.startsWith(PACKETEER_INDENT) && bytes.length > 0 ? new HexRow(number, bytes) : null;
  }

  private static byte[] cells(String line, int start) {
    byte[] bytes = new byte[WIDTH];
    int count = 0;
    for (int at = start; count < WIDTH && isCell(line, at); at += CELL) {
      bytes[count++] = (byte) HexFormat.fromHexDigits(line, at, at + 2);
    }
    return Arrays.copyOf(bytes, count);
  }

  private static boolean isCell(String line, int at) {
    return at + 2 <= line.length()
        && line.charAt(at - 1) == ' '
        && HexFormat.isHexDigit(line.charAt(at))
        && HexFormat.isHexDigit(line.charAt(at + 1));
  }
}
