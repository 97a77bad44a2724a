package dev.visor.ui.palette;

import dev.visor.base.Micros;
import dev.visor.config.Option;
import dev.visor.config.OptionStore;
import dev.visor.input.Key;
import dev.visor.rules.ServerRules;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Rect;
import dev.visor.ui.Form;
import dev.visor.ui.Outcome;
import dev.visor.ui.Page;
import dev.visor.ui.Ui;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.palette.PaletteWidget;
import dev.visor.widget.palette.files.ColorSetting;
import dev.visor.widget.palette.files.Setting;
import dev.visor.widget.palette.files.SettingValues;
import dev.visor.widget.palette.files.SettingsStore;
import imgui.ImGui;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Every setting of the palette, under a picture of what they make of it. */
final class SettingsPage implements Page {
  private static final float PREVIEW_HEIGHT = 190;
  private static final float LABEL_WIDTH = 260;

  /** While a slider is dragged, the file and with it the palette follow at this rate. */
  private static final long SAVE_EVERY = Micros.SECOND / 5;

  private final Supplier<PaletteWidget> palette;
  private final Outcome outcome;
  private final Map<Option<?>, String> unsaved = new LinkedHashMap<>();
  private long savedAt = Micros.monotonic();

  SettingsPage(Supplier<PaletteWidget> palette) {
    this.palette = palette;
    outcome = new Outcome(() -> palette.get().redraw());
  }

  @Override
  public String title() {
    return PaletteWidget.FEATURE.page();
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
    Form.Extras following =
        new Form.Extras() {
          @Override
          public void dragged(Option<?> option, String text) {
            unsaved.put(option, text);
          }
        };
    Form form = new Form(ui, "The palette", store, outcome, LABEL_WIDTH, following);
    if (ImGui.beginTabBar("groups")) {
      tab("Keys", () -> keys(ui, form));
      tab("Display", () -> display(form));
      tab("Buttons", () -> buttons(form));
      tab("Labels", () -> labels(form));
      tab("Colours", () -> colors(ui, form));
      tab("Place", () -> place(form, widget, Objects.requireNonNull(sample.get(0).placement())));
      String noTyping = widget.rules().whyNot(ServerRules.Rule.TYPING);
      tab("Typing", () -> ui.greyedOutFor(noTyping, () -> typing(ui, form, widget)));
      ImGui.endTabBar();
    }
    long now = Micros.monotonic();
    if (!unsaved.isEmpty() && (!ImGui.isAnyItemActive() || now - savedAt > SAVE_EVERY)) {
      unsaved.entrySet().removeIf(held -> store.text(held.getKey()).equals(held.getValue()));
      if (!unsaved.isEmpty()) {
        outcome.attempt(() -> store.save(unsaved));
      }
      unsaved.clear();
      savedAt = now;
    }
    ui.redrawIn(unsaved.isEmpty() ? Micros.SECOND / 2 : SAVE_EVERY);
  }

  /** Its height is fixed, or the slider under the mouse would move as the buttons grow. */
  private static void preview(Ui ui, List<Panel> panels) {
    Rect bounds =
        panels.stream().map(Panel::body).reduce(Rect::union).orElseThrow().grow(Ink.TRIM_REACH);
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

  private static void keys(Ui ui, Form form) {
    draw(
        form,
        Setting.HOLD_KEY,
        Setting.TOGGLE,
        Setting.MODIFY_KEY,
        Setting.SEARCH_KEY,
        Setting.EDIT_KEY,
        Setting.GAMEPAD,
        Setting.GAMEPAD_BUTTON);
    ui.dim("Keys are named by their place on a US keyboard.");
  }

  private static void display(Form form) {
    draw(
        form,
        Setting.HOTBAR,
        Setting.CAPTION,
        Setting.RECASTS,
        Setting.DIMMING,
        Setting.CLICK_CARD);
  }

  private static void buttons(Form form) {
    draw(
        form,
        Setting.BUTTON_COUNT,
        Setting.BUTTON_WIDTH,
        Setting.BUTTON_HEIGHT,
        Setting.SPACING_X,
        Setting.SPACING_Y);
  }

  private static void labels(Form form) {
    draw(
        form,
        Setting.FONT,
        Setting.TEXT_SIZE_1,
        Setting.TEXT_SIZE_2,
        Setting.CHAR_LIMIT_1,
        Setting.CHAR_LIMIT_2);
  }

  private void colors(Ui ui, Form form) {
    for (ColorSetting color : ColorSetting.values()) {
      form.draw(color.option());
    }
    draw(form, Setting.PLATE_ALPHA);
    if (ImGui.button("Use Visor's look")) {
      outcome.attempt(() -> palette.get().folder().settings().set(SettingsStore.standardLook()));
    }
    ui.tooltip("Resets colours, sizes and labels, as after importing SuperMacro's settings.");
  }

  private static void place(Form form, PaletteWidget widget, Placement shown) {
    if (form.ui().arrangeButton(0) && !widget.isArranging()) {
      widget.toggleArranging();
    }
    form.automatic(Setting.POS_X.option(), shown.origin().x());
    form.automatic(Setting.POS_Y.option(), shown.origin().y());
    form.automatic(Setting.SCALE.option(), shown.scale());
    form.automatic(Setting.WINDOW_WIDTH.option(), widget.window().width());
    form.automatic(Setting.WINDOW_HEIGHT.option(), widget.window().height());
  }

  private void typing(Ui ui, Form form, PaletteWidget widget) {
    ui.dim(
        "Without the bridge, Visor types each macro. The test sends you a few tells to find how fast it may.");
    if (ImGui.button("Test my game")) {
      outcome.attempt(widget::testTyping);
    }
    ImGui.sameLine();
    ui.text(widget.typingTestStatus());
    draw(
        form,
        Setting.TYPING,
        Setting.TYPING_PRESS,
        Setting.TYPING_GAP,
        Setting.TYPING_OPEN,
        Setting.FULL_KEYBOARD,
        Setting.INTERRUPT_WAITS);
  }

  private static void draw(Form form, Setting... settings) {
    for (Setting setting : settings) {
      if (setting.kind() == Setting.Kind.KEY) {
        form.choice(setting.option(), freeKeys(form.store()), UnaryOperator.identity());
      } else {
        form.draw(setting.option());
      }
    }
  }

  private static List<String> freeKeys(OptionStore store) {
    List<String> used =
        Stream.of(Setting.values())
            .filter(setting -> setting.kind() == Setting.Kind.KEY)
            .map(setting -> store.text(setting.option()))
            .toList();
    Stream<String> free =
        Key.named().stream()
            .filter(key -> !SettingValues.RESERVED_KEYS.contains(key))
            .map(Key::toString)
            .filter(name -> !used.contains(name))
            .sorted();
    return Stream.concat(Stream.of(Setting.NONE), free).toList();
  }
}
