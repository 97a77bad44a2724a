package dev.visor.ui.party;

import dev.visor.config.Pair;
import dev.visor.input.Key;
import dev.visor.rules.ServerRules;
import dev.visor.scene.Panel;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.ui.Page;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import dev.visor.widget.party.settings.PartyControls;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.Settings;
import imgui.ImGui;
import imgui.flag.ImGuiComboFlags;
import imgui.flag.ImGuiTableFlags;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** When the lists show, what they mark, and where each one is. */
final class ListsPage implements Page {
  private static final String USERS = Character.toString(0xF0C0);
  private static final String ARROWS = Character.toString(0xF0B2);
  private static final String NO_KEY = "None";
  private static final Form.Scale YALMS = new Form.Scale(0, 50, 1, " yalms");
  private static final Form.Scale MILLISECONDS = new Form.Scale(10, 200, 0, " ms");
  private static final Form.Scale SHARE = new Form.Scale(0, 100, 1, "%");
  private static final Form.Scale ZOOM = new Form.Scale(25, 300, 0, "%");
  private static final Form.Scale AUTOMATIC_ZOOM = new Form.Scale(25, 300, 0, "% (automatic)");
  private static final Form.Scale PIXELS = new Form.Scale(-10, 40, 0, " px");

  private final Editing editing;
  private final Preview preview;

  ListsPage(Editing editing, Preview preview) {
    this.editing = editing;
    this.preview = preview;
  }

  @Override
  public String title() {
    return "Party lists";
  }

  @Override
  public String icon() {
    return USERS;
  }

  @Override
  public void draw(Ui ui) {
    ScopeBar.draw(ui, editing, true);
    Form form = new Form(ui, editing);
    if (ImGui.beginTable("halves", 2, ImGuiTableFlags.SizingStretchSame)) {
      ImGui.tableNextColumn();
      drawBehaviour(ui, form);
      ImGui.tableNextColumn();
      ImGui.indent(ui.px(12));
      drawPlaces(ui, form);
      ImGui.unindent(ui.px(12));
      ImGui.endTable();
    }
  }

  private void drawBehaviour(Ui ui, Form form) {
    ui.heading("Showing");
    List.of(
            Settings.HIDE_SOLO,
            Settings.HIDE_CUTSCENE,
            Settings.HIDE_ALLIANCE,
            Settings.SWAP_SINGLE_ALLIANCE)
        .forEach(form::toggle);
    ui.greyedOutFor(
        rules().whyNot(ServerRules.Rule.TYPING), () -> form.toggle(Settings.MOUSE_TARGETING));
    chooseHideKey(form);
    form.slider(
        Settings.UPDATE_INTERVAL.label(),
        Settings.UPDATE_INTERVAL,
        editing.settings().get(Settings.UPDATE_INTERVAL),
        MILLISECONDS,
        (settings, value) -> value.intValue());
    ui.heading("Range");
    form.toggle(Settings.RANGE_NUMERIC);
    ImGui.beginDisabled(editing.settings().get(Settings.RANGE_NUMERIC));
    form.slider(Settings.RANGE_NEAR, YALMS);
    form.slider(Settings.RANGE_FAR, YALMS);
    ImGui.endDisabled();
  }

  private ServerRules rules() {
    PartyControls party = editing.party();
    return party == null ? ServerRules.NONE : party.rules();
  }

  private void chooseHideKey(Form form) {
    int code = editing.settings().get(Settings.HIDE_KEY);
    form.label(Settings.HIDE_KEY.label());
    if (!ImGui.beginCombo(
        "##hide key", code == 0 ? NO_KEY : new Key(code).toString(), ImGuiComboFlags.HeightLarge)) {
      form.explain(Settings.HIDE_KEY);
      return;
    }
    if (ImGui.selectable(NO_KEY, code == 0)) {
      editing.set(Settings.HIDE_KEY, 0);
    }
    for (Key key : Key.named()) {
      if (ImGui.selectable(Ui.label(key.toString(), "key " + key.code()), key.code() == code)) {
        editing.set(Settings.HIDE_KEY, key.code());
      }
      if (key.code() == code) {
        ImGui.setItemDefaultFocus();
      }
    }
    ImGui.endCombo();
  }

