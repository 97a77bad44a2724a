package dev.visor.ui.inspector;

import dev.visor.protocol.Dissection;
import dev.visor.protocol.PacketField;
import dev.visor.scene.Rgba;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiTreeNodeFlags;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A packet's fields, branching at each dot of their paths, and linked to its bytes both ways. */
final class FieldTree {
  private static final int VALUE_COLUMN = 190;

  /** Branches start folded in a packet with more fields than this. */
  private static final int FEW = 40;

  private final Dissection packet;
  private final byte[] bytes;
  private @Nullable PacketField chosen;
  private @Nullable PacketField hovered;
  private boolean revealField;
  private int revealByte = HexView.NOWHERE;

  /** The field with the same path as the one chosen in another tree stays chosen. */
  FieldTree(Dissection packet, @Nullable FieldTree before) {
    this.packet = packet;
    bytes = packet.bytes();
    String path = before == null || before.chosen == null ? "" : before.chosen.path();
    chosen =
        packet.fields().stream()
            .filter(field -> field.path().equals(path))
            .findFirst()
            .orElse(null);
  }

  void drawFields(Ui ui) {
    PacketField pointed = hovered;
    hovered = null;
    if (packet.fields().isEmpty()) {
      ui.dim("No fields are described. You can add them in packets.txt: see docs/definitions.md.");
    }
    ImGui.pushStyleVar(ImGuiStyleVar.ItemSpacing, 0, ui.px(3));
    branch(ui, 0, packet.fields().size(), 0, pointed);
    ImGui.popStyleVar();
    revealField = false;
  }

  /** Draws fields whose paths agree in their first so many characters. */
  private void branch(Ui ui, int from, int to, int shared, @Nullable PacketField pointed) {
    List<PacketField> fields = packet.fields();
    for (int i = from; i < to; ) {
      String path = fields.get(i).path();
      int dot = path.indexOf('.', shared);
      if (dot < 0) {
        leaf(ui, i++, shared, pointed);
        continue;
      }
      String prefix = path.substring(0, dot + 1);
      int end = i;
      while (end < to && fields.get(end).path().startsWith(prefix)) {
        end++;
      }
      if (revealField && chosen != null && chosen.path().startsWith(prefix)) {
        ImGui.setNextItemOpen(true);
      }
      if (ImGui.treeNodeEx(
          Ui.label(path.substring(shared, dot), prefix + i),
          ImGuiTreeNodeFlags.SpanFullWidth
              | (fields.size() <= FEW ? ImGuiTreeNodeFlags.DefaultOpen : 0))) {
        branch(ui, i, end, dot + 1, pointed);
        ImGui.treePop();
      }
      i = end;
    }
  }

  private void leaf(Ui ui, int index, int shared, @Nullable PacketField pointed) {
    PacketField field = packet.fields().get(index);
    float x = ImGui.getCursorScreenPosX();
    float y = ImGui.getCursorScreenPosY();
    if (ImGui.selectable("##" + index, field.equals(chosen) || field.equals(pointed))) {
      chosen = field;
      revealByte = offset(field);
    }
    if (revealField && field.equals(chosen)) {
      ImGui.setScrollHereY();
    }
    if (!ImGui.isItemVisible()) {
      return;
    }
    hovered = ImGui.isItemHovered() ? field : hovered;
    ui.tooltip(
        String.format("%s at 0x%X: %s", field.typeName(), offset(field), Ink.brief(field.text())));
    String name = field.path().substring(shared);
    Ink.textBefore(x + ui.px(22), y, Theme.DIM, Integer.toString(index + 1));
    Ink.text(x + ui.px(32), y, Theme.ACCENT, name);
    Ink.text(
        Math.max(
            ImGui.getWindowPosX() + Math.min(ui.px(VALUE_COLUMN), ImGui.getWindowWidth() * 0.45f),
            x + ui.px(44) + ImGui.calcTextSize(name).x),
        y,
        Theme.TEXT,
        Ink.brief(field.text()));
  }

  void drawBytes(Ui ui) {
    int at =
        HexView.draw(
            ui,
            bytes,
            offset ->
                covers(chosen, offset)
                    ? Theme.ACCENT.faded(0.4f)
                    : covers(hovered, offset) ? Theme.ACCENT.faded(0.18f) : Rgba.CLEAR,
            revealByte);
    revealByte = HexView.NOWHERE;
    if (at != HexView.NOWHERE) {
      hovered =
          packet.fields().stream()
              .filter(field -> covers(field, at))
              .min(Comparator.comparingInt(PacketField::bits))
              .orElse(null);
      ui.tooltip(HexView.readings(bytes, at));
      if (ImGui.isMouseClicked(ImGuiMouseButton.Left)) {
        chosen = hovered;
        revealField = true;
      }
    }
  }

  private int offset(PacketField field) {
    return field.offset() - packet.protocol().envelopeSize();
  }

  private boolean covers(@Nullable PacketField field, int at) {
    return field != null && at >= offset(field) && at < offset(field) + field.length();
  }
}
