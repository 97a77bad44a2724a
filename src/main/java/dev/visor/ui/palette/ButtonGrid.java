package dev.visor.ui.palette;

import dev.visor.scene.Rgba;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import dev.visor.widget.palette.files.Bar;
import dev.visor.widget.palette.files.Button;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Bars as rows of buttons that can be clicked, and dragged onto one another. */
final class ButtonGrid {
  private static final String PAYLOAD = "macro button";
  private static final int MOST_PER_ROW = 10;
  private static final float GAP = 4;
  private static final float HEIGHT = 46;
  private static final float LEAST_SHRINK = 0.8f;
  private static final Rgba FILLED = new Rgba(0x28334EFF);
  private static final Rgba SELECTED = new Rgba(0x286498FF);

  interface Listener {
    void select(Place place);

    void swap(Place first, Place second);
  }

  private @Nullable Place dragged;

  /** Draws the bars from the top down. */
  void draw(Ui ui, List<Bar> bars, int columns, @Nullable Place selected, Listener listener) {
    int perRow = Math.min(columns, MOST_PER_ROW);
    float gap = ui.px(GAP);
    float width = (int) ((ImGui.getContentRegionAvailX() + gap) / MOST_PER_ROW - gap);
    for (int row = 0; row < bars.size(); row++) {
      Bar bar = bars.get(row);
      ImGui.pushID(row);
      if (bar.problem().isEmpty()) {
        ui.dim(bar.name());
      } else {
        ui.text(bar.problem(), Theme.WARNING);
      }
      ImGui.setCursorPosY(ImGui.getCursorPosY() - gap);
      for (int number = 1; number <= columns; number++) {
        if ((number - 1) % perRow != 0) {
          ImGui.sameLine(0, gap);
        }
        Place place = new Place(bar.name(), number);
        cell(ui, place, bar.button(number), Math.max(1, width), place.equals(selected), listener);
      }
      ImGui.popID();
    }
  }

  private void cell(
      Ui ui, Place place, Button button, float width, boolean selected, Listener listener) {
    boolean blank = button.equals(Button.BLANK);
    Rgba fill = selected ? SELECTED : blank ? FILLED.faded(0.35f) : FILLED;
    ImGui.pushStyleColor(ImGuiCol.Button, Theme.packed(fill));
    if (ImGui.button("##" + place.number(), width, ui.px(HEIGHT))) {
      listener.select(place);
    }
    ImGui.popStyleColor();
    if (blank) {
      label(List.of("+"), Theme.DIM);
    } else if (button.label(false).isEmpty()) {
      label(List.of(Ui.plain(button.action())), Theme.DIM);
    } else {
      label(
          Stream.of(button.text1(), button.text2())
              .filter(line -> !line.isEmpty())
              .map(Ui::plain)
              .toList(),
          Theme.TEXT);
    }
    if (!blank && ImGui.beginDragDropSource()) {
      dragged = place;
      ImGui.setDragDropPayload(PAYLOAD, PAYLOAD);
      ImGui.textUnformatted(Ui.plain(button.label(false)));
      ImGui.endDragDropSource();
    }
    if (ImGui.beginDragDropTarget()) {
      ImGui.pushStyleColor(ImGuiCol.DragDropTarget, Theme.packed(Theme.ACCENT));
      if (ImGui.acceptDragDropPayload(PAYLOAD) != null && dragged != null) {
        listener.swap(dragged, place);
      }
      ImGui.popStyleColor();
      ImGui.endDragDropTarget();
    }
  }

  /** Centres each line on the last item. What is too long shrinks, and is then cut off. */
  private static void label(List<String> lines, Rgba color) {
    float left = ImGui.getItemRectMinX() + 2;
    float right = ImGui.getItemRectMaxX() - 2;
    float top = ImGui.getItemRectMinY();
    float bottom = ImGui.getItemRectMaxY();
    float pitch = ImGui.getTextLineHeight();
    float y = Math.round((top + bottom - lines.size() * pitch) / 2);
    ImDrawList canvas = ImGui.getWindowDrawList();
    canvas.pushClipRect(left, top, right, bottom, true);
    for (String line : lines) {
      float width = ImGui.calcTextSize(line).x;
      float shrink = Math.max(LEAST_SHRINK, Math.min(1, (right - left) / width));
      int size = (int) (ImGui.getFontSize() * shrink);
      float x = Math.max(left, Math.round((left + right - width * size / ImGui.getFontSize()) / 2));
      canvas.addText(ImGui.getFont(), size, x, y + (pitch - size) / 2, Theme.packed(color), line);
      y += pitch;
    }
    canvas.popClipRect();
  }
}
