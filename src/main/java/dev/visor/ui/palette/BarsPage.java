package dev.visor.ui.palette;

import dev.visor.base.Micros;
import dev.visor.ui.Fields;
import dev.visor.ui.Outcome;
import dev.visor.ui.Page;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import dev.visor.widget.palette.PaletteWidget;
import dev.visor.widget.palette.files.Bar;
import dev.visor.widget.palette.files.MacroEditor;
import dev.visor.widget.palette.files.MacroFolder;
import dev.visor.widget.palette.files.Player;
import dev.visor.widget.palette.files.Player.Scope;
import imgui.ImGui;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Edits the profiles: which bars a character and a job have, and in which order. */
final class BarsPage implements Page {

  private final Supplier<PaletteWidget> palette;
  private final Outcome outcome;
  private final Map<Scope, String> newBars = new EnumMap<>(Scope.class);

  BarsPage(Supplier<PaletteWidget> palette) {
    this.palette = palette;
    outcome = new Outcome(() -> palette.get().redraw());
  }

  @Override
  public String title() {
    return "Macro bars";
  }

  @Override
  public String icon() {
    return Icon.LAYERS.text();
  }

  @Override
  public void draw(Ui ui) {
    ui.redrawIn(Micros.SECOND / 2);
    MacroFolder folder = palette.get().folder();
    Player player = folder.player();
    if (player == null) {
      ui.text("Bars are chosen for a character and a job. Log in, and they are listed here.");
    } else {
      ui.dim("They stack as listed here: the job's bars above the character's.");
      Scope job = folder.scopes().get(1);
      String jobs = job == Scope.SUB_JOB ? player.job() + "/" + player.subJob() : player.job();
      profile(ui, folder, job, player.name() + " as " + jobs);
      if (job == Scope.JOB
          && !player.subJob().isEmpty()
          && ImGui.button(
              Ui.label("Give " + jobs + "/" + player.subJob() + " a list of its own", "own"))) {
        change(MacroEditor::createSubJobProfile);
      }
      profile(ui, folder, Scope.CHARACTER, player.name() + " on every job");
    }
    outcome.draw(ui);
    ui.heading("Files");
    ui.dim("Each bar is a file in " + folder.barFolder() + ". It reloads when you save it.");
  }

  private void profile(Ui ui, MacroFolder folder, Scope scope, String title) {
    ImGui.pushID(scope.name());
    ui.heading(title);
    if (!folder.profileProblem(scope).isEmpty()) {
      ui.text(folder.profileProblem(scope), Theme.WARNING);
    }
    List<String> names = folder.profile(scope);
    for (int index = names.size() - 1; index >= 0; index--) {
      entry(ui, folder, scope, names, index);
    }
    ImGui.setNextItemWidth(ui.px(200));
    if (ImGui.beginCombo("##add", "Add a bar")) {
      for (String name : folder.barNames()) {
        if (ImGui.selectable(Ui.label(name, name))) {
          change(editor -> editor.addBar(scope, name));
        }
      }
      ImGui.endCombo();
    }
    ImGui.sameLine();
    ImGui.setNextItemWidth(ui.px(200));
    String newBar = ui.fields().line("##new", "Name of a new bar", newBars.getOrDefault(scope, ""));
    newBars.put(scope, newBar);
    boolean entered = Fields.entered();
    ImGui.sameLine();
    if ((ImGui.button("Create") || entered)
        && change(editor -> editor.addBar(scope, editor.createBar(newBar)))) {
      newBars.remove(scope);
    }
    ImGui.popID();
  }

  private void entry(Ui ui, MacroFolder folder, Scope scope, List<String> names, int index) {
    ImGui.pushID(index);
    if (Icon.UP.button(ui, "Move up", index < names.size() - 1)) {
      change(editor -> editor.swapBars(scope, index, index + 1));
    }
    ImGui.sameLine(0, ui.px(4));
    if (Icon.DOWN.button(ui, "Move down", index > 0)) {
      change(editor -> editor.swapBars(scope, index, index - 1));
    }
    ImGui.sameLine(0, ui.px(4));
    if (Icon.REMOVE.button(ui, "Take it off this list. Its file stays.", true)) {
      change(editor -> editor.removeBar(scope, index));
    }
    ImGui.sameLine();
    String name = names.get(index);
    String problem =
        folder.bars().stream()
            .filter(bar -> bar.name().equals(name))
            .map(Bar::problem)
            .findFirst()
            .orElse("");
    ui.text(problem.isEmpty() ? name : problem, problem.isEmpty() ? Theme.TEXT : Theme.WARNING);
    ImGui.popID();
  }

  private boolean change(Consumer<MacroEditor> edit) {
    PaletteWidget widget = palette.get();
    return outcome.attempt(() -> edit.accept(new MacroEditor(widget.folder())));
  }
}
