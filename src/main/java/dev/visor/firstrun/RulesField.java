package dev.visor.firstrun;

import dev.visor.base.Capitals;
import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.rules.RulesFile;
import dev.visor.ui.Ui;
import imgui.ImGui;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The choice of a server's rules: none, a set that is on offer, or a file from anywhere. */
final class RulesField {
  private static final String NONE = "None";
  private static final String A_FILE = "A file from my server's staff";

  private final List<String> offered;
  private final PathField file = new PathField("Choose the file of rules", true);
  private String chosen = NONE;

  RulesField(Home home) {
    offered = RulesFile.offered(home).stream().map(RulesFile::stem).distinct().toList();
  }

  /** As {@code --rules} takes it; empty for none. */
  String get() {
    return switch (chosen) {
      case NONE -> "";
      case A_FILE -> file.get();
      default -> chosen;
    };
  }

  void set(String rules) {
    chosen = rules.isEmpty() ? NONE : offered.contains(rules) ? rules : A_FILE;
    file.set(chosen.equals(A_FILE) ? rules : "");
  }

  /** Makes a typed path plain. Throws a {@link VisorException} where no rules would be a slip. */
  void settle() {
    if (chosen.equals(A_FILE)) {
      if (file.get().isEmpty()) {
        throw new VisorException("Choose the file with your server's rules, or other rules.");
      }
      Path path = UserFolders.parse(file.get());
      file.set(Files.exists(path) ? path.toString() : file.get());
    }
  }

  void draw(Ui ui) {
    ProfileForm.row(ui, "Rules");
    if (ImGui.beginCombo("##rules", Ui.plain(label(chosen)))) {
      choice(NONE);
      offered.forEach(this::choice);
      choice(A_FILE);
      ImGui.endCombo();
    } else {
      ui.tooltip("Turns off what your server does not allow.");
    }
    if (chosen.equals(A_FILE)) {
      ProfileForm.row(ui, "");
      file.draw(ui, "The file of rules");
    }
  }

  private void choice(String rules) {
    if (ImGui.selectable(Ui.label(label(rules), rules), rules.equals(chosen))) {
      chosen = rules;
    }
  }

  /** So six-line-macros becomes "Six-line macros". */
  private static String label(String name) {
    return Capitals.first(name.replaceFirst("-([^-]+)$", " $1"));
  }
}
