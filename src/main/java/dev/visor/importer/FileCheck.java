package dev.visor.importer;

import dev.visor.base.Home;
import dev.visor.config.ConfigException;
import dev.visor.config.FolderIndex;
import dev.visor.config.OptionFile;
import dev.visor.config.Problem;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import dev.visor.features.Features;
import dev.visor.paths.PathSettings;
import dev.visor.protocol.Definitions;
import dev.visor.rules.RulesFile;
import dev.visor.widget.palette.files.MacroCheck;
import dev.visor.widget.party.layout.LayoutCheck;
import dev.visor.widget.party.settings.SettingsCheck;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Validates any file that users edit, telling its kind from its content and place. */
public final class FileCheck {
  /** How many files were checked, and what is wrong in them. */
  public record Result(int files, List<Problem> problems) {}

  /** A kind of XML file that belongs to none of the three addons. */
  public record Format(
      Predicate<XmlDocument> recognises, Function<XmlDocument, List<Problem>> check) {}

  private final Home home;
  private final List<Format> formats;

  public FileCheck(Home home, List<Format> formats) {
    this.home = home;
    this.formats = List.copyOf(formats);
  }

  /** Whether Visor does this addon's job itself, and so reads its files and not its code. */
  public static boolean isBuiltIn(Path addon) {
    return BuiltInAddon.isNamed(addon);
  }

  /** A file, or every file of a known kind below a folder. */
  public Result check(Path path) {
    return check(path, List.of());
  }

  /** The same, but for what lies in these folders. */
  public Result check(Path path, List<Path> skippedFolders) {
    Predicate<Path> skipped =
        file -> skippedFolders.stream().anyMatch(file.toAbsolutePath().normalize()::startsWith);
    if (skipped.test(path)) {
      return new Result(0, List.of());
    }
    if (!Files.isDirectory(path)) {
      return new Result(1, checkFile(path));
    }
    List<Problem> problems = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (Path folder : WindowerFolder.foldersToCheck(path)) {
      FolderWalk.files(folder, problems::add).stream()
          .filter(
              file ->
                  FileKind.name(file).endsWith(".xml")
                      || FileKind.name(file).equals("bufforder.lua")
                      || Definitions.isNamed(file))
          .filter(file -> !belongsToAnotherAddon(folder.relativize(file)) && !skipped.test(file))
          .forEach(files::add);
    }
    try (FolderIndex unused = FolderIndex.open()) {
      files.forEach(file -> problems.addAll(checkFile(file)));
    }
    return new Result(files.size(), problems);
  }

  /** Only an addon itself knows what its files should hold. */
  private static boolean belongsToAnotherAddon(Path relative) {
    for (int i = 0; i + 1 < relative.getNameCount(); i++) {
      if (FileKind.name(relative.getName(i)).equals("addons")
          && !BuiltInAddon.isNamed(relative.getName(i + 1))) {
        return true;
      }
    }
    return false;
  }

  private List<Problem> checkFile(Path file) {
    try {
      if (Definitions.isOne(file)) {
        Definitions.read(file);
        return List.of();
      }
      // Visor's own settings have a group for each feature, and so some tags of XivParty's.
      Optional<FileKind> kind = OptionFile.isOne(home, file) ? Optional.empty() : FileKind.of(file);
      return kind.isPresent() ? check(file, kind.get()) : checkUnknown(file);
    } catch (ConfigException broken) {
      return List.of(broken.problem());
    }
  }

  /** Nothing for an image, a path log or any other file of no known kind. */
  List<Problem> checkIfKnown(Path file) {
    boolean editable = FileKind.name(file).endsWith(".xml") || FileKind.name(file).endsWith(".lua");
    return editable && FileKind.of(file).isPresent() ? checkFile(file) : List.of();
  }

  private List<Problem> check(Path file, FileKind kind) {
    return switch (kind) {
      case RULES -> RulesFile.check(XmlDocument.read(file), Features.ids());
      case LAYOUT -> LayoutCheck.check(home, file);
      case PARTY_SETTINGS -> SettingsCheck.settings(XmlDocument.read(file));
      case JOB_SETTINGS -> SettingsCheck.job(XmlDocument.read(file));
      case BUFF_ORDER -> SettingsCheck.buffOrder(file);
      case BAR -> MacroCheck.bar(file);
      case PROFILE -> MacroCheck.profile(file);
      case PALETTE_SETTINGS -> MacroCheck.settings(file);
      case PATHLOG_SETTINGS -> PathSettings.check(XmlDocument.read(file));
    };
  }

  private List<Problem> checkUnknown(Path file) {
    if (FileKind.name(file).endsWith(".lua")) {
      return SettingsCheck.buffOrder(file);
    }
    XmlDocument document = XmlDocument.read(file);
    for (Format format : formats) {
      if (format.recognises.test(document)) {
        return format.check.apply(document);
      }
    }
    if (document.root().name().equalsIgnoreCase("bar")) {
      return MacroCheck.bar(file);
    }
    if (document.root().child(Values.GLOBAL).isPresent()
        || document.root().name().equalsIgnoreCase("settings")) {
      return SettingsCheck.settings(document);
    }
    return List.of(
        new Problem(
            file, document.root().line(), "this is not a layout, settings file, bar or profile"));
  }
}
