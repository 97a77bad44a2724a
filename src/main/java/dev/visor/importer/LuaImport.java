package dev.visor.importer;

import dev.visor.addon.manifest.Manifest;
import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import dev.visor.config.Problem;
import dev.visor.importer.FolderWalk.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Copies Windower's libraries, resources and other addons, for {@code lua load} to find. */
final class LuaImport {
  private static final Pattern PROGRAM = Pattern.compile("(?is).*\\.(dll|exe|so|bat|cmd|ps1)");

  private static final int MOST_NAMED = 5;

  /** The folders to copy, by their place in the copy. */
  private final Map<String, Path> parts = new TreeMap<>();

  private final List<String> forAshita = new ArrayList<>();
  private boolean inAshita;

  /** Takes the Windower folder, its addons folder, or one addon's folder. */
  LuaImport(Path folder) {
    boolean single = Manifest.isIn(folder);
    Path inside = FolderTree.child(folder, "addons");
    Path shelf = single ? folder.getParent() : Files.isDirectory(inside) ? inside : folder;
    if (shelf == null || (single && BuiltInAddon.isNamed(folder))) {
      return;
    }
    inAshita = AshitaAddons.isShelf(shelf);
    for (Path addon : single ? List.of(folder) : new FolderTree(shelf).list("")) {
      if (!Manifest.isIn(addon) || BuiltInAddon.isNamed(addon)) {
        continue;
      }
      if (inAshita || AshitaAddons.isOne(addon)) {
        forAshita.add(String.valueOf(addon.getFileName()));
      } else {
        parts.put("addons/" + addon.getFileName(), addon);
      }
    }
    if (inAshita || (parts.isEmpty() && !forAshita.isEmpty())) {
      return; // Ashita has a libs folder too.
    }
    addIfThere("addons/libs", FolderTree.child(shelf, "libs"));
    if (shelf.getParent() != null && FileKind.name(shelf).equals("addons")) {
      addIfThere("res", FolderTree.child(shelf.getParent(), "res"));
    }
  }

  private void addIfThere(String place, Path folder) {
    if (Files.isDirectory(folder)) {
      parts.put(place, folder);
    }
  }

  /** What was left out for being Ashita's, and why. Empty if there was nothing of Ashita's. */
  Optional<String> noteOnAshita() {
    if (forAshita.isEmpty()) {
      return inAshita ? Optional.of(AshitaAddons.SUPPORT) : Optional.empty();
    }
    String names =
        forAshita.size() > MOST_NAMED ? forAshita.size() + " addons" : String.join(", ", forAshita);
    return Optional.of("Left out, as made for Ashita: " + names + ". " + AshitaAddons.SUPPORT);
  }

  Collection<Path> sources() {
    return parts.values();
  }

  /** The files to copy, by their folder's place in the copy. */
  Map<String, Listing> list() {
    Map<String, Listing> listings = new TreeMap<>();
    parts.forEach(
        (place, folder) ->
            listings.put(place, Listing.of(folder, name -> !PROGRAM.matcher(name).matches())));
    return listings;
  }

  static ImportReport.Copy copy(
      Path from,
      Map<String, Listing> parts,
      Path target,
      List<String> notes,
      List<Problem> failures,
      Runnable step)
      throws IOException {
    Files.createDirectories(Files.exists(target) ? target.toRealPath() : target);
    AddonCopier copier = new AddonCopier(target, notes);
    for (Map.Entry<String, Listing> part : parts.entrySet()) {
      failures.addAll(part.getValue().problems());
      for (Path file : part.getValue().files()) {
        try {
          copier.put(
              part.getKey() + "/" + FolderWalk.relative(part.getValue().root(), file),
              AddonCopier.read(file),
              () -> false);
        } catch (IOException | VisorException failure) {
          failures.add(AddonCopier.failure(file, failure));
        }
        step.run();
      }
    }
    for (String needed : List.of("addons/libs", "res")) {
      if (new FolderTree(target).find(needed).isEmpty()) {
        notes.add(
            "Windower's "
                + needed
                + " folder was not found, and most addons need it. Import the folder that holds Windower.exe.");
      }
    }
    return copier.finish("Lua addons (see: lua list)", from);
  }
}
