package dev.visor.widget.icons;

import dev.visor.config.FolderTree;
import dev.visor.scene.ImageSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files {@code assets/buffIcons/<id>.png} of an XivParty folder, in any letter case. */
final class ImportedIcons {
  private static final String ASSETS = "assets";
  private static final String FOLDER = ASSETS + "/buffIcons";
  private static final Pattern ICON = Pattern.compile("(?i)(0|[1-9]\\d{0,8})\\.png");

  private final FolderTree tree;
  private Map<Integer, ImageSource> icons = Map.of();

  /** The deepest folder on the way to the icons. It changes when they arrive or leave. */
  private Path watched;

  private long watchedVersion;

  ImportedIcons(Path root) {
    tree = new FolderTree(root);
    watched = root;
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
    watched = tree.find(FOLDER).or(() -> tree.find(ASSETS)).orElse(tree.root());
    watchedVersion = version(watched);
    icons = new HashMap<>();
    for (Path file : tree.list(FOLDER)) {
      Matcher name = ICON.matcher(String.valueOf(file.getFileName()));
      if (name.matches() && Files.isRegularFile(file)) {
        icons.put(Integer.valueOf(name.group(1)), new ImageSource.File(file, version(file)));
      }
    }
  }

  /** 0 if there is no such file. */
  private static long version(Path file) {
    return file.toFile().lastModified();
  }
}
