package dev.visor.render;

import dev.visor.base.Platform;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds fonts by name in the system's folders, opening as few files as it can. */
final class InstalledFonts {
  private static final int MAX_DEPTH = 6;
  private static final int TELLING_LETTERS = 5;

  private final List<Path> files = new ArrayList<>();
  private final Map<Path, List<FontNames>> opened = new HashMap<>();

  InstalledFonts(List<Path> folders) {
    folders.forEach(folder -> collect(folder, MAX_DEPTH));
  }

  /** The user's own come first. */
  static List<Path> folders() {
    String home = System.getProperty("user.home");
    if (Platform.WINDOWS) {
      return List.of(
          Path.of(variable("LOCALAPPDATA", home + "/AppData/Local"), "Microsoft/Windows/Fonts"),
          Path.of(variable("WINDIR", "C:/Windows"), "Fonts"));
    }
    return List.of(
        Path.of(variable("XDG_DATA_HOME", home + "/.local/share"), "fonts"),
        Path.of(home, ".fonts"),
        Path.of("/usr/local/share/fonts"),
        Path.of("/usr/share/fonts"),
        Path.of("/run/host/fonts"),
        Path.of(variable("WINEPREFIX", home + "/.wine"), "drive_c/windows/Fonts"));
  }

  private static String variable(String name, String otherwise) {
    String value = System.getenv(name);
    return value == null || value.isBlank() ? otherwise : value;
  }

  /** A font with one of these names, which are {@link FontNames#key keys}, the best first. */
  Fonts.@Nullable File find(List<String> names) {
    // Most files are named after their font, which saves opening the hundreds of others.
    for (String name : names) {
      String start = name.substring(0, Math.min(name.length(), TELLING_LETTERS));
      List<Path> likely =
          files.stream()
              .filter(file -> FontNames.key(String.valueOf(file.getFileName())).startsWith(start))
              .toList();
      Fonts.File found = first(likely, face -> face.exact().contains(name));
      if (found != null) {
        return found;
      }
    }
    for (String name : names) {
      Fonts.File found = first(files, face -> face.exact().contains(name));
      found = found != null ? found : first(files, face -> face.families().contains(name));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private Fonts.@Nullable File first(List<Path> among, Predicate<FontNames> wanted) {
    for (Path file : among) {
      for (FontNames face : opened.computeIfAbsent(file, FontNames::read)) {
        if (wanted.test(face)) {
          return face.file();
        }
      }
    }
    return null;
  }

  private void collect(Path folder, int depth) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException absent) {
      return;
    }
    Collections.sort(entries);
    for (Path entry : entries) {
      String name = entry.toString().toLowerCase(Locale.ROOT);
      if (name.endsWith(".ttf")
          || name.endsWith(".otf")
          || name.endsWith(".ttc")
          || name.endsWith(".otc")) {
        files.add(entry);
      } else if (depth > 0 && Files.isDirectory(entry)) {
        collect(entry, depth - 1);
      }
    }
  }
}
