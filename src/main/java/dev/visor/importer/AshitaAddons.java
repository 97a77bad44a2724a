package dev.visor.importer;

import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.TextFile;
import dev.visor.game.ffxi.ashita.AshitaFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Knows Ashita's addons, which look like Windower's from outside but cannot run in Visor. */
final class AshitaAddons {
  static final String SUPPORT =
      "Ashita's addons, such as XIUI, do not run in Visor, and their settings cannot be imported."
          + " Visor can start Ashita for you, from its start window, and take packets from Ashita v4 (visor bridge install).";

  private static final Pattern CODE =
      Pattern.compile(
          "\\bashita\\.(events|register_event)\\b|\\bAshitaCore\\b|(?m)^\\s*addon\\.name\\s*=");

  private AshitaAddons() {}

  /** Whether this is the addons folder of an Ashita. */
  static boolean isShelf(Path addons) {
    Path parent = addons.getParent();
    return parent != null
        && FileKind.name(addons).equals("addons")
        && !Files.exists(FolderTree.child(parent, "Windower.exe"))
        && AshitaFolder.hasLandmark(parent);
  }

  /** By its code. One that serves both hosts counts as Windower's. */
  static boolean isOne(Path addon) {
    try {
      String code = TextFile.read(FolderTree.child(addon, addon.getFileName() + ".lua")).text();
      return CODE.matcher(code).find() && !code.contains("windower");
    } catch (ConfigException noSuchCode) {
      return false;
    }
  }
}
