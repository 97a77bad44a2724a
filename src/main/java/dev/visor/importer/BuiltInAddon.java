package dev.visor.importer;

import dev.visor.config.FolderTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The Windower addons whose files Visor reads. */
enum BuiltInAddon {
  XIVPARTY("XivParty", "xivparty.lua bufforder.lua layouts"),
  SUPERMACRO("SuperMacro", "supermacro.lua data/bars data/profiles"),
  PATHLOG("Pathlog", "pathlog.lua data/pathlogs");

  private final String title;
  private final String landmarks;

  BuiltInAddon(String title, String landmarks) {
    this.title = title;
    this.landmarks = landmarks;
  }

  String title() {
    return title;
  }

  /** Its folder in Visor's home. */
  String folderName() {
    return title.toLowerCase(Locale.ROOT);
  }

  /** Also under the name that a download leaves, such as {@code XivParty-2.2.0}. */
  boolean isNameOf(Path folder) {
    return FileKind.name(folder).startsWith(folderName());
  }

  static boolean isNamed(Path folder) {
    return Arrays.stream(values()).anyMatch(addon -> addon.isNameOf(folder));
  }

  /** Whose folder this is, by its name or else by what it holds. */
  static Optional<BuiltInAddon> of(Path folder) {
    List<BuiltInAddon> all = List.of(values());
    return all.stream()
        .filter(addon -> addon.isNameOf(folder))
        .findFirst()
        .or(
            () ->
                FileKind.ownerOfSettings(
                    FolderTree.child(FolderTree.child(folder, "data"), "settings.xml")))
        .or(() -> all.stream().filter(addon -> addon.hasLandmarkIn(folder)).findFirst());
  }

  private boolean hasLandmarkIn(Path folder) {
    return Arrays.stream(landmarks.split(" ", -1))
        .anyMatch(name -> new FolderTree(folder).find(name).isPresent());
  }

  /**
   * Whether a file, given by its lower-case path in the addon's folder, is the user's and not code.
   */
  boolean wants(String relative) {
    if (relative.startsWith("data/")) {
      return true;
    }
    // A layout may keep its images anywhere in the folder.
    return this == XIVPARTY
        && (relative.equals("bufforder.lua")
            || relative.matches("(?s)(layouts|assets)/.*|.*\\.(png|jpe?g|bmp|tga)"));
  }

  /** Its folder among the addons. The exact name wins over a spare copy. */
  Optional<Path> findIn(Path addons) {
    Path exact = FolderTree.child(addons, title);
    if (Files.isDirectory(exact)) {
      return Optional.of(exact);
    }
    return new FolderTree(addons)
        .list("").stream()
            .filter(folder -> Files.isDirectory(folder) && isNameOf(folder))
            .findFirst();
  }
}
