package dev.visor.ui.inspector;

import dev.visor.filter.Row;
import dev.visor.inspect.Inspection;
import dev.visor.protocol.PacketText;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiWindowFlags;
import org.jspecify.annotations.Nullable;

/** The selected packet: its fields beside its bytes, alone or against the marked one. */
final class Details {
  private final Inspection inspection;
  private int selected = Inspection.NONE;
  private int marked = Inspection.NONE;
  private @Nullable Row row;
  private @Nullable FieldTree tree;
  private @Nullable DiffView diff;

  Details(Inspection inspection) {
    this.inspection = inspection;
  }

  void draw(Ui ui) {
    refresh();
    if (row == null || tree == null) {
      return;
    }
    toolbar(ui, row);
    FieldTree fields = tree;
    DiffView compared = diff;
    float room = ImGui.getContentRegionAvailX();
    Ink.pane(
        ui,
        "fields",
        Math.max(Math.min(ui.px(340), room * 0.55f), room - ui.px(HexView.WIDTH + 44)),
        0,
        0,
        compared == null ? () -> fields.drawFields(ui) : () -> compared.drawFields(ui));
    ImGui.sameLine();
    Ink.pane(
        ui,
        "bytes",
        0,
        0,
        ImGuiWindowFlags.HorizontalScrollbar,
        compared == null ? () -> fields.drawBytes(ui) : () -> compared.drawBytes(ui));
  }

  private void refresh() {
    if (inspection.selected() != Inspection.NONE
        && (selected != inspection.selected() || marked != inspection.marked())) {
      selected = inspection.selected();
      marked = inspection.marked();
      row = inspection.store().row(selected);
      tree = new FieldTree(row.packet(), tree);
      diff =
          marked == Inspection.NONE || marked == selected
              ? null
              : new DiffView(inspection.store().row(marked), row);
    }
  }

  private void toolbar(Ui ui, Row shown) {
    boolean comparing = marked != Inspection.NONE;
    if (ImGui.button(comparing ? "Unmark" : "Compare", ui.px(92), 0)) {
      inspection.mark(comparing ? Inspection.NONE : selected);
    }
    ui.tooltip(
        "Mark this packet, then select another to see how they differ. A right click in the list marks too.");
    ImGui.sameLine();
    if (ImGui.button("Copy")) {
      ImGui.setClipboardText(PacketText.of(shown.packet()));
    }
    ui.tooltip("Copy the fields and the bytes as text.");
    ImGui.sameLine();
    ui.text(marked == selected ? "Now select another packet" : shown.packet().title());
  }
}
