package dev.visor.ui.palette;

import dev.visor.base.Micros;
import dev.visor.rules.ServerRules;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Rect;
import dev.visor.ui.Page;
import dev.visor.ui.Ui;
import dev.visor.widget.palette.PaletteWidget;
import dev.visor.widget.palette.files.ColorSetting;
import dev.visor.widget.palette.files.Setting;
import dev.visor.widget.palette.files.SettingsStore;
import imgui.ImGui;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Every setting of the palette, under a picture of what they make of it. */
final class SettingsPage implements Page {
  private static final float PREVIEW_HEIGHT = 190;
  private static final float TRIM_REACH = 6;

  /** While a slider is dragged, the file and with it the palette follow at this rate. */
  private static final long SAVE_EVERY = Micros.SECOND / 5;

  private final Supplier<PaletteWidget> palette;
  private final Outcome outcome = new Outcome();
  private final Map<String, String> unsaved = new LinkedHashMap<>();
  private long savedAt = Micros.monotonic();

  SettingsPage(Supplier<PaletteWidget> palette) {
    this.palette = palette;
  }

  @Override
  public String title() {
    return "Palette";
  }

  @Override
  public String icon() {
    return Icon.GRID.text();
  }

  @Override
  public void draw(Ui ui) {
    PaletteWidget widget = palette.get();
    SettingsStore store = widget.folder().settings();
    List<Panel> sample = widget.sample().panels();
    preview(ui, sample);
    store
        .problem()
        .ifPresentOrElse(problem -> ui.error(problem.toString()), () -> outcome.draw(ui));
    SettingFields fields =
        new SettingFields(
            ui,
            store.values(),
            unsaved,
            changes -> {
              store.set(changes);
              widget.redraw();
            });
    if (ImGui.beginTabBar("groups")) {
      tab("Keys", () -> keys(ui, fields));
      tab("Display", () -> display(fields));
      tab("Buttons", () -> buttons(fields));
      tab("Labels", () -> labels(fields));
      tab("Colours", () -> colors(ui, fields));
      tab("Place", () -> place(fields, widget, Objects.requireNonNull(sample.get(0).placement())));
      String noTyping = widget.rules().whyNot(ServerRules.Rule.TYPING);
      tab("Typing", () -> ui.greyedOutFor(noTyping, () -> typing(ui, fields, widget)));
      ImGui.endTabBar();
    }
    long now = Micros.monotonic();
    if (!unsaved.isEmpty() && (!ImGui.isAnyItemActive() || now - savedAt > SAVE_EVERY)) {
      outcome.attempt(widget, () -> store.set(unsaved));
      unsaved.clear();
      savedAt = now;
    }
    ui.redrawIn(unsaved.isEmpty() ? Micros.SECOND / 2 : SAVE_EVERY);
  }

  /** Its height is fixed, or the slider under the mouse would move as the buttons grow. */
  private static void preview(Ui ui, List<Panel> panels) {
    Rect bounds =
        panels.stream().map(Panel::body).reduce(Rect::union).orElseThrow().grow(TRIM_REACH);
    float width = Math.max(1, ImGui.getContentRegionAvailX());
    float height = ui.px(PREVIEW_HEIGHT);
    float scale = Math.min(1, Math.min(width / bounds.width(), height / bounds.height()));
    float top = ImGui.getCursorPosY();
    ImGui.setCursorPos(
        Math.round((width - bounds.width() * scale) / 2),
        top + Math.round((height - bounds.height() * scale) / 2));
    ui.shapes(panels.stream().flatMap(panel -> panel.shapes().stream()).toList(), bounds, scale);
    ImGui.setCursorPosY(top + height + ui.px(14));
  }

  private static void tab(String title, Runnable content) {
    if (ImGui.beginTabItem(title)) {
      ImGui.spacing();
      ImGui.beginChild(title);
      content.run();
      ImGui.endChild();
      ImGui.endTabItem();
    }
  }

  private static void keys(Ui ui, SettingFields fields) {
    fields.draw(
        Setting.HOLD_KEY,
        Setting.TOGGLE,
        Setting.MODIFY_KEY,
        Setting.SEARCH_KEY,
        Setting.EDIT_KEY,
        Setting.GAMEPAD,
        Setting.GAMEPAD_BUTTON);
    ui.dim("Keys are named by their place on a US keyboard.");
  }

  private static void display(SettingFields fields) {
    fields.draw(
        Setting.HOTBAR, Setting.CAPTION, Setting.RECASTS, Setting.DIMMING, Setting.CLICK_CARD);
  }

  private static void buttons(SettingFields fields) {
    fields.draw(
        Setting.BUTTON_COUNT,
        Setting.BUTTON_WIDTH,
        Setting.BUTTON_HEIGHT,
        Setting.SPACING_X,
        Setting.SPACING_Y);
  }

  private static void labels(SettingFields fields) {
    fields.draw(
        Setting.FONT,
        Setting.TEXT_SIZE_1,
        Setting.TEXT_SIZE_2,
        Setting.CHAR_LIMIT_1,
        Setting.CHAR_LIMIT_2);
  }

  private void colors(Ui ui, SettingFields fields) {
    for (ColorSetting color : ColorSetting.values()) {
      fields.color(color);
    }
    fields.draw(Setting.PLATE_ALPHA);
    if (ImGui.button("Use Visor's look")) {
      unsaved.putAll(SettingsStore.standardLook());
    }
    ui.tooltip("Resets colours, sizes and labels, as after importing SuperMacro's settings.");
  }

  private static void place(SettingFields fields, PaletteWidget widget, Placement shown) {
    String verb = widget.isArranging() ? "  Stop moving" : "  Move it with the mouse";
    if (ImGui.button(Icon.MOVE.text() + verb + "###arrange")) {
      widget.toggleArranging();
    }
    fields.automatic(Setting.POS_X, shown.origin().x());
    fields.automatic(Setting.POS_Y, shown.origin().y());
    fields.automatic(Setting.SCALE, shown.scale());
    fields.automatic(Setting.WINDOW_WIDTH, widget.window().width());
    fields.automatic(Setting.WINDOW_HEIGHT, widget.window().height());
  }

  private void typing(Ui ui, SettingFields fields, PaletteWidget widget) {
    ui.dim(
        "Without the bridge, Visor types each macro. The test sends you a few tells to find how fast it may.");
    if (ImGui.button("Test my game")) {
      outcome.attempt(widget, widget::testTyping);
    }
    ImGui.sameLine();
    ui.text(widget.typingTestStatus());
    fields.draw(
        Setting.TYPING,
        Setting.TYPING_PRESS,
        Setting.TYPING_GAP,
        Setting.TYPING_OPEN,
        Setting.FULL_KEYBOARD,
        Setting.INTERRUPT_WAITS);
  }
}
