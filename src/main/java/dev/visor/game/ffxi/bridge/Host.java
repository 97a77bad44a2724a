package dev.visor.game.ffxi.bridge;

import dev.visor.base.Capitals;
import dev.visor.config.FolderTree;
import dev.visor.game.ffxi.ashita.AshitaFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A program that runs addons inside the game. */
public enum Host {
  WINDOWER("Windower 4", "//lua load visor", "lua load visor", "scripts/init.txt"),
  ASHITA("Ashita v4", "/addon load visor", "/addon load visor", "scripts/default.txt");

  private final String title;
  private final String loadCommand;
  private final String startUpLine;
  private final String startUpScript;

  Host(String title, String loadCommand, String startUpLine, String startUpScript) {
    this.title = title;
    this.loadCommand = loadCommand;
    this.startUpLine = startUpLine;
    this.startUpScript = startUpScript;
  }

  boolean isIn(Path folder) {
    return switch (this) {
      case WINDOWER ->
          Stream.of("Windower.exe", "Hook.dll")
              .anyMatch(name -> new FolderTree(folder).find(name).isPresent());
      case ASHITA -> AshitaFolder.hasLandmark(folder);
    };
  }

  String shortName() {
    return Capitals.first(sourceFolder());
  }

  String loadCommand() {
    return loadCommand;
  }

  String sourceFolder() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<String> nextSteps(Path root, Path addon) {
    return List.of(
        "Installed the bridge for " + title + " in " + addon,
        "In the game:   " + loadCommand,
        "At each start: add \""
            + startUpLine
            + "\" to "
            + new FolderTree(root).resolve(startUpScript),
        "Then run:      visor run --game ffxi --bridge");
  }
}
