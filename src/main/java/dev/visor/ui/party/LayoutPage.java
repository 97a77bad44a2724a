package dev.visor.ui.party;

import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.config.Pair;
import dev.visor.scene.Panel;
import dev.visor.scene.Rect;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.ui.Page;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import dev.visor.widget.party.layout.Layouts;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Settings;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiStyleVar;
import java.util.List;
import java.util.Optional;

/** The layouts to choose from, beside a picture of the chosen one. */
final class LayoutPage implements Page {
  private static final String PALETTE = Character.toString(0xF53F);
  private static final String SUN = Character.toString(0xF6C4);
  private static final String MOON = Character.toString(0xF186);
  // At this height the automatic scale is 1.
  private static final Size PICTURE = new Size(2560, 1440);
  private static final float GAP = 28;

  private final Editing editing;
  private final Preview preview;
  private List<String> names = List.of();
  private long listedAt;
  private boolean day;

  LayoutPage(Editing editing, Preview preview) {
    this.editing = editing;
    this.preview = preview;
  }

  @Override
  public String title() {
    return "Layout";
  }

  @Override
  public String icon() {
    return PALETTE;
  }

  @Override
  public void draw(Ui ui) {
    ScopeBar.draw(ui, editing, false);
    preview.problem().ifPresent(problem -> ui.error(problem.toString()));
    if (names.isEmpty() || Micros.monotonic() - listedAt > Micros.SECOND) {
      names = preview.layouts().names();
      listedAt = Micros.monotonic();
    }
    ImGui.beginGroup();
    ImGui.beginChild("names", ui.px(170), -ImGui.getFrameHeightWithSpacing());
    names.forEach(name -> drawChoice(ui, name));
    ImGui.endChild();
    if (ImGui.button(
        (day ? MOON + "  See it at night" : SUN + "  See it by day") + "###day", ui.px(170), 0)) {
      day = !day;
    }
    ImGui.endGroup();
    ImGui.sameLine();
    drawPreview(ui);
  }

  private void drawChoice(Ui ui, String name) {
    boolean current = name.equalsIgnoreCase(editing.settings().get(editing.layoutSetting()));
    ImGui.pushStyleVar(ImGuiStyleVar.ButtonTextAlign, 0, 0.5f);
    ImGui.pushStyleColor(
        ImGuiCol.Button, Theme.packed(current ? Theme.ACCENT.faded(0.2f) : Theme.DIM.faded(0.08f)));
    ImGui.pushStyleColor(ImGuiCol.Text, Theme.packed(current ? Theme.ACCENT : Theme.TEXT));
    boolean clicked = ImGui.button(Ui.label(name, name), -1, ui.px(36));
    ImGui.popStyleColor(2);
    ImGui.popStyleVar();
    if (current) {
      editing.form(ui).menu(editing.layoutSetting());
    }
    if (clicked) {
      editing.attempt(() -> choose(name));
    }
  }

  /** A layout that does not load is refused, with its fault. */
  private void choose(String name) {
    Layouts layouts = preview.layouts();
    layouts.load(
        layouts.find(name).orElseThrow(() -> new VisorException(layouts.unknown(name))),
        editing.scope().character());
    editing.store().setLayout(editing.scope(), editing.layoutSetting(), name);
  }

  /** The party, one alliance list and the target bar, one above the other and as large as fits. */
  private void drawPreview(Ui ui) {
    float left = ImGui.getCursorPosX();
    float top = ImGui.getCursorPosY();
    Rect stage =
        new Rect(
            0,
            0,
            Math.max(1, ImGui.getContentRegionAvailX()),
            Math.max(1, ImGui.getContentRegionAvailY()));
    ui.shapes(List.of(Preview.backdrop(stage, ui.px(10), day)), stage, 1);
    List<Panel> panels =
        preview
            .panels(
                unplaced(editing.settings())
                    .with(Settings.LAYOUT, editing.settings().get(editing.layoutSetting())),
                editing.scope().character(),
                PICTURE)
            .stream()
            .filter(panel -> !panel.id().endsWith(PartyPanel.ALLIANCE2.key()))
            .toList();
    List<Rect> extents = panels.stream().map(LayoutPage::extent).toList();
    float width = (float) extents.stream().mapToDouble(Rect::width).max().orElse(1);
    float height = (float) extents.stream().mapToDouble(Rect::height).sum();
    float scale =
        Math.min(ui.px(100) / 100, Math.min(stage.width() / width, stage.height() / height));
    float y = (stage.height() - height * scale) / 2;
    for (int i = 0; i < panels.size(); i++) {
      Rect extent = extents.get(i);
      ImGui.setCursorPos(
          left + Math.round((stage.width() - extent.width() * scale) / 2),
          top + (float) Math.floor(y));
      ui.shapes(panels.get(i).shapes(), extent, scale);
      y += extent.height() * scale;
    }
  }

  private static PartySettings unplaced(PartySettings settings) {
    PartySettings result = settings.with(Settings.HIDE_ALLIANCE, false);
    for (PartyPanel panel : PartyPanel.values()) {
      result =
          result
              .with(panel.position(), new Pair(0.25, 0.25))
              .with(panel.scale(), new Pair(1, 1))
              .with(panel.window(), Optional.empty());
    }
    return result;
  }

  /** Buffs and job icons may lie outside a list's body. */
  private static Rect extent(Panel panel) {
    Rect extent = panel.body();
    for (Shape shape : panel.shapes()) {
      if (shape instanceof Shape.Picture picture) {
        extent = extent.union(picture.area());
      } else if (shape instanceof Shape.Box box) {
        extent = extent.union(box.area());
      }
    }
    return new Rect(
        extent.x() - GAP,
        extent.y() - GAP / 4,
        extent.width() + 2 * GAP,
        extent.height() + GAP / 2);
  }
}
