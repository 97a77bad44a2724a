package dev.visor.widget.palette.files;

import dev.visor.base.VisorException;
import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.Leaf;
import dev.visor.config.Problem;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import dev.visor.config.XmlElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Finds what is wrong in SuperMacro's files, and changes nothing. */
public final class MacroCheck {
  /** SuperMacro writes these and never reads them. */
  private static final Set<String> IDLE_KEYS =
      Set.of("globalbarcount", "charbarcount", "cursorblinktime", "pagechangekey");

  private MacroCheck() {}

  public static List<Problem> bar(Path file) {
    return collect(
        problems -> {
          XmlDocument document = XmlDocument.read(file, BarFormat.TEXT_FIELDS);
          BarFormat.read(document, problems::add);
          problems.addAll(BarFormat.unknownFields(document));
        });
  }

  /** Also looks for the bars that it names, if it lies in a {@code profiles} folder. */
  public static List<Problem> profile(Path file) {
    return collect(
        problems -> {
          XmlDocument document = XmlDocument.read(file, ProfileFormat.TEXT_FIELDS);
          ProfileFormat.read(document, problems::add);
          Path folder = file.toAbsolutePath().normalize().getParent();
          Path data = folder == null ? null : folder.getParent();
          if (folder != null
              && data != null
              && String.valueOf(folder.getFileName()).equalsIgnoreCase("profiles")) {
            FolderTree bars = new FolderTree(MacroFolder.child(data, "bars"));
            ProfileFormat.entries(document).forEach(entry -> find(bars, file, entry, problems));
          }
        });
  }

  private static void find(
      FolderTree bars, Path profile, XmlElement entry, List<Problem> problems) {
    String name = entry.text().strip();
    try {
      if (!Files.exists(TreeFile.resolve(bars, name))) {
        problems.add(
            Problem.warning(
                profile, entry.line(), Problem.quote(name) + " is not in " + bars.root()));
      }
    } catch (VisorException outside) {
      problems.add(new Problem(profile, entry.line(), String.valueOf(outside.getMessage())));
    }
  }

  public static List<Problem> settings(Path file) {
    return collect(
        problems -> {
          XmlDocument document = XmlDocument.read(file);
          section(Values.of(document, null), problems);
          Values.characters(document).forEach(name -> section(Values.of(document, name), problems));
        });
  }

  private static void section(Values values, List<Problem> problems) {
    problems.addAll(new SettingValues(values).problems());
    for (Leaf leaf : values.unread()) {
      if (!IDLE_KEYS.contains(leaf.key().toLowerCase(Locale.ROOT))) {
        problems.add(
            Problem.warning(leaf.file(), leaf.line(), leaf.key() + " is not a palette setting"));
      }
    }
  }

  private static List<Problem> collect(Consumer<List<Problem>> check) {
    List<Problem> problems = new ArrayList<>();
    try {
      check.accept(problems);
    } catch (ConfigException broken) {
      problems.add(broken.problem());
    }
    return problems.stream().distinct().sorted(Comparator.comparingInt(Problem::line)).toList();
  }
}
