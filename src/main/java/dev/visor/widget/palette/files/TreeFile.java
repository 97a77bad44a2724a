package dev.visor.widget.palette.files;

import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.config.FolderTree;
import dev.visor.config.LiveFile;
import dev.visor.config.Problem;
import dev.visor.config.XmlDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A bar or profile that is kept up to date, known by a name in any letter case. */
final class TreeFile<T> {
  private static final int LOGGED_PROBLEMS = 3;

  /** Finding a missing file in another letter case means listing folders, so it is done less. */
  private static final int LOOKS_PER_SEARCH = 12;

  private final FolderTree tree;
  private final String name;
  private final T absent;
  private final Set<String> textFields;
  private final BiFunction<XmlDocument, Consumer<Problem>, T> reader;
  private @Nullable LiveFile<T> live;
  private String refusal = "";
  private int looks;

  TreeFile(
      FolderTree tree,
      String name,
      T absent,
      Set<String> textFields,
      BiFunction<XmlDocument, Consumer<Problem>, T> reader) {
    this.tree = tree;
    this.name = name;
    this.absent = absent;
    this.textFields = textFields;
    this.reader = reader;
    locate();
  }

  /** Throws a {@code VisorException} if the name leads out of the tree. The ending is optional. */
  static Path resolve(FolderTree tree, String name) {
    return tree.find(name)
        .filter(path -> path.toFile().isFile())
        .orElseGet(() -> tree.resolve(withEnding(name)));
  }

  static String withEnding(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".xml") ? name : name + ".xml";
  }

  /** Says whether the name now stands for another file. */
  private boolean locate() {
    try {
      Path path = resolve(tree, name);
      if (live != null && live.file().equals(path)) {
        return false;
      }
      live = new LiveFile<>(path, absent, this::load);
      return true;
    } catch (VisorException outside) {
      refusal = String.valueOf(outside.getMessage());
      return false;
    }
  }

  private T load(Path file) {
    List<Problem> problems = new ArrayList<>();
    T value = reader.apply(XmlDocument.read(file, textFields), problems::add);
    problems.stream().limit(LOGGED_PROBLEMS).forEach(problem -> Log.warnOnce(problem.toString()));
    return value;
  }

  T value() {
    return live == null ? absent : live.value();
  }

  boolean exists() {
    return live != null && live.exists();
  }

  /** Why the file on disk is not in use, short enough to show in a bar's place; or empty. */
  String problem() {
    if (live == null) {
      return refusal;
    }
    if (!live.exists()) {
      return name + " is not in the " + tree.root().getFileName() + " folder";
    }
    return live.problem()
        .map(
            problem ->
                name + (problem.line() > 0 ? ":" + problem.line() : "") + ": " + problem.cause())
        .orElse("");
  }

  boolean reloadIfChanged() {
    boolean changed = live != null && live.reloadIfChanged();
    return changed || (!exists() && ++looks % LOOKS_PER_SEARCH == 0 && locate());
  }

  void reload() {
    if (!locate() && live != null) {
      live.reload();
    }
  }
}
