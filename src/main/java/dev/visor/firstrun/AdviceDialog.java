package dev.visor.firstrun;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Home;
import dev.visor.config.TextFile;
import dev.visor.rules.RulesAdvice;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells of servers' rules before Visor goes near a server for the first time. */
final class AdviceDialog {
  private static final String TITLE = "Your server's rules";

  private record Question(RulesAdvice advice, String verb, Runnable goOn) {}

  private final Home home;
  private final RulesField rules;
  private @Nullable Question open;

  AdviceDialog(Home home, RulesField rules) {
    this.home = home;
    this.rules = rules;
  }

  /** The verb is that of the button which goes on. */
  void show(RulesAdvice advice, String verb, Runnable goOn) {
    open = new Question(advice, verb, goOn);
  }

  boolean isOpen() {
    return open != null;
  }

  /** In place of all else in the window. */
  void draw(Ui ui) {
    Question question = requireNonNull(open);
    // The buttons lie a row higher than Start, so that a double click cannot skip this.
    float footer = ui.px(2 * (StartScreen.BUTTON_HEIGHT + 8));
    ImGui.beginChild("advice", 0, -footer, false, ImGuiWindowFlags.NavFlattened);
    ui.heading(TITLE);
    List<String> paragraphs = question.advice().paragraphs();
    ui.text(paragraphs.get(0), Theme.WARNING);
    ImGui.spacing();
    rules.draw(ui);
    ProfileForm.row(ui, "");
    if (ImGui.button("Copy a page to send to the staff")) {
      ImGui.setClipboardText(TextFile.read(RulesAdvice.pageForStaff()).text());
    }
    ui.tooltip("It says exactly what Visor reads, changes and sends.");
    ImGui.spacing();
    paragraphs.stream().skip(1).forEach(ui::text);
    ImGui.endChild();
    if (StartScreen.button(ui, "Back")) {
      open = null;
    }
    if (StartScreen.mainButton(ui, question.verb())) {
      open = null;
      question.advice().noteGiven(home);
      question.goOn().run();
    }
  }
}
