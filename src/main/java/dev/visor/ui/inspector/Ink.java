package dev.visor.ui.inspector;

import dev.visor.base.SafeText;
import dev.visor.scene.Rgba;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiStyleVar;

/** Paints straight onto the current window, for the views that lay themselves out. */
final class Ink {
  static final Rgba PANE = new Rgba(0x0D1220FF);
  static final Rgba SELECTED = Theme.ACCENT.faded(0.25f);
  static final Rgba HOVERED = new Rgba(0xFFFFFF12);
  static final Rgba CHANGED = Theme.WARNING.faded(0.28f);

  private Ink() {}

  static void text(float x, float y, Rgba color, String text) {
    ImGui.getWindowDrawList()
        .addText(Math.round(x), Math.round(y), Theme.packed(color), Ui.glyphs(SafeText.line(text)));
  }

  /** Ends at x. */
  static void textBefore(float x, float y, Rgba color, String text) {
    text(x - ImGui.calcTextSize(text).x, y, color, text);
  }

  static void textAround(float x, float y, Rgba color, String text) {
    text(x - ImGui.calcTextSize(text).x / 2, y, color, text);
  }

  static void box(float x, float y, float width, float height, Rgba color) {
    ImGui.getWindowDrawList().addRectFilled(x, y, x + width, y + height, Theme.packed(color), 2);
  }

  /** A dark child window. A size of 0 takes what is left. */
  static void pane(Ui ui, String id, float width, float height, int flags, Runnable content) {
    ImGui.pushStyleColor(ImGuiCol.ChildBg, Theme.packed(PANE));
    ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, ui.px(8), ui.px(6));
    ImGui.beginChild(id, width, height, true, flags);
    ImGui.popStyleVar();
    ImGui.popStyleColor();
    content.run();
    ImGui.endChild();
  }

  /** No longer than a view has any use for. */
  static String brief(String text) {
    int longest = 200;
    return text.length() > longest ? text.substring(0, longest) + "…" : text;
  }
}
