package dev.visor.firstrun;

import dev.visor.base.VisorException;
import dev.visor.game.BootLauncher;
import dev.visor.ui.Theme;
import dev.visor.ui.Ui;
import imgui.ImGui;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The rows for a launcher's folder and one of its boot profiles. Files are read in the background.
 */
final class BootField {
  /** The problem is empty for a profile that the relay can serve. */
  private record Entry(Path file, String server, String problem) {}

  /** Of the folder as it was typed. */
  private record Listing(String typed, List<Entry> entries, String problem) {}

  private static final Listing NONE = new Listing("", List.of(), "");

  private final Starter starter;
  private final PathField folder = new PathField("Choose the launcher's folder", false);
  private volatile Listing listing = NONE;
  private String asked = "";
  private String chosen = "";

  BootField(Starter starter) {
    this.starter = starter;
  }

  /** The path of the boot profile; empty while there is none. */
  String get() {
    return chosen;
  }

  /** It stays chosen even if it is gone: another one could lead to another server. */
  void set(BootLauncher launcher, String profile) {
    try {
      Path file = UserFolders.parse(profile);
      folder.set(launcher.folderNear(file).orElse(file).toString());
    } catch (VisorException noPath) {
      folder.set(profile);
    }
    ask(launcher);
    chosen = profile;
  }

  void suggest(Path found) {
    folder.suggest(found);
  }

  /** The one that the chosen profile names, if that is known. */
  String server() {
    return entry().map(Entry::server).orElse("");
  }

  private Optional<Entry> entry() {
    return listing.entries().stream()
        .filter(entry -> entry.file().toString().equals(chosen))
        .findFirst();
  }

  private void ask(BootLauncher launcher) {
    String typed = folder.get();
    asked = typed;
    chosen = "";
    starter.submit(() -> listing = typed.isEmpty() ? NONE : list(launcher, typed));
  }

  private static Listing list(BootLauncher launcher, String typed) {
    try {
      return new Listing(
          typed,
          launcher.profiles(UserFolders.parse(typed)).stream()
              .map(file -> read(launcher, file))
              .toList(),
          "");
    } catch (VisorException failure) {
      return new Listing(typed, List.of(), String.valueOf(failure.getMessage()));
    }
  }

  private static Entry read(BootLauncher launcher, Path file) {
    try {
      return new Entry(file, launcher.read(file).server(), "");
    } catch (VisorException failure) {
      return new Entry(file, "", String.valueOf(failure.getMessage()));
    }
  }

  void draw(Ui ui, BootLauncher launcher) {
    ProfileForm.row(ui, launcher.name());
    folder.draw(ui, "Its folder, or that of your server's launcher");
    if (!folder.get().equals(asked)) {
      ask(launcher);
    }
    Listing latest = listing;
    Listing shown = latest.typed().equals(asked) ? latest : NONE;
    if (chosen.isEmpty()) {
      shown.entries().stream()
          .min(Comparator.comparing(entry -> !entry.problem().isEmpty()))
          .ifPresent(entry -> chosen = entry.file().toString());
    }
    ProfileForm.row(ui, "Boot profile");
    ImGui.beginDisabled(shown.entries().isEmpty());
    if (ImGui.beginCombo("##boot", Ui.plain(Profile.fileName(chosen)))) {
      for (Entry entry : shown.entries()) {
        String label =
            UserFolders.name(entry.file())
                + (entry.server().isEmpty() ? "" : "  (" + entry.server() + ")");
        String path = entry.file().toString();
        if (ImGui.selectable(Ui.label(label, path), path.equals(chosen))) {
          chosen = path;
        }
      }
      ImGui.endCombo();
    }
    ImGui.endDisabled();
    String problem = entry().map(Entry::problem).orElse(shown.problem());
    if (!problem.isEmpty()) {
      ProfileForm.row(ui, "");
      ui.text(problem, Theme.WARNING);
    }
  }
}
