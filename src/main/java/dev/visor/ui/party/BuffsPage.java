package dev.visor.ui.party;

import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.ui.Form;
import dev.visor.ui.Page;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import dev.visor.widget.icons.StatusIcons;
import dev.visor.widget.party.settings.FilterMode;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Settings;
import dev.visor.world.Catalog;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiTableColumnFlags;
import imgui.flag.ImGuiTableFlags;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every buff with its icon: tick it for the filter, move it for the order. */
final class BuffsPage implements Page {
  private static final String WAND = Character.toString(0xF0D0);
  private static final String TOP = Character.toString(0xF102);
  private static final String UP = Character.toString(0xF106);
  private static final String DOWN = Character.toString(0xF107);
  private static final String DRAGGED = "buff";

  private final Editing editing;
  private final StatusIcons icons;
  private final BuffSearch search;
  private Catalog.@Nullable EffectInfo dragged;

  BuffsPage(Editing editing, StatusIcons icons) {
    this.editing = editing;
    this.icons = icons;
    search = new BuffSearch(editing);
  }

  @Override
  public String title() {
    return "Buffs";
  }

  @Override
  public String icon() {
    return WAND;
  }

  @Override
  public void draw(Ui ui) {
    ScopeBar.draw(ui, editing, true);
    icons.reloadChangedFiles();
    Form form = editing.form(ui);
    drawMode(form, "Hide the ticked", FilterMode.BLACKLIST);
    drawMode(form, "Show only the ticked", FilterMode.WHITELIST);
    form.draw(Settings.CUSTOM_ORDER);
    if (editing.store().hasOwnBuffOrder()) {
      ImGui.sameLine();
      if (ImGui.button("Reset the order")) {
        editing.attempt(() -> editing.store().resetBuffOrder(editing.catalog()));
      }
      ui.tooltip("Debuffs first, then by kind. Your order is kept as bufforder.lua.old.");
    }
    search.draw(ui);
    List<Catalog.EffectInfo> found = search.found();
    drawTickAll(form, "Tick these " + found.size() + "###tick", found, true);
    drawTickAll(form, "Untick them", found, false);
    drawTable(ui, found);
    PartySettings settings = editing.settings();
    ui.dim(
        settings.get(Settings.FILTERS).ids().size()
            + " ticked."
            + (settings.get(Settings.CUSTOM_ORDER)
                ? " Drag a name to move it. The order is the same for every character and job."
                : ""));
  }

  private void drawMode(Form form, String label, FilterMode mode) {
    if (ImGui.radioButton(label, editing.settings().get(Settings.FILTER_MODE) == mode)) {
      editing.set(Settings.FILTER_MODE, mode);
    }
    form.explain(Settings.FILTER_MODE);
    ImGui.sameLine(0, form.ui().px(24));
  }

  private void drawTickAll(
      Form form, String label, List<Catalog.EffectInfo> found, boolean ticked) {
    ImGui.sameLine();
    if (ImGui.button(label)) {
      tick(found.stream().map(Catalog.EffectInfo::id).toList(), ticked);
    }
    form.explain(Settings.FILTERS);
  }

  private void tick(List<Integer> ids, boolean ticked) {
    editing.change(
        settings ->
            settings.with(Settings.FILTERS, settings.get(Settings.FILTERS).with(ids, ticked)));
  }

  private void drawTable(Ui ui, List<Catalog.EffectInfo> found) {
    if (found.isEmpty()) {
      ui.dim("No buff matches.");
      return;
    }
    float side = ImGui.getFrameHeight();
    ImGui.pushStyleVar(ImGuiStyleVar.CellPadding, ui.px(6), ui.px(3));
    if (ImGui.beginTable(
        "buffs",
        5,
        ImGuiTableFlags.ScrollY | ImGuiTableFlags.RowBg | ImGuiTableFlags.PadOuterX,
        0,
        -ImGui.getTextLineHeightWithSpacing())) {
      ImGui.tableSetupColumn("tick", ImGuiTableColumnFlags.WidthFixed, side);
      ImGui.tableSetupColumn("icon", ImGuiTableColumnFlags.WidthFixed, side);
      ImGui.tableSetupColumn("name", ImGuiTableColumnFlags.WidthStretch);
      ImGui.tableSetupColumn("kind", ImGuiTableColumnFlags.WidthFixed, ui.px(190));
      ImGui.tableSetupColumn("move", ImGuiTableColumnFlags.WidthFixed, 3 * side);
      for (int row = 0; row < found.size(); row++) {
        ImGui.tableNextRow(0, side + 2 * ui.px(3));
        ImGui.tableNextColumn();
        // A row that is being dragged must be drawn even when it is scrolled out of view.
        if (ImGui.isRectVisible(side, side) || found.get(row).equals(dragged)) {
          ImGui.pushID(found.get(row).id());
          drawRow(ui, found, row, side);
          ImGui.popID();
        }
      }
      ImGui.endTable();
    }
    ImGui.popStyleVar();
  }