  private void drawPlaces(Ui ui, Form form) {
    ui.heading("Place and size");
    if (ImGui.beginTabBar("panels")) {
      for (PartyPanel panel : PartyPanel.values()) {
        if (ImGui.beginTabItem(panel.label())) {
          List<Panel> drawn =
              preview.panels(editing.settings(), editing.scope().character(), editing.picture());
          drawScreen(ui, panel, drawn);
          ui.greyedOutFor(rules().whyNot(panel.key()), () -> drawPlace(form, panel, drawn));
          ImGui.endTabItem();
        }
      }
      ImGui.endTabBar();
    }
    PartyControls party = editing.party();
    if (party != null) {
      if (ImGui.button(
          ARROWS
              + (party.isArranging() ? "  Done moving" : "  Move them in the game")
              + "###arrange",
          -1,
          0)) {
        editing.attempt(() -> party.arrange(!party.isArranging()));
      }
      ui.tooltip("Drag a list to move it, hold Ctrl to snap, turn the wheel to scale.");
    }
  }

  /** The whole of the game's picture in small, with a frame around one panel. */
  private void drawScreen(Ui ui, PartyPanel marked, List<Panel> drawn) {
    Size picture = editing.picture();
    Rect screen = new Rect(0, 0, picture.width(), picture.height());
    float scale =
        Math.max(
            0.01f,
            Math.min(
                ImGui.getContentRegionAvailX() / screen.width(), ui.px(190) / screen.height()));
    List<Shape> shapes =
        new ArrayList<>(List.of(Preview.backdrop(screen, ui.px(6) / scale, false)));
    for (Panel panel : drawn) {
      shapes.addAll(panel.shapes());
      if (panel.id().endsWith(marked.key())) {
        shapes.add(
            new Shape.Box(
                panel.body().grow(ui.px(3) / scale),
                ui.px(3) / scale,
                Rgba.CLEAR,
                Rgba.CLEAR,
                Theme.ACCENT,
                ui.px(1) / scale));
      }
    }
    ImGui.setCursorPosX(
        ImGui.getCursorPosX()
            + Math.round((ImGui.getContentRegionAvailX() - screen.width() * scale) / 2));
    ui.shapes(shapes, screen, scale);
  }

  private void drawPlace(Form form, PartyPanel panel, List<Panel> drawn) {
    Pair at = editing.settings().get(panel.position());
    form.slider(
        "From the left",
        panel.position(),
        at.x() * 100,
        SHARE,
        (settings, x) -> new Pair(share(x), settings.get(panel.position()).y()));
    form.slider(
        "From the top",
        panel.position(),
        at.y() * 100,
        SHARE,
        (settings, y) -> new Pair(settings.get(panel.position()).x(), share(y)));
    Pair scale = editing.settings().scale(panel, editing.picture());
    boolean automatic = editing.settings().get(panel.scale()).equals(panel.scale().fallback());
    Form.Scale zoom = automatic ? AUTOMATIC_ZOOM : ZOOM;
    form.slider(
        panel.scale().label(),
        panel.scale(),
        drawnScale(panel, drawn).orElse(scale.x()) * 100,
        zoom,
        (settings, x) -> {
          Pair old = settings.scale(panel, editing.picture());
          return new Pair(share(x), share(x * old.y() / old.x()));
        });
    if (PartyPanel.LISTS.contains(panel)) {
      form.slider(panel.itemSpacing(), PIXELS);
      form.toggle(panel.alignBottom());
      ImGui.sameLine();
      form.toggle(panel.showEmptyRows());
    }
  }

  /** A layout may set a floor under the automatic scale. */
  private static Optional<Double> drawnScale(PartyPanel panel, List<Panel> drawn) {
    return drawn.stream()
        .filter(each -> each.id().endsWith(panel.key()))
        .findFirst()
        .map(Panel::placement)
        .map(placement -> (double) placement.scale());
  }

  private static double share(double percent) {
    return Math.round(percent * 100) / 1e4;
  }
}
