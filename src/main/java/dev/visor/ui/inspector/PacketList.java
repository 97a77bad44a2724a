package dev.visor.ui.inspector;

import static java.util.Objects.requireNonNullElse;

import dev.visor.base.Micros;
import dev.visor.filter.Row;
import dev.visor.inspect.Inspection;
import dev.visor.inspect.Listing;
import dev.visor.packet.Packet;
import dev.visor.protocol.Dissection;
import dev.visor.protocol.FieldType;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiMouseButton;
import imgui.flag.ImGuiWindowFlags;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The list of packets. It scrolls by whole lines and draws only those in view: ImGui's own
 * scrolling counts pixels in floats, which run out of digits before a million lines.
 */
final class PacketList {
  // Where the columns are at 100%. Numbers end there, and words begin there.
  private static final int FRAME = 72;
  private static final int TIME = 176;
  private static final int DIRECTION = 192;
  private static final int OPCODE = 246;
  private static final int SIZE = 346;
  private static final int NAME = 362;
  private static final int NAME_WIDTH = 170;
  private static final int BAR = 12;
  private static final int WHEEL_LINES = 3;
  private static final int SUMMARY_FIELDS = 6;

  private final Inspection inspection;
  private double top;
  private int revealed = Inspection.NONE;
  private @Nullable Listing revealedIn;
  private float grip;

  PacketList(Inspection inspection) {
    this.inspection = inspection;
  }

  void draw(Ui ui, float height) {
    Ink.pane(
        ui,
        "list",
        0,
        height,
        ImGuiWindowFlags.NoScrollbar
            | ImGuiWindowFlags.NoScrollWithMouse
            | ImGuiWindowFlags.NoNavInputs,
        () -> inside(ui));
  }

  private void inside(Ui ui) {
    if (ImGui.isWindowAppearing()) {
      ImGui.setWindowFocus();
    }
    float line = ui.px(22);
    heading(ui, ImGui.getCursorScreenPosX(), ImGui.getCursorScreenPosY());
    ImGui.setCursorPosY(ImGui.getCursorPosY() + line + ui.px(2));
    Rect area =
        new Rect(
            ImGui.getCursorScreenPosX(),
            ImGui.getCursorScreenPosY(),
            Math.max(1, ImGui.getContentRegionAvailX() - ui.px(BAR + 4)),
            Math.max(line, ImGui.getContentRegionAvailY()));
    int visible = (int) (area.height() / line);
    Listing listing = inspection.listing();
    int size = listing.size();
    keys(visible);
    reveal(listing, visible);
    ImGui.invisibleButton("rows", area.width(), area.height());
    int hovered =
        ImGui.isItemHovered() ? (int) top + (int) ((ImGui.getMousePosY() - area.y()) / line) : -1;
    if (hovered >= 0 && hovered < size) {
      click(listing.row(hovered));
    }
    scroll(ui, area, size, visible);
    ImGui.getWindowDrawList().pushClipRect(area.x(), area.y(), area.right(), area.bottom(), true);
    for (int i = (int) top; i < Math.min(size, (int) top + visible + 1); i++) {
      row(
          ui,
          listing.row(i),
          new Rect(area.x(), area.y() + (i - (int) top) * line, area.width(), line),
          i == hovered);
    }
    if (size == 0) {
      Ink.textAround(
          area.x() + area.width() / 2,
          area.y() + line,
          Theme.DIM,
          inspection.store().size() == 0 ? "No packets yet" : "No packet matches");
    }
    ImGui.getWindowDrawList().popClipRect();
  }

  private void click(int row) {
    if (ImGui.isMouseClicked(ImGuiMouseButton.Right)
        || (ImGui.isMouseClicked(ImGuiMouseButton.Left) && ImGui.getIO().getKeyCtrl())) {
      inspection.mark(inspection.marked() == row ? Inspection.NONE : row);
    } else if (ImGui.isMouseClicked(ImGuiMouseButton.Left)) {
      inspection.select(row);
    }
  }

  private void keys(int page) {
    if (ImGui.isWindowFocused()) {
      Map.of(
              ImGuiKey.UpArrow,
              -1,
              ImGuiKey.DownArrow,
              1,
              ImGuiKey.PageUp,
              -page,
              ImGuiKey.PageDown,
              page,
              ImGuiKey.Home,
              -Integer.MAX_VALUE,
              ImGuiKey.End,
              Integer.MAX_VALUE)
          .forEach(
              (key, lines) -> {
                if (ImGui.isKeyPressed(ImGui.getKeyIndex(key))) {
                  inspection.step(lines);
                }
              });
    }
  }

