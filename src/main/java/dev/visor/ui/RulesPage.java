package dev.visor.ui;

import dev.visor.base.Capitals;
import dev.visor.rules.ServerRules;
import imgui.ImGui;
import imgui.flag.ImGuiTableColumnFlags;
import imgui.flag.ImGuiTableFlags;
import java.util.List;

/** Shows what the server's rules leave Visor to do. They are chosen before the start. */
public final class RulesPage implements Page {
  private static final String SCALES = Character.toString(0xF24E);

  private final ServerRules rules;
  private final List<String> features;

  public RulesPage(ServerRules rules, List<String> features) {
    this.features = features;
    this.rules = rules;
  }

  @Override
  public String title() {
    return "Rules";
  }

  @Override
  public String icon() {
    return SCALES;
  }

  @Override
  public void draw(Ui ui) {
    ui.text(
        rules.equals(ServerRules.NONE)
            ? "No rules are chosen, so Visor does all that it can."
            : rules.summary());
    ui.dim(
        "Choose them in the start window, or with --rules. Only your server's staff can say what is allowed.");
    ImGui.spacing();
    if (ImGui.beginTable("rules", 2, ImGuiTableFlags.BordersInnerH)) {
      ImGui.tableSetupColumn("what", ImGuiTableColumnFlags.WidthFixed, ui.px(200));
      ImGui.tableSetupColumn("whether", ImGuiTableColumnFlags.WidthStretch);
      for (ServerRules.Rule rule : ServerRules.Rule.values()) {
        row(ui, rule.words(), rules.whyNot(rule).isEmpty() ? "on" : "");
      }
      row(
          ui,
          "lines in a macro",
          rules.macroLines() == 0 ? "no limit" : rules.macroLines() + " at most");
      features.stream()
          .filter(id -> !ServerRules.Rule.isKey(id))
          .forEach(feature -> row(ui, "feature: " + feature, rules.allow(feature) ? "on" : ""));
      ImGui.endTable();
    }
  }

  /** The state is empty for what is off. */
  private static void row(Ui ui, String what, String state) {
    ImGui.tableNextColumn();
    ui.text(Capitals.first(what), state.isEmpty() ? Theme.DIM : Theme.TEXT);
    ImGui.tableNextColumn();
    ui.text(
        state.isEmpty() ? "turned off by these rules" : state,
        state.isEmpty() ? Theme.WARNING : Theme.TEXT);
  }
}
