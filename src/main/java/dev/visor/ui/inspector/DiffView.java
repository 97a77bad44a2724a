package dev.visor.ui.inspector;

import dev.visor.filter.Row;
import dev.visor.inspect.Diff;
import dev.visor.protocol.PacketField;
import dev.visor.scene.Rgba;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiStyleVar;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two packets side by side, with what differs lit up. */
final class DiffView {
  private static final int MOST_LINES = 2000;

  private final Row marked;
  private final Row selected;
  private final Diff diff;

  DiffView(Row marked, Row selected) {
    this.marked = marked;
    this.selected = selected;
    diff = Diff.of(marked.packet(), selected.packet());
  }

  void drawFields(Ui ui) {
    ui.dim(
        "Differences: "
            + diff.fields().stream().filter(Diff.Line::differs).count()
            + " in fields, "
            + diff.bytes().cardinality()
            + " in bytes");
    ImGui.pushStyleVar(ImGuiStyleVar.CellPadding, ui.px(4), ui.px(2));
    if (ImGui.beginTable("diff", 3)) {
      cells(ui, Theme.DIM, "", "Frame " + marked.frame(), "Frame " + selected.frame());
      diff.fields().stream()
          .sorted(Comparator.comparing(line -> !line.differs()))
          .limit(MOST_LINES)
          .forEach(
              line ->
                  cells(
                      ui,
                      line.differs() ? Theme.WARNING : Theme.TEXT,
                      line.path(),
                      text(line.first()),
                      text(line.second())));
      ImGui.endTable();
    }
    ImGui.popStyleVar();
  }

  private static String text(@Nullable PacketField field) {
    return field == null ? "–" : Ink.brief(field.text());
  }

  private static void cells(Ui ui, Rgba color, String... texts) {
    for (String text : texts) {
      ImGui.tableNextColumn();
      ui.text(text, color);
    }
  }

  void drawBytes(Ui ui) {
    for (Row row : List.of(marked, selected)) {
      ui.dim("Frame " + row.frame() + ": " + row.packet().title());
      byte[] bytes = row.packet().bytes();
      int at =
          HexView.draw(
              ui,
              bytes,
              offset -> diff.bytes().get(offset) ? Ink.CHANGED : Rgba.CLEAR,
              HexView.NOWHERE);
      if (at != HexView.NOWHERE) {
        ui.tooltip(HexView.readings(bytes, at));
      }
    }
  }
}
