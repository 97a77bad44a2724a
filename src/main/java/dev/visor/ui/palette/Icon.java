package dev.visor.ui.palette;

import dev.visor.ui.Ui;
import imgui.ImGui;

/** Font Awesome's symbols on these pages. */
enum Icon {
  LEFT(0xF060),
  RIGHT(0xF061),
  UP(0xF062),
  DOWN(0xF063),
  REMOVE(0xF00D),
  TRASH(0xF1F8),
  COPY(0xF0C5),
  PASTE(0xF0EA),
  MOVE(0xF0B2),
  PEN(0xF304),
  LAYERS(0xF5FD),
  GRID(0xF00A);

  private final int codePoint;

  Icon(int codePoint) {
    this.codePoint = codePoint;
  }

  String text() {
    return Ui.glyphs(Character.toString(codePoint));
  }

  /** Draws a button that shows only the symbol, and says whether it was pressed. */
  boolean button(Ui ui, String meaning, boolean enabled) {
    ImGui.beginDisabled(!enabled);
    boolean pressed = ImGui.button(text() + "##" + meaning, ui.px(38), 0);
    ImGui.endDisabled();
    ui.tooltip(meaning);
    return pressed;
  }
}
