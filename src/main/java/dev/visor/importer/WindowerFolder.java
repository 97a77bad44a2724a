package dev.visor.importer;

import dev.visor.base.VisorException;
import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.XmlDocument;
import dev.visor.config.XmlElement;
import dev.visor.scene.Size;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds its way around a Windower 4 installation. */
final class WindowerFolder {
  /**
   * A launcher profile's window, and by how much Windower enlarges what addons draw in it.
   *
   * @param window null where the profile leaves that to the game's own settings, as most do
   */
  record Screen(@Nullable Size window, double uiScale) {
    static final Screen UNKNOWN = new Screen(null, 1);

    /** What an addon takes for the size of a window. */
    Size uiSize(Size real) {
      return new Size(
          (int) Math.round(real.width() / uiScale), (int) Math.round(real.height() / uiScale));
    }
  }

  private static final Pattern RESOLUTION =
      Pattern.compile("([1-9]\\d{2,4})\\s*[xX,]\\s*([1-9]\\d{2,4})");

  private static final double LEAST_SCALE = 0.1;

  private WindowerFolder() {}

  /** Of Windower's folders only the three addons: its own settings may hold a password. */
  static List<Path> foldersToCheck(Path folder) {
    Path addons = FolderTree.child(folder, "addons");
    boolean isWindower =
        Files.exists(FolderTree.child(folder, "Windower.exe"))
            || Stream.of(BuiltInAddon.values())
                .anyMatch(
                    addon -> addon.findIn(addons).isPresent() && addon.findIn(folder).isEmpty());
    if (!isWindower && !FileKind.name(folder.toAbsolutePath().normalize()).equals("addons")) {
      return List.of(folder);
    }
    return Stream.of(BuiltInAddon.values())
        .flatMap(addon -> addon.findIn(isWindower ? addons : folder).stream())
        .toList();
  }

  /** Takes the Windower folder, its addons folder, or one addon's folder. */
  static Map<BuiltInAddon, Path> addons(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new VisorException(
          folder
              + (Files.exists(folder) ? " is not a folder" : " does not exist")
              + ". Name the folder that holds Windower.exe.");
    }
    Map<BuiltInAddon, Path> found = new EnumMap<>(BuiltInAddon.class);
    for (BuiltInAddon addon : BuiltInAddon.values()) {
      addon
          .findIn(FolderTree.child(folder, "addons"))
          .or(() -> addon.findIn(folder))
          .ifPresent(path -> found.put(addon, path));
    }
    if (found.isEmpty()) {
      BuiltInAddon.of(folder).ifPresent(addon -> found.put(addon, folder));
    }

    return found;
  }

  /**
   * From the first profile that states a size or a scale, in the settings two folders above an
   * addon.
   */
  static Screen screen(Path addonFolder) {
    Path addons = addonFolder.getParent();
    if (addons == null || addons.getParent() == null || !FileKind.name(addons).equals("addons")) {
      return Screen.UNKNOWN;
    }
    try {
      XmlElement root =
          XmlDocument.read(FolderTree.child(addons.getParent(), "settings.xml")).root();
      return Stream.concat(root.children().stream(), Stream.of(root))
          .map(WindowerFolder::screen)
          .filter(screen -> !screen.equals(Screen.UNKNOWN))
          .findFirst()
          .orElse(Screen.UNKNOWN);
    } catch (ConfigException unusable) {
      // Not reported: the cause would quote the file, and a profile may hold a password.
      return Screen.UNKNOWN;
    }
  }

  private static Screen screen(XmlElement profile) {
    String stated =
        profile
            .child("resolution")
            .map(XmlElement::text)
            .orElse(text(profile, "width") + "x" + text(profile, "height"));
    Matcher size = RESOLUTION.matcher(stated.strip());
    String scale = text(profile, "uiscale").strip().replace(',', '.');
    double uiScale = scale.matches("\\d(\\.\\d+)?|\\.\\d+") ? Double.parseDouble(scale) : 1;
    return new Screen(
        size.matches()
            ? new Size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)))
            : null,
        uiScale >= LEAST_SCALE ? uiScale : 1);
  }

  private static String text(XmlElement profile, String key) {
    return profile.child(key).map(XmlElement::text).orElse("");
  }
}
