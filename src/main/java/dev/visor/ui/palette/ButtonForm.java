package dev.visor.ui.palette;

import dev.visor.base.VisorException;
import dev.visor.rules.ServerRules;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import dev.visor.widget.palette.PaletteWidget;
import dev.visor.widget.palette.files.Button;
import dev.visor.widget.palette.files.ButtonField;
import imgui.ImGui;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The fields of one button, for one frame.
 *
 * @param save is given the button with one field changed, and throws if it cannot be saved
 */
record ButtonForm(Ui ui, PaletteWidget palette, Place place, Button button, Consumer<Button> save) {
  private static final int ACTION_LINES = 5;

  /** Draws the fields. A click that the player makes is given to {@code madeClick}. */
  void draw(Consumer<Button> madeClick) {
    if (ImGui.beginTable("modes", 2)) {
      mode("Label and action", "The", ButtonField.TEXT1, ButtonField.TEXT2, ButtonField.ACTION);
      mode(
          "In modified mode",
          "The modified",
          ButtonField.MOD_TEXT1,
          ButtonField.MOD_TEXT2,
          ButtonField.MOD_ACTION);
      ImGui.endTable();
    }
    ImGui.setNextItemWidth(ui.px(150));
    String key = line(ButtonField.KEY, "The direct key", "Direct key", "such as Alt+1");
    ImGui.sameLine(0, ui.px(24));
    String noClicks = palette.rules().whyNot(ServerRules.Rule.CLICK_CASTING);
    ImGui.beginDisabled(!noClicks.isEmpty());
    ImGui.setNextItemWidth(ui.px(150));
    String click = line(ButtonField.CLICK, "The click", "Click on a member", "such as Shift+Left");
    ImGui.sameLine();
    ClickCatcher.draw(ui)
        .ifPresent(made -> madeClick.accept(ButtonField.CLICK.with(button, made.toString())));
    ImGui.endDisabled();
    warn(noClicks);
    warn(ButtonField.KEY, key);
    warn(ButtonField.CLICK, click);
  }

  private void mode(
      String title, String which, ButtonField first, ButtonField second, ButtonField macro) {
    ImGui.tableNextColumn();
    ui.dim(title);
    float width = ImGui.getContentRegionAvailX();
    float gap = ui.px(6);
    ImGui.setNextItemWidth((width - gap) / 2);
    line(first, which + " first line", "##first", "First line");
    ImGui.sameLine(0, gap);
    ImGui.setNextItemWidth((width - gap) / 2);
    line(second, which + " second line", "##second", "Second line");
    float height = ImGui.getFrameHeight() + (ACTION_LINES - 1) * ImGui.getTextLineHeight();
    warn(
        macro,
        edit(macro, which + " action", text -> ui.fields().lines("##action", text, width, height)));
    warn(palette.whyRuledOut(macro.of(button)));
  }

  private String line(ButtonField field, String name, String label, String hint) {
    return edit(field, name, text -> ui.fields().line(label, hint, text));
  }

  private String edit(ButtonField field, String name, UnaryOperator<String> control) {
    String whole = name + " of button " + place.number() + " of " + place.bar();
    Consumer<String> checked =
        typed -> {
          String problem = field.problem(typed);
          if (!problem.isEmpty()) {
            throw new VisorException(problem);
          }
          save.accept(field.with(button, typed));
        };
    return field == ButtonField.KEY
        ? ui.edits().keys(whole, field.of(button), control, checked)
        : ui.edits().control(whole, field.of(button), control, checked);
  }

  private void warn(ButtonField field, String typed) {
    warn(field.problem(typed));
  }

  private void warn(String problem) {
    if (!problem.isEmpty()) {
      ui.text(problem, Theme.WARNING);
    }
  }
}
