package dev.visor.importer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.addon.manifest.Library;
import dev.visor.base.Failures;
import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.config.ConfigException;
import dev.visor.config.FolderIndex;
import dev.visor.config.Numbers;
import dev.visor.config.Problem;
import dev.visor.config.XmlDocument;
import dev.visor.importer.FolderWalk.Listing;
import dev.visor.scene.Size;
import dev.visor.widget.party.layout.LegacyLayout;
import dev.visor.widget.party.settings.SettingsCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies a player's XivParty, SuperMacro and Pathlog files, and other addons whole. The originals
 * are only read.
 */
public final class Importer {
  /** The names that Visor itself looks for, which are copied in lower case. */
  private static final Pattern FIXED_NAME =
      Pattern.compile(
          "(?i)^(bufforder\\.lua$|data/(settings|\\w{3})\\.xml$|data/(bars|profiles|pathlogs)/|(data|layouts|assets)/)");

  /** SuperMacro's example bar and example profile come with mistakes that are not the player's. */
  private static final Set<String> STOCK_DIGESTS =
      Set.of(
          "8e37ca60b05bbfef2da186c8d30b2faa23d8cd3746d634aed2c58999b4a0d623",
          "3af6d586a390b6275bc4a44a6d2e9b6ba4cc615546130aad81f10cb185ecb22e");

  private final Home home;
  private final FileCheck checker;
  private final @Nullable Size size;
  private final List<String> notes = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<Problem> failures = new ArrayList<>();
  private final DoubleConsumer progress;
  private int steps;
  private int stepsDone;

  private Importer(Home home, @Nullable Size size, DoubleConsumer progress) {
    this.progress = progress;
    this.home = home;
    this.size = size;
    checker = new FileCheck(home, List.of());
  }

  /**
   * Safe to repeat. Throws a {@link VisorException} if there is nothing to import.
   *
   * @param folder the Windower folder, its {@code addons} folder, or one addon's folder
   * @param size the picture that XivParty 1.x's pixel positions refer to; null to find out
   */
  public static ImportReport run(Path folder, Home home, @Nullable Size size) {
    return run(folder, home, size, share -> {});
  }

  /** The same, telling after each file what share of them has been copied. */
  public static ImportReport run(
      Path folder, Home home, @Nullable Size size, DoubleConsumer progress) {
    Path source = folder.toAbsolutePath().normalize();
    Map<BuiltInAddon, Path> addons = WindowerFolder.addons(source);
    LuaImport lua = new LuaImport(source);
    if (addons.isEmpty() && lua.sources().isEmpty()) {
      throw new VisorException(
          lua.noteOnAshita()
              .map(
                  note ->
                      "Nothing was imported, as Visor reads only the files of Windower's addons. "
                          + note)
              .orElse(
                  "There is no XivParty, SuperMacro, Pathlog or other addon in "
                      + source
                      + ". Name the Windower folder, its addons folder, or one addon's folder."));
    }
    Importer importer = new Importer(home, size, progress);
    lua.noteOnAshita().ifPresent(importer.notes::add);
    List<ImportReport.Copy> copies;
    try (FolderIndex unused = FolderIndex.open()) {
      for (Map.Entry<BuiltInAddon, Path> addon : addons.entrySet()) {
        refuseOverlap(addon.getValue(), home.folder(addon.getKey().folderName()));
      }
      for (Path part : lua.sources()) {
        refuseOverlap(part, Library.windower(home));
      }
      copies = importer.copyAll(source, addons, lua.list());
    } catch (IOException failure) {
      throw new VisorException(
          "Cannot import into "
              + home.root()
              + ": "
              + Failures.reason(failure)
              + ". Choose another folder with VISOR_HOME.",
          failure);
    }
    return new ImportReport(
        List.copyOf(copies),
        List.copyOf(importer.notes),
        List.copyOf(importer.problems),
        List.copyOf(importer.failures));
  }

  private static void refuseOverlap(Path source, Path target) throws IOException {
    Path existing = target.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    Path realTarget = existing.toRealPath().resolve(existing.relativize(target.toAbsolutePath()));
    if (realTarget.startsWith(source.toRealPath()) || source.toRealPath().startsWith(realTarget)) {
      throw new VisorException(
          source
              + " and Visor's own "
              + target
              + " overlap. Name the folder in Windower, and keep VISOR_HOME outside it.");
    }
  }