  /** Brings the selection into view when it, or the filter, has changed. */
  private void reveal(Listing listing, int visible) {
    if (inspection.selected() != revealed || !listing.equals(revealedIn)) {
      int line = listing.lineOf(inspection.selected());
      boolean far = line < top - 1 || line > top + visible;
      top = far ? line - visible / 2.0 : Math.max(Math.min(top, line), line - visible + 1);
      revealed = inspection.selected();
      revealedIn = listing.share() < 1 ? null : listing;
    }
  }

  private void scroll(Ui ui, Rect rows, int size, int visible) {
    int last = Math.max(0, size - visible);
    if (ImGui.isWindowHovered() && ImGui.getIO().getMouseWheel() != 0) {
      top -= WHEEL_LINES * ImGui.getIO().getMouseWheel();
      inspection.follow(false);
    }
    top = Math.max(0, Math.min(last, top));
    if (last == 0) {
      return;
    }
    float length = Math.min(rows.height() / 2, Math.max(ui.px(28), rows.height() * visible / size));
    float travel = rows.height() - length;
    float x = rows.right() + ui.px(4);
    ImGui.setCursorScreenPos(x, rows.y());
    ImGui.invisibleButton("bar", ui.px(BAR), rows.height());
    float mouse = ImGui.getMousePosY() - rows.y();
    if (ImGui.isItemActivated()) {
      float within = mouse - (float) (travel * top / last);
      grip = within >= 0 && within <= length ? within : length / 2;
    }
    if (ImGui.isItemActive()) {
      top = last * Math.max(0, Math.min(1, (double) (mouse - grip) / travel));
      inspection.follow(false);
    }
    Ink.box(
        x + ui.px(2),
        rows.y() + (float) (travel * top / last),
        ui.px(BAR - 4),
        length,
        Theme.DIM.faded(ImGui.isItemHovered() || ImGui.isItemActive() ? 0.8f : 0.4f));
  }

  private static void heading(Ui ui, float x, float y) {
    Ink.textBefore(x + ui.px(FRAME), y, Theme.DIM, "Frame");
    Ink.textBefore(x + ui.px(TIME), y, Theme.DIM, "Seconds");
    Ink.text(x + ui.px(OPCODE), y, Theme.DIM, "Code");
    Ink.textBefore(x + ui.px(SIZE), y, Theme.DIM, "Size");
    Ink.text(x + ui.px(NAME), y, Theme.DIM, "Packet");
  }

  private void row(Ui ui, int index, Rect area, boolean hovered) {
    Row row = inspection.store().row(index);
    Packet packet = row.packet().packet();
    Rgba behind =
        index == inspection.selected()
            ? Ink.SELECTED
            : index == inspection.marked() ? Ink.CHANGED : hovered ? Ink.HOVERED : Rgba.CLEAR;
    Ink.box(area.x(), area.y(), area.width(), area.height(), behind);
    float x = area.x();
    float y = area.y() + ui.px(2);
    Ink.textBefore(x + ui.px(FRAME), y, Theme.DIM, Long.toString(row.frame()));
    Ink.textBefore(
        x + ui.px(TIME),
        y,
        Theme.DIM,
        String.format(Locale.ROOT, "%.3f", Micros.toSeconds(row.elapsed())));
    String client = inspection.store().hasSeveralClients() ? " " + packet.connection() : "";
    switch (packet.direction()) {
      case TO_CLIENT -> Ink.text(x + ui.px(DIRECTION), y, Theme.GOOD, "in" + client);
      case TO_SERVER -> Ink.text(x + ui.px(DIRECTION), y, Theme.WARNING, "out" + client);
      case FROM_BRIDGE -> Ink.text(x + ui.px(DIRECTION), y, Theme.ACCENT, "bridge");
    }
    Ink.text(x + ui.px(OPCODE), y, Theme.DIM, String.format("0x%03X", packet.opcode()));
    Ink.textBefore(x + ui.px(SIZE), y, Theme.DIM, Integer.toString(row.packet().size()));
    String name = requireNonNullElse(row.packet().name(), "UNKNOWN");
    Ink.text(x + ui.px(NAME), y, Theme.TEXT, name);
    Ink.text(
        x + ui.px(NAME) + Math.max(ui.px(NAME_WIDTH), ImGui.calcTextSize(name).x + ui.px(12)),
        y,
        Theme.DIM,
        summary(row.packet()));
  }

  /** Words first, as they tell most at a glance. */
  private static String summary(Dissection packet) {
    return packet.fields().stream()
        .filter(field -> field.type() != FieldType.BYTES && !field.value().equals(""))
        .sorted(Comparator.comparing(field -> !(field.value() instanceof String)))
        .limit(SUMMARY_FIELDS)
        .map(
            field ->
                field.path()
                    + "="
                    + Ink.brief(
                        field.value() instanceof Long
                            ? field.text().split(" ", 2)[0]
                            : field.text()))
        .collect(Collectors.joining("  "));
  }
}
