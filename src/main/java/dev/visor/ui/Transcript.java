package dev.visor.ui;

import imgui.ImGui;
import imgui.flag.ImGuiCol;

/** A dark, scrolling pane of lines that follows its end unless the user has scrolled back. */
public final class Transcript {
  private Transcript() {}

  /**
   * Draws the pane and its lines.
   *
   * @param footer the height to leave free below it
   * @param follow whether to go to the end in any case
   */
  public static void draw(Ui ui, float footer, boolean follow, Runnable lines) {
    ImGui.pushStyleColor(ImGuiCol.ChildBg, Theme.packed(Theme.SIDE));
    ImGui.beginChild("transcript", 0, -footer, true);
    ImGui.popStyleColor();
    lines.run();
    if (follow || ImGui.getScrollY() >= ImGui.getScrollMaxY()) {
      ImGui.setScrollHereY(1);
      // The scrolling takes effect a frame later.
      if (ImGui.getCursorPosY() > ImGui.getScrollY() + ImGui.getWindowHeight()) {
        ui.redrawIn(0);
      }
    }
    ImGui.endChild();
  }
}
