package dev.visor.paths;

import dev.visor.base.Home;
import dev.visor.config.FolderTree;
import dev.visor.config.Problem;
import dev.visor.config.SettingsFile;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pathlog's settings, under the names that its file has. */
public record PathSettings(
    boolean logPath,
    boolean listMode,
    boolean pauseLegs,
    double timeDiff,
    PointFilter filter,
    PointFormat format) {
  public static final PathSettings DEFAULTS = read(Values.empty());
  public static final double LARGEST_DIFF = 1e6;

  /** What is wrong goes to the values' problems. */
  public static PathSettings read(Values values) {
    values.number("messageColor", 0); // the colour of Pathlog's chat lines; Visor writes none
    return new PathSettings(
        values.bool("logPath", false),
        isSecond(values, "mode", "target", "list"),
        values.bool("pauseLegs", true),
        diff(values, "timeDiff", 4),
        new PointFilter(
            values.bool("all", false),
            isSecond(values, "filter", "rot", "xyz"),
            diff(values, "cumulativeDiff", 5),
            diff(values, "xDiff", 3),
            diff(values, "yDiff", 0.5),
            diff(values, "zDiff", 3),
            diff(values, "rotDiff", 0)),
        new PointFormat(
            values.bool("logRot", false),
            values.bool("tableEachPoint", false),
            values.bool("defineCoordinates", false),
            values.bool("AddTimestamp", true),
            values.text("TimestampFormat", "-- %H:%M:%S")));
  }

  public static SettingsFile file(Home home) {
    return new SettingsFile(new FolderTree(home.folder("pathlog")).resolve("data/settings.xml"));
  }

  /** What {@code visor check} has to say about a settings file. */
  public static List<Problem> check(XmlDocument document) {
    Set<Problem> problems = new LinkedHashSet<>();
    List<@Nullable String> sections = new ArrayList<>(Values.characters(document));
    sections.add(0, null);
    for (String character : sections) {
      Values values = Values.of(document, character);
      read(values);
      MapSettings.read(values);
      problems.addAll(values.problems());
      values
          .unread()
          .forEach(
              leaf ->
                  problems.add(
                      Problem.warning(
                          leaf.file(), leaf.line(), "Pathlog has no setting " + leaf.key())));
    }
    return List.copyOf(problems);
  }

  private static double diff(Values values, String key, double usual) {
    return values.number(key, usual, 0, LARGEST_DIFF);
  }

  private static boolean isSecond(Values values, String key, String first, String second) {
    return values.get(
        key,
        false,
        leaf -> {
          String word = leaf.text().strip();
          if (!word.equalsIgnoreCase(first) && !word.equalsIgnoreCase(second)) {
            throw leaf.expected(first + " or " + second);
          }
          return word.equalsIgnoreCase(second);
        });
  }
}