  private List<ImportReport.Copy> copyAll(
      Path source, Map<BuiltInAddon, Path> folders, Map<String, Listing> lua) throws IOException {
    Map<BuiltInAddon, Listing> addons = new EnumMap<>(BuiltInAddon.class);
    folders.forEach(
        (addon, folder) ->
            addons.put(
                addon, Listing.of(folder, name -> addon.wants(name.toLowerCase(Locale.ROOT)))));
    steps =
        Stream.concat(addons.values().stream(), lua.values().stream())
            .mapToInt(listing -> listing.files().size())
            .sum();
    List<ImportReport.Copy> copies = new ArrayList<>();
    for (Map.Entry<BuiltInAddon, Listing> addon : addons.entrySet()) {
      copies.add(copy(addon.getKey(), addon.getValue()));
    }
    if (!lua.isEmpty()) {
      copies.add(LuaImport.copy(source, lua, Library.windower(home), notes, failures, this::step));
    }
    return copies;
  }

  private void step() {
    progress.accept((double) ++stepsDone / steps);
  }

  private ImportReport.Copy copy(BuiltInAddon addon, Listing listing) throws IOException {
    Path source = listing.root();
    Path target = home.folder(addon.folderName());
    Files.createDirectories(target.toFile().exists() ? target.toRealPath() : target);
    AddonCopier copier = new AddonCopier(target, notes);
    Set<String> seen = new HashSet<>();
    List<Path> editable = new ArrayList<>();
    failures.addAll(listing.problems());
    for (Path file : listing.files()) {
      String relative = FolderWalk.relative(source, file);
      String key = relative.toLowerCase(Locale.ROOT);
      if (!seen.add(key)) {
        failures.add(
            Problem.warning(file, 0, "another file has the same name in other letter case"));
        step();
        continue;
      }
      try {
        byte[] content =
            addon == BuiltInAddon.XIVPARTY && key.endsWith(".xml")
                ? upToDate(source, file, key)
                : AddonCopier.read(file);
        String name =
            FIXED_NAME
                .matcher(relative)
                .replaceFirst(fixed -> fixed.group().toLowerCase(Locale.ROOT));
        Path copy =
            copier.put(
                name,
                content,
                () -> checker.checkIfKnown(file).stream().anyMatch(Problem::isError));
        if (addon != BuiltInAddon.SUPERMACRO || !isStock(content)) {
          editable.add(copy);
        }
      } catch (IOException | VisorException failure) {
        failures.add(AddonCopier.failure(file, failure));
      }
      step();
    }
    ImportReport.Copy done = copier.finish(addon.title(), source);
    editable.forEach(file -> problems.addAll(checker.checkIfKnown(file)));
    double uiScale = addon == BuiltInAddon.XIVPARTY ? WindowerFolder.screen(source).uiScale() : 1;
    if (uiScale != 1) {
      notes.add(
          "Windower's UI scale of "
              + Numbers.format(uiScale)
              + " is not carried over to the lists' size. If one has another size than before, scale it with: arrange");
    }
    return done;
  }

  private static boolean isStock(byte[] content) {
    String withPlainLineEnds = new String(content, UTF_8).replace("\r", "");
    return STOCK_DIGESTS.contains(ImportHistory.digest(withPlainLineEnds.getBytes(UTF_8)));
  }

  /** The file's bytes, converted if they are from XivParty 1.x. */
  private byte[] upToDate(Path source, Path file, String key) throws IOException {
    try {
      XmlDocument document = XmlDocument.read(file);
      if (key.equals("data/settings.xml") && SettingsCheck.isLegacy(document)) {
        return new LegacySettings(document, source, notes).convert(size).bytes();
      }
      if (key.startsWith("layouts/") && LegacyLayout.isLegacy(document)) {
        LegacyLayout.Converted converted = LegacyLayout.convert(document);
        notes.add(file + " was converted from XivParty 1.x.");
        converted.notes().forEach(note -> notes.add(note.toString()));
        return converted.text().getBytes(UTF_8);
      }
    } catch (ConfigException broken) {
      // It is copied as it is, and the check that follows names the fault.
      return AddonCopier.read(file);
    }
    return AddonCopier.read(file);
  }
}
