package dev.visor.ui.party;

import dev.visor.base.Capitals;
import dev.visor.base.Micros;
import dev.visor.ui.Ui;
import dev.visor.widget.party.settings.Scope;
import dev.visor.world.Catalog;
import imgui.ImGui;
import imgui.flag.ImGuiComboFlags;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The head of each page: the choice of character and job, and what is wrong in the files. */
final class ScopeBar {
  private static final String EVERYONE = "Everyone";
  private static final String ALL_JOBS = "All jobs";
  private static final int HIGHEST_JOB_ID = 255;
  private static final long LOOK_AT_FILES = Micros.SECOND / 2;

  private ScopeBar() {}

  static void draw(Ui ui, Editing editing, boolean withJob) {
    editing.store().reloadIfChanged();
    if (!ImGui.isAnyItemActive()) {
      editing.propose(null);
    }
    if (ImGui.isWindowAppearing()) {
      editing.forgetRefusal();
    }
    ui.redrawIn(LOOK_AT_FILES);
    ImGui.alignTextToFramePadding();
    ui.dim("Settings of");
    ImGui.sameLine();
    chooseCharacter(ui, editing);
    if (withJob) {
      ImGui.sameLine();
      chooseJob(ui, editing);
    }
    Scope scope = editing.scope();
    if (withJob && scope.job() != null) {
      ImGui.sameLine();
      boolean own = editing.settings().jobEnabled();
      if (ImGui.checkbox(Ui.label("Own range and buff filter on " + scope.job(), "own"), own)) {
        editing.attempt(() -> editing.store().setJobEnabled(scope, !own));
      }
      ui.tooltip("When off, this job uses the same range markers and buff filter as the others.");
    } else if (scope.character() == null) {
      ImGui.sameLine();
      ui.dim("A character's own values come first.");
    }
    editing.drawErrors(ui);
    ImGui.separator();
  }

  private static void chooseCharacter(Ui ui, Editing editing) {
    Scope scope = editing.scope();
    ImGui.setNextItemWidth(ui.px(170));
    if (!ImGui.beginCombo("##character", Ui.plain(shown(scope.character())))) {
      return;
    }
    if (ImGui.selectable(EVERYONE, scope.character() == null)) {
      editing.choose(Scope.GLOBAL);
    }
    Scope player = editing.player();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    if (player.character() != null) {
      names.add(player.character());
    }
    names.addAll(editing.store().characters());
    for (String name : names) {
      if (ImGui.selectable(Ui.label(shown(name), name), name.equalsIgnoreCase(scope.character()))) {
        editing.choose(name.equals(player.character()) ? player : new Scope(name, null));
      }
    }
    ImGui.endCombo();
  }

  private static void chooseJob(Ui ui, Editing editing) {
    Scope scope = editing.scope();
    ImGui.setNextItemWidth(ui.px(120));
    if (!ImGui.beginCombo(
        "##job",
        Ui.plain(Objects.requireNonNullElse(scope.job(), ALL_JOBS)),
        ImGuiComboFlags.HeightLarge)) {
      return;
    }
    if (ImGui.selectable(ALL_JOBS, scope.job() == null)) {
      editing.choose(scope.withoutJob());
    }
    for (int id = 1; id <= HIGHEST_JOB_ID; id++) {
      Catalog.JobInfo job = editing.catalog().job(id);
      if (job != null
          && !job.role().equals("special")
          && ImGui.selectable(Ui.label(job.name(), "job " + id), job.code().equals(scope.job()))) {
        editing.choose(new Scope(scope.character(), job.code()));
      }
    }
    ImGui.endCombo();
  }

  /** The file has the names in lower case. */
  private static String shown(@Nullable String character) {
    return character == null || character.isEmpty() ? EVERYONE : Capitals.first(character);
  }
}
