package dev.visor.ui.inspector;

import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import imgui.ImGui;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.function.IntFunction;

/** Bytes in rows of sixteen, with their letters. Only the rows in view are drawn. */
final class HexView {
  static final int NOWHERE = -1;
  private static final int COLUMNS = 16;
  private static final int LINE = 20;
  private static final float GUTTER = 48;
  private static final float CELL = 26;
  private static final float LETTER = 11;
  private static final float LETTERS_AT = GUTTER + COLUMNS * CELL + 12;
  static final float WIDTH = LETTERS_AT + COLUMNS * LETTER;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private HexView() {}

  /**
   * Returns the offset of the byte under the mouse, or {@link #NOWHERE}.
   *
   * @param behind the colour behind the byte at an offset
   * @param reveal an offset to scroll to, or {@link #NOWHERE}
   */
  static int draw(Ui ui, byte[] bytes, IntFunction<Rgba> behind, int reveal) {
    float x = ImGui.getCursorScreenPosX();
    float y = ImGui.getCursorScreenPosY();
    float line = ui.px(LINE);
    int rows = (bytes.length + COLUMNS - 1) / COLUMNS;
    int first = Math.max(0, (int) ((ImGui.getWindowPosY() - y) / line));
    int last = Math.min(rows, first + (int) (ImGui.getWindowHeight() / line) + 2);
    int wanted = reveal / COLUMNS;
    if (reveal != NOWHERE && (wanted <= first || wanted >= last - 2)) {
      ImGui.setScrollY(ImGui.getCursorPosY() + (wanted - 1) * line);
    }
    ImGui.dummy(ui.px(WIDTH), Math.max(1, rows * line));
    boolean inside = ImGui.isItemHovered();
    int hovered = NOWHERE;
    for (int at = first * COLUMNS; at < Math.min(bytes.length, last * COLUMNS); at++) {
      int row = at / COLUMNS;
      Rect cell =
          new Rect(
              x + ui.px(GUTTER) + at % COLUMNS * ui.px(CELL), y + row * line, ui.px(CELL), line);
      Rect letter =
          new Rect(
              x + ui.px(LETTERS_AT) + at % COLUMNS * ui.px(LETTER), cell.y(), ui.px(LETTER), line);
      if (at % COLUMNS == 0) {
        Ink.text(x, cell.y() + 1, Theme.DIM, String.format("%04X", at));
      }
      boolean printable = bytes[at] >= ' ' && bytes[at] <= '~';
      paint(
          cell,
          behind.apply(at),
          bytes[at] == 0 ? Theme.DIM.faded(0.6f) : Theme.TEXT,
          HEX.toHexDigits(bytes[at]));
      paint(
          letter,
          behind.apply(at),
          printable ? Theme.TEXT : Theme.DIM.faded(0.6f),
          printable ? Character.toString(bytes[at]) : "·");
      Point mouse = new Point(ImGui.getMousePosX(), ImGui.getMousePosY());
      hovered = inside && (cell.contains(mouse) || letter.contains(mouse)) ? at : hovered;
    }
    return hovered;
  }

  private static void paint(Rect area, Rgba behind, Rgba color, String text) {
    Ink.box(area.x(), area.y(), area.width(), area.height(), behind);
    Ink.textAround(area.x() + area.width() / 2, area.y() + 1, color, text);
  }

  /** The bytes from an offset on, read as each kind of number. */
  static String readings(byte[] bytes, int at) {
    ByteBuffer numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int left = bytes.length - at;
    return String.format("At 0x%X:  u8 ", at)
        + (bytes[at] & 0xFF)
        + (left < Short.BYTES ? "" : ",  u16 " + (int) numbers.getChar(at))
        + (left < Integer.BYTES
            ? ""
            : ",  u32 "
                + Integer.toUnsignedString(numbers.getInt(at))
                + "\nfloat "
                + numbers.getFloat(at));
  }
}
