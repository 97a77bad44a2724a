package dev.visor.game.ffxi.bridge;

import dev.visor.config.FolderTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A program that runs addons inside the game. */
public enum Host {
  WINDOWER(
      "Windower 4",
      "//lua load visor",
      "lua load visor",
      "scripts/init.txt",
      List.of("Windower.exe", "Hook.dll")),
  ASHITA(
      "Ashita v4",
      "/addon load visor",
      "/addon load visor",
      "scripts/default.txt",
      List.of("Ashita-cli.exe", "config/boot"));

  private final String title;
  private final String loadCommand;
  private final String startUpLine;
  private final String startUpScript;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is
  private final List<String> landmarks;

  Host(
      String title,
      String loadCommand,
      String startUpLine,
      String startUpScript,
      List<String> landmarks) {
    this.title = title;
    this.loadCommand = loadCommand;
    this.startUpLine = startUpLine;
    this.startUpScript = startUpScript;
    this.landmarks = landmarks;
  }

  boolean isIn(Path folder) {
    return landmarks.stream().anyMatch(name -> new FolderTree(folder).find(name).isPresent());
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