  private void drawRow(Ui ui, List<Catalog.EffectInfo> found, int row, float side) {
    Catalog.EffectInfo effect = found.get(row);
    PartySettings settings = editing.settings();
    boolean ticked = settings.get(Settings.FILTERS).contains(effect.id());
    boolean shown = settings.shows(effect.id());
    boolean movable =
        settings.get(Settings.CUSTOM_ORDER) && editing.catalog().effect(effect.id()) != null;
    boolean clicked = ImGui.checkbox("##tick", ticked);

    ImGui.tableNextColumn();
    Rect area = new Rect(0, 0, side, side);
    ui.shapes(icons.draw(effect.id(), null, area, Rgba.WHITE.faded(shown ? 1 : 0.35f)), area, 1);

    ImGui.tableNextColumn();
    ImGui.alignTextToFramePadding();
    ImGui.pushStyleColor(ImGuiCol.Text, Theme.packed(shown ? Theme.TEXT : Theme.DIM));
    clicked |= ImGui.selectable(Ui.label(effect.name(), "name"), false);
    ImGui.popStyleColor();
    if (clicked) {
      tick(List.of(effect.id()), !ticked);
    }
    if (movable) {
      dragAndDrop(effect);
    }

    ImGui.tableNextColumn();
    ImGui.alignTextToFramePadding();
    ui.dim(BuffSearch.name(effect.category()) + " · " + effect.id() + (shown ? "" : " · hidden"));

    ImGui.tableNextColumn();
    if (movable) {
      drawArrows(ui, found, row, side);
    }
  }

  private void dragAndDrop(Catalog.EffectInfo effect) {
    if (ImGui.beginDragDropSource()) {
      dragged = effect;
      ImGui.setDragDropPayload(DRAGGED, effect);
      ImGui.textUnformatted(Ui.plain(effect.name()));
      ImGui.endDragDropSource();
    }
    if (ImGui.beginDragDropTarget()) {
      Object dropped = ImGui.acceptDragDropPayload(DRAGGED);
      if (dropped instanceof Catalog.EffectInfo other) {
        move(other.id(), effect.id());
      }
      ImGui.endDragDropTarget();
    }
  }

  /** Up and down pass the neighbour that the search shows. */
  private void drawArrows(Ui ui, List<Catalog.EffectInfo> found, int row, float side) {
    int id = found.get(row).id();
    ImGui.pushStyleColor(ImGuiCol.Button, Theme.packed(Rgba.CLEAR));
    ImGui.pushStyleVar(ImGuiStyleVar.FramePadding, 0, 0);
    if (arrow(ui, TOP, "First of all", side)) {
      move(id, editing.store().buffOrder(editing.catalog()).get(0));
    }
    if (arrow(ui, UP, "Earlier", side) && row > 0) {
      move(id, found.get(row - 1).id());
    }
    if (arrow(ui, DOWN, "Later", side) && row + 1 < found.size()) {
      move(id, found.get(row + 1).id());
    }
    ImGui.popStyleVar();
    ImGui.popStyleColor();
  }

  private static boolean arrow(Ui ui, String icon, String help, float side) {
    ImGui.pushStyleColor(ImGuiCol.Text, Theme.packed(Theme.DIM));
    boolean clicked = ImGui.button(icon, side, side);
    ImGui.popStyleColor();
    ui.tooltip(help);
    ImGui.sameLine(0, 0);
    return clicked;
  }

  private void move(int id, int placeOf) {
    editing.attempt(() -> editing.store().moveBuff(id, placeOf, editing.catalog()));
  }
}
