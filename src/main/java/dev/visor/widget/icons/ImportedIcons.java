package dev.visor.widget.icons;

import dev.visor.scene.ImageSource;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files {@code assets/buffIcons/<id>.png} of an XivParty folder, in any letter case. */
final class ImportedIcons {
  private static final List<String> FOLDERS = List.of("assets", "buffIcons");
  private static final Pattern ICON = Pattern.compile("(?i)(0|[1-9]\\d{0,8})\\.png");

  private final Path root;
  private Map<Integer, ImageSource> icons = Map.of();

  /** The deepest folder on the way to the icons. It changes when they arrive or leave. */
  private Path watched;

  private long watchedVersion;

  ImportedIcons(Path root) {
    this.root = root;
    this.watched = root;
    load();
  }

  @Nullable ImageSource icon(int effectId) {
    return icons.get(effectId);
  }

  boolean reloadIfChanged() {
    if (version(watched) == watchedVersion) {
      return false;
    }
    Map<Integer, ImageSource> before = icons;
    load();
    return !icons.equals(before);
  }

  private void load() {
    icons = Map.of();
    watch(root);
    for (String name : FOLDERS) {
      Path next = subFolder(watched, name);
      if (next == null) {
        return;
      }
      watch(next);
    }
    Map<Integer, ImageSource> found = new HashMap<>();
    for (Path file : entries(watched)) {
      Matcher name = ICON.matcher(String.valueOf(file.getFileName()));
      if (name.matches() && Files.isRegularFile(file)) {
        found.put(Integer.valueOf(name.group(1)), new ImageSource.File(file, version(file)));
      }
    }
    icons = found;
  }

  private void watch(Path folder) {
    watched = folder;
    watchedVersion = version(folder);
  }

  private static @Nullable Path subFolder(Path parent, String name) {
    for (Path entry : entries(parent)) {
      if (name.equalsIgnoreCase(String.valueOf(entry.getFileName())) && Files.isDirectory(entry)) {
        return entry;
      }
    }
    return null;
  }

  private static List<Path> entries(Path folder) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException nothingImported) {
      return List.of();
    }
    entries.sort(null);
    return entries;
  }

  /** 0 if there is no such file. */
  private static long version(Path file) {
    return file.toFile().lastModified();
  }
}
