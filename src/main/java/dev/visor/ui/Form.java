package dev.visor.ui;

import dev.visor.config.Numbers;
import dev.visor.config.Option;
import dev.visor.config.OptionStore;
import dev.visor.scene.Rgba;
import imgui.ImGui;
import imgui.flag.ImGuiColorEditFlags;
import imgui.flag.ImGuiComboFlags;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiSliderFlags;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Draws the control that fits each {@link Option}, for one frame. A tick or a choice is saved at
 * once; what is typed or dragged is saved when the player leaves it.
 *
 * @param whose names the owner of the options in a refusal, such as {@code The palette}
 * @param labelWidth the room for the names, which stand left of the controls
 */
public record Form(
    Ui ui, String whose, OptionStore store, Outcome outcome, float labelWidth, Extras extras) {
  private static final float WIDEST_CONTROL = 300;

  /** A wider range is dragged by the pixel, since a slider would skip most of it. */
  private static final int WIDEST_SLIDER = 2000;

  /** What a page adds to each control. */
  public interface Extras {
    Extras NONE = new Extras() {};

    /** The mouse is holding a control at this value, which may not be saved yet. */
    default void dragged(Option<?> option, String text) {}

    /** More entries for a control's menu. */
    default void menu(Option<?> option) {}
  }

  public void draw(Option<?>... options) {
    for (Option<?> option : options) {
      Option.Control control = option.control();
      if (control instanceof Option.Control.Toggle) {
        tickBox(option);
      } else if (control instanceof Option.Control.Slider slider
          && option.standard().equals(Option.AUTO)) {
        automatic(option, slider.least());
      } else if (control instanceof Option.Control.Slider slider) {
        slider(
            option,
            option.label(),
            slider,
            Double.parseDouble(store.text(option)),
            Numbers::format);
      } else if (control instanceof Option.Control.Choice choice) {
        choice(option, choice.choices(), UnaryOperator.identity());
      } else if (control instanceof Option.Control.Color) {
        color(option);
      } else {
        line(option);
      }
    }
  }

  private void tickBox(Option<?> option) {
    boolean on = Boolean.parseBoolean(store.text(option));
    if (ImGui.checkbox(Ui.label(option.label(), option.key()), on)) {
      choose(option, String.valueOf(!on));
    }
    explain(option);
  }

  /** Saves a value at once. A refusal goes to the outcome. */
  public void choose(Option<?> option, String text) {
    outcome.attempt(() -> store.save(Map.of(option, text)));
  }

  /** A number that Visor chooses, as {@code chosen}, until the player does. */
  public void automatic(Option<?> option, double chosen) {
    Option.Control.Slider range = (Option.Control.Slider) option.control();
    String text = store.text(option);
    boolean automatic = text.equals(Option.AUTO);
    slider(
        option,
        option.label(),
        range,
        automatic ? chosen : Double.parseDouble(text),
        Numbers::format);
    ImGui.sameLine();
    if (ImGui.checkbox(Ui.label("Automatic", "auto " + option.key()), automatic)) {
      choose(
          option,
          automatic ? Numbers.format(Numbers.round(chosen, range.decimals())) : Option.AUTO);
    }
  }

  /**
   * A slider for an option, or for one number of it. With Ctrl, a click lets the player type.
   *
   * @param toText spells the option's value for the slider's, at the moment of saving
   */
  public void slider(
      Option<?> option,
      String label,
      Option.Control.Slider range,
      double shown,
      DoubleFunction<String> toText) {
    label(label);
    double now =
        ui.edits()
            .slider(
                name(option, label),
                shown,
                value -> slide(range, value),
                value -> save(option, toText.apply(value)));
    if (isDragged()) {
      extras.dragged(option, now == shown ? store.text(option) : toText.apply(now));
    }
    explain(option);
  }

  private static double slide(Option.Control.Slider range, double shown) {
    float[] value = {(float) shown};
    float least = (float) range.least();
    float most = (float) range.most();
    String format = "%." + range.decimals() + "f" + range.unit().replace("%", "%%");
    int clamp = ImGuiSliderFlags.AlwaysClamp;
    boolean changed =
        most - least > WIDEST_SLIDER
            ? ImGui.dragFloat("##slider", value, 1, least, most, format, clamp)
            : ImGui.sliderFloat("##slider", value, least, most, format, clamp);
    return changed && Float.isFinite(value[0]) ? Numbers.round(value[0], range.decimals()) : shown;
  }

  /** A list to choose from. The function gives the name to show for a value. */
  public void choice(Option<?> option, List<String> texts, UnaryOperator<String> naming) {
    String current = store.text(option);
    label(option.label());
    if (!ImGui.beginCombo(
        "##" + option.key(), Ui.plain(naming.apply(current)), ImGuiComboFlags.HeightLarge)) {
      explain(option);
      return;
    }
    for (String text : texts) {
      if (ImGui.selectable(Ui.label(naming.apply(text), text), text.equals(current))) {
        choose(option, text);
      }
      if (text.equals(current)) {
        ImGui.setItemDefaultFocus();
      }
    }
    ImGui.endCombo();
  }

  private void line(Option<?> option) {
    label(option.label());
    ui.edits()
        .control(
            name(option, option.label()),
            store.text(option),
            text -> ui.fields().line("##line", "", text),
            typed -> save(option, typed));
    explain(option);
  }

  /** For the name of keys, which may be half typed. */
  public void keys(Option<?> option) {
    label(option.label());
    ui.edits()
        .keys(
            name(option, option.label()),
            store.text(option),
            text -> ui.fields().line("##keys", "", text, ImGuiInputTextFlags.AutoSelectAll),
            typed -> save(option, typed));
    explain(option);
  }

  private void color(Option<?> option) {
    Rgba shown = Rgba.parse(store.text(option)).orElseThrow();
    label(option.label());
    Rgba now =
        ui.edits()
            .control(
                name(option, option.label()),
                shown,
                Form::pick,
                color -> save(option, color.toString()));
    if (isDragged()) {
      extras.dragged(option, now.toString());
    }
  }

  private static Rgba pick(Rgba color) {
    float[] parts = {
      color.red() / 255f, color.green() / 255f, color.blue() / 255f, color.alpha() / 255f
    };
    ImGui.colorEdit4(
        "##color", parts, ImGuiColorEditFlags.AlphaBar | ImGuiColorEditFlags.DisplayHex);
    return Rgba.of(level(parts[0]), level(parts[1]), level(parts[2]), level(parts[3]));
  }

  private static int level(float share) {
    return Math.round(share * 255);
  }

  private void save(Option<?> option, String typed) {
    store.save(Map.of(option, option.spell(typed)));
    outcome.changed();
  }

  /** The picture follows the mouse, but not each digit that is typed. */
  private static boolean isDragged() {
    return ImGui.isItemActive() && ImGui.isAnyMouseDown() && !ImGui.getIO().getWantTextInput();
  }

  private String name(Option<?> option, String label) {
    return whose + ": \"" + label + "\" (" + option.key() + ")";
  }

  private void label(String text) {
    float left = ImGui.getCursorPosX();
    ImGui.alignTextToFramePadding();
    ui.text(text);
    ImGui.sameLine();
    ImGui.setCursorPosX(left + ui.px(labelWidth));
    ImGui.setNextItemWidth(Math.min(ui.px(WIDEST_CONTROL), ImGui.getContentRegionAvailX() - 1));
  }

  /** Gives the last control its tooltip and its menu. */
  public void explain(Option<?> option) {
    if (!ImGui.isItemActive()) {
      ui.tooltip(
          (option.help() + " In the file: " + option.key() + ". Right-click to reset it.").strip());
    }
    menu(option);
  }

  /** Gives the last control its menu. */
  public void menu(Option<?> option) {
    if (ImGui.beginPopupContextItem()) {
      if (ImGui.menuItem("Reset to the default")) {
        choose(option, option.standard());
      }
      extras.menu(option);
      ImGui.endPopup();
    }
  }
}
