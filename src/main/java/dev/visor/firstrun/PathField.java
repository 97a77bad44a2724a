package dev.visor.firstrun;

import dev.visor.base.VisorException;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiWindowFlags;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** A field for a file's or folder's path, with a button to browse for it. */
final class PathField {
  private static final String FOLDER = Character.toString(0xF07B) + "  ";
  private static final String FILE = Character.toString(0xF15B) + "  ";
  private static final String UP = Character.toString(0xF062) + "  Up";

  private record Entry(Path path, String label, boolean isFolder) {}

  private final String title;
  private final boolean forFile;
  private String text = "";
  private Path shown = UserFolders.user();
  private List<Entry> entries = List.of();

  PathField(String title, boolean forFile) {
    this.title = title;
    this.forFile = forFile;
  }

  String get() {
    return text.strip();
  }

  void set(String path) {
    text = path;
  }

  /** Unless a path is typed. */
  void suggest(Path found) {
    if (get().isEmpty()) {
      set(found.toString());
    }
  }

  void draw(Ui ui, String hint) {
    ImGui.pushID(title);
    ImGui.setNextItemWidth(-ui.px(96));
    text = ui.fields().line("##path", hint, text);
    ImGui.sameLine();
    if (ImGui.button("Browse", -1, 0)) {
      show(startingFolder());
      ImGui.openPopup(title);
    }
    float width = ImGui.getIO().getDisplaySizeX();
    float height = ImGui.getIO().getDisplaySizeY();
    ImGui.setNextWindowPos(ui.px(40), ui.px(60));
    ImGui.setNextWindowSize(width - ui.px(80), height - ui.px(120));
    if (ImGui.beginPopupModal(
        title,
        ImGuiWindowFlags.NoResize | ImGuiWindowFlags.NoMove | ImGuiWindowFlags.NoScrollbar)) {
      drawBrowser(ui);
      ImGui.endPopup();
    }
    ImGui.popID();
  }

  private Path startingFolder() {
    try {
      Path folder = get().isEmpty() ? null : UserFolders.parse(get());
      while (folder != null && !Files.isDirectory(folder)) {
        folder = folder.getParent();
      }
      return folder == null ? UserFolders.user() : folder;
    } catch (VisorException noPath) {
      return UserFolders.user();
    }
  }

  private void show(Path folder) {
    shown = folder;
    entries =
        UserFolders.entries(folder).stream()
            .map(path -> new Entry(path, UserFolders.name(path), Files.isDirectory(path)))
            .filter(entry -> forFile || entry.isFolder)
            .sorted(Comparator.comparing(entry -> entry.label.startsWith(".")))
            .toList();
  }

  private void drawBrowser(Ui ui) {
    if (ImGui.button(UP)) {
      Path parent = shown.getParent();
      if (parent != null) {
        show(parent);
      } else {
        entries =
            UserFolders.roots(UserFolders.user()).stream()
                .map(root -> new Entry(root, root.toString(), true))
                .toList();
      }
    }
    ImGui.sameLine();
    ui.dim(shown.toString());
    ImGui.beginChild("in " + shown, 0, -ImGui.getFrameHeightWithSpacing(), true);
    Entry clicked = null;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (ImGui.selectable((entry.isFolder ? FOLDER : FILE) + Ui.label(entry.label, "e" + i))) {
        clicked = entry;
      }
    }
    ImGui.endChild();
    if (clicked != null && clicked.isFolder) {
      show(clicked.path);
    } else if (clicked != null) {
      choose(clicked.path);
    }
    if (ImGui.button("Cancel")) {
      ImGui.closeCurrentPopup();
    }
    if (!forFile) {
      ImGui.sameLine();
      if (ui.mainButton("Use this folder", 0, 0)) {
        choose(shown);
      }
    }
  }

  private void choose(Path path) {
    set(path.toString());
    ImGui.closeCurrentPopup();
  }
}
