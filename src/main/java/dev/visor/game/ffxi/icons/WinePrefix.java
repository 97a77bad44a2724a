package dev.visor.game.ffxi.icons;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder in which Wine keeps one Windows installation: its registry and its drives. */
record WinePrefix(Path root) {
  /** Where Lutris, winetricks and Bottles keep their prefixes, from the user's home. */
  private static final List<String> COLLECTIONS =
      List.of(
          "Games",
          ".local/share/wineprefixes",
          ".local/share/bottles/bottles",
          ".var/app/com.usebottles.bottles/data/bottles/bottles");

  private static final List<String> DEFAULT_FOLDERS =
      List.of(
          "C:\\Program Files (x86)\\PlayOnline\\SquareEnix\\FINAL FANTASY XI",
          "C:\\Program Files\\PlayOnline\\SquareEnix\\FINAL FANTASY XI");

  private static final String REGISTRY = "system.reg";
  private static final String VALUE_START = '"' + Installations.VALUE + "\"=\"";
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{1,4})|(.))");
  private static final Pattern DRIVE = Pattern.compile("[a-zA-Z]:");

  /**
   * The prefixes that exist in the usual places.
   *
   * @param chosen the variable WINEPREFIX, which comes first
   */
  static List<WinePrefix> usual(@Nullable String chosen, Path userHome) {
    List<Path> roots = new ArrayList<>();
    if (chosen != null && !chosen.isBlank()) {
      roots.add(Path.of(chosen));
    }
    roots.add(userHome.resolve(".wine"));
    for (String collection : COLLECTIONS) {
      try (Stream<Path> prefixes = Files.list(userHome.resolve(collection))) {
        prefixes.sorted().forEach(roots::add);
      } catch (IOException | UncheckedIOException notUsed) {
        // The player does not use this tool.
      }
    }
    return roots.stream().distinct().map(WinePrefix::new).filter(WinePrefix::exists).toList();
  }

  boolean exists() {
    return Files.isRegularFile(root.resolve(REGISTRY));
  }

  /** Those that exist of the folders that its registry names, and of the installer's defaults. */
  List<Path> gameFolders() {
    List<String> candidates = new ArrayList<>(registeredFolders());
    candidates.addAll(DEFAULT_FOLDERS);
    List<Path> folders = new ArrayList<>();
    for (String candidate : candidates) {
      Path folder = resolve(candidate);
      if (folder != null) {
        folders.add(folder);
      }
    }
    return folders;
  }

  private List<String> registeredFolders() {
    List<String> folders = new ArrayList<>();
    try (BufferedReader lines = Files.newBufferedReader(root.resolve(REGISTRY), ISO_8859_1)) {
      boolean inGameKey = false;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("[")) {
          inGameKey = isGameKey(line);
        } else if (inGameKey && line.startsWith(VALUE_START)) {
          int end = Math.max(VALUE_START.length(), line.lastIndexOf('"'));
          folders.add(unescape(line.substring(VALUE_START.length(), end)));
        }
      }
    } catch (IOException unreadable) {
      return List.of();
    }
    return folders;
  }

  private static boolean isGameKey(String heading) {
    if (!heading.toLowerCase(Locale.ROOT).contains("playonline")) {
      return false;
    }
    String key = unescape(heading).toLowerCase(Locale.ROOT).replace("\\wow6432node", "");
    return Installations.KEYS.stream()
        .anyMatch(known -> key.startsWith('[' + known.toLowerCase(Locale.ROOT) + ']'));
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group(2)
                        : Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private @Nullable Path resolve(String windowsPath) {
    List<String> names =
        Arrays.stream(windowsPath.split("[\\\\/]", -1)).filter(name -> !name.isEmpty()).toList();
    if (names.isEmpty() || !DRIVE.matcher(names.get(0)).matches()) {
      return null;
    }
    Path drive = GameFolder.find(root, List.of("dosdevices", names.get(0)));
    if (drive == null && names.get(0).equalsIgnoreCase("C:")) {
      drive = root.resolve("drive_c");
    }
    return drive == null ? null : GameFolder.find(drive, names.subList(1, names.size()));
  }
}
