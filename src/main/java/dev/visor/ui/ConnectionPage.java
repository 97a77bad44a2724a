package dev.visor.ui;

import dev.visor.base.Micros;
import imgui.ImGui;
import imgui.flag.ImGuiTableColumnFlags;
import imgui.flag.ImGuiTableFlags;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Shows the state of the relay and the game as rows, once a second. */
public final class ConnectionPage implements Page {
  public record Row(String label, String value) {}

  private final Supplier<List<Row>> rows;

  /** The supplier is asked for every frame, so it must not block. */
  public ConnectionPage(Supplier<List<Row>> rows) {
    this.rows = rows;
  }

  @Override
  public String title() {
    return "Connection";
  }

  @Override
  public String icon() {
    return Icons.PLUG;
  }

  @Override
  public void draw(Ui ui) {
    List<Row> shown = rows.get();
    if (ImGui.beginTable("rows", 2, ImGuiTableFlags.BordersInnerH)) {
      ImGui.tableSetupColumn("label", ImGuiTableColumnFlags.WidthFixed, ui.px(200));
      ImGui.tableSetupColumn("value", ImGuiTableColumnFlags.WidthStretch);
      for (Row row : shown) {
        ImGui.tableNextColumn();
        ImGui.alignTextToFramePadding();
        ui.dim(row.label);
        ImGui.tableNextColumn();
        ui.text(row.value);
      }
      ImGui.endTable();
    }
    ImGui.spacing();
    if (ImGui.button(Icons.COPY + "  Copy")) {
      ImGui.setClipboardText(
          shown.stream()
              .map(row -> row.label + ": " + row.value)
              .collect(Collectors.joining("\n")));
    }
    ui.redrawIn(Micros.SECOND);
  }
}
