package dev.visor.addon;

import dev.visor.addon.host.SyntaxCheck;
import dev.visor.addon.manifest.Library;
import dev.visor.addon.manifest.Manifest;
import dev.visor.base.Home;
import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What {@code visor check} has to say about addons. No code is run. */
public final class AddonCheck {
  /** As for {@code data/characters/NAME/settings.lua}. */
  private static final int DEEPEST = 4;

  private AddonCheck() {}

  /** The addons that a path stands for: a folder or one of its files, a shelf, or Visor's home. */
  public static List<Path> addonsAt(Path path) {
    Path whole = path.toAbsolutePath().normalize();
    if (!Files.isDirectory(whole)) {
      String name = String.valueOf(whole.getFileName()).toLowerCase(Locale.ROOT);
      boolean isPart =
          name.equals("manifest.xml")
              || name.endsWith(".toc")
              || (name.endsWith(".lua") && !name.contains("bufforder"));
      return isPart && Files.exists(whole)
          ? Stream.iterate(whole.getParent(), Objects::nonNull, Path::getParent)
              .limit(DEEPEST)
              .filter(Manifest::isIn)
              .limit(1)
              .toList()
          : List.of();
    }
    if (Manifest.isIn(whole)) {
      return List.of(whole);
    }
    return Stream.of(whole, FolderTree.child(whole, "addons"), whole.resolve("windower/addons"))
        .flatMap(shelf -> new FolderTree(shelf).list("").stream())
        .filter(Manifest::isIn)
        .toList();
  }

  /** Its manifest, its dependencies and the syntax of its Lua. Adds the files that it read. */
  public static List<Problem> check(Home home, Path folder, Collection<Path> read) {
    List<Path> sources = SourceFileWatch.of(folder);
    read.addAll(sources);
    List<Problem> problems = new ArrayList<>();
    try {
      Manifest addon = Manifest.read(folder);
      problems.addAll(addon.warnings());
      // Editors' annotations and other hosts' code may lie beside a WoW-style addon's own files.
      Predicate<Path> isCode =
          addon.kind() == Manifest.Kind.WOW
              ? file ->
                  addon.files().stream()
                      .anyMatch(name -> new FolderTree(folder).resolve(name).equals(file))
              : file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".lua");
      problems.addAll(
          SyntaxCheck.of(
              sources.stream().filter(isCode).toList(), addon.kind() == Manifest.Kind.WINDOWER));
      if (addon.kind() != Manifest.Kind.WINDOWER) {
        List<Path> saved = SourceFileWatch.of(folder.resolve("data"));
        read.addAll(saved);
        problems.addAll(SyntaxCheck.of(saved, false));
      }
      Library.of(home).around(folder).loadOrder(addon);
    } catch (ConfigException broken) {
      problems.add(broken.problem());
    }
    return problems;
  }
}
