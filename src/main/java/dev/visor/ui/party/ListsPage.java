package dev.visor.ui.party;

import dev.visor.config.Option;
import dev.visor.config.Pair;
import dev.visor.input.Key;
import dev.visor.rules.ServerRules;
import dev.visor.scene.Panel;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.ui.Form;
import dev.visor.ui.Page;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import dev.visor.widget.party.PartyFeatures;
import dev.visor.widget.party.settings.PartyControls;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Scope;
import dev.visor.widget.party.settings.Setting;
import dev.visor.widget.party.settings.Settings;
import imgui.ImGui;
import imgui.flag.ImGuiTableFlags;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** When the lists show, what they mark, and where each one is. */
final class ListsPage implements Page {
  private static final String USERS = Character.toString(0xF0C0);
  private static final String NO_KEY = "None";
  private static final Option.Control.Slider SHARE = new Option.Control.Slider(0, 100, 1, "%");
  private static final Option.Control.Slider ZOOM = new Option.Control.Slider(25, 300, 0, "%");
  private static final Option.Control.Slider AUTOMATIC_ZOOM =
      new Option.Control.Slider(25, 300, 0, "% (automatic)");

  private final Editing editing;
  private final Preview preview;

  ListsPage(Editing editing, Preview preview) {
    this.editing = editing;
    this.preview = preview;
  }

  @Override
  public String title() {
    return PartyFeatures.PAGE;
  }

  @Override
  public String icon() {
    return USERS;
  }

  @Override
  public void draw(Ui ui) {
    ScopeBar.draw(ui, editing, true);
    Form form = editing.form(ui);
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
    form.draw(
        Settings.HIDE_SOLO,
        Settings.HIDE_CUTSCENE,
        Settings.HIDE_ALLIANCE,
        Settings.SWAP_SINGLE_ALLIANCE);
    ui.greyedOutFor(
        rules().whyNot(ServerRules.Rule.TYPING), () -> form.draw(Settings.MOUSE_TARGETING));
    chooseHideKey(form);
    form.draw(Settings.UPDATE_INTERVAL);
    ui.heading("Range");
    form.draw(Settings.RANGE_NUMERIC);
    ImGui.beginDisabled(editing.settings().get(Settings.RANGE_NUMERIC));
    form.draw(Settings.RANGE_NEAR, Settings.RANGE_FAR);
    ImGui.endDisabled();
  }

  private ServerRules rules() {
    PartyControls party = editing.party();
    return party == null ? ServerRules.NONE : party.rules();
  }

  private static void chooseHideKey(Form form) {
    form.choice(
        Settings.HIDE_KEY,
        Stream.concat(Stream.of(0), Key.named().stream().map(Key::code))
            .map(String::valueOf)
            .toList(),
        code -> code.equals("0") ? NO_KEY : new Key(Integer.parseInt(code)).toString());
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
    if (party != null && ui.arrangeButton(-1)) {
      editing.attempt(() -> party.arrange(true));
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
    Scope scope = editing.scope();
    // The other number of a pair may have been changed in the file meanwhile.
    Supplier<PartySettings> saved =
        () -> {
          editing.store().reloadIfChanged();
          return editing.store().settings(scope);
        };
    Setting<Pair> position = panel.position();
    Pair at = editing.settings().get(position);
    form.slider(
        position,
        "From the left",
        SHARE,
        at.x() * 100,
        x -> new Pair(share(x), saved.get().get(position).y()).toString());
    form.slider(
        position,
        "From the top",
        SHARE,
        at.y() * 100,
        y -> new Pair(saved.get().get(position).x(), share(y)).toString());
    Pair scale = editing.settings().scale(panel, editing.picture());
    boolean automatic = editing.settings().get(panel.scale()).equals(panel.scale().fallback());
    form.slider(
        panel.scale(),
        panel.scale().label(),
        automatic ? AUTOMATIC_ZOOM : ZOOM,
        100 * (automatic ? drawnScale(panel, drawn).orElse(scale.x()) : scale.x()),
        x -> new Pair(share(x), share(x * scale.y() / scale.x())).toString());
    if (PartyPanel.LISTS.contains(panel)) {
      form.draw(panel.itemSpacing());
      form.draw(panel.alignBottom());
      ImGui.sameLine();
      form.draw(panel.showEmptyRows());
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
