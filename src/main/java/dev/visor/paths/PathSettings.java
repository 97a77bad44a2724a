package dev.visor.paths;

import dev.visor.base.Home;
import dev.visor.config.FolderTree;
import dev.visor.config.Option;
import dev.visor.config.OptionCheck;
import dev.visor.config.Problem;
import dev.visor.config.SettingsFile;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import java.util.List;
import java.util.stream.Stream;

/** Pathlog's settings, under the names that its file has. */
public record PathSettings(
    boolean logPath,
    boolean listMode,
    boolean pauseLegs,
    double timeDiff,
    PointFilter filter,
    PointFormat format) {
  public static final double LARGEST_DIFF = 1e6;

  private static final Option<Boolean> LOG =
      Option.toggle("logPath", "Log paths", "As pl start and pl stop.", false);
  private static final Option<String> MODE =
      Option.choice(
          "mode",
          "Whom to log",
          "Your target, or the units on the list.",
          "target",
          List.of("target", "list"));
  private static final Option<Boolean> PAUSE_LEGS =
      Option.toggle("pauseLegs", "New leg after a pause", "In list mode.", true);
  private static final Option<Double> TIME = diff("timeDiff", "Pause, seconds", 4, 60);
  private static final Option<Boolean> ALL =
      Option.toggle("all", "Log every point", "Leaves out no point.", false);
  private static final Option<String> FILTER =
      Option.choice(
          "filter",
          "Filter",
          "Turns and slopes, or every so many steps.",
          "rot",
          List.of("rot", "xyz"));
  private static final Option<Double> CUMULATIVE = diff("cumulativeDiff", "Step in all", 5, 50);
  private static final Option<Double> EAST = diff("xDiff", "Step along x", 3, 50);
  private static final Option<Double> UP = diff("yDiff", "Step along y", 0.5, 50);
  private static final Option<Double> NORTH = diff("zDiff", "Step along z", 3, 50);
  private static final Option<Double> TURN = diff("rotDiff", "Turn", 0, 128);
  private static final Option<Boolean> ROTATION =
      Option.toggle("logRot", "Write the rotation", "", false);
  private static final Option<Boolean> TABLE =
      Option.toggle("tableEachPoint", "Write each point as a table", "", false);
  private static final Option<Boolean> NAMED =
      Option.toggle("defineCoordinates", "Name the coordinates", "", false);
  private static final Option<Boolean> STAMPED =
      Option.toggle("AddTimestamp", "Write the time", "", true);
  private static final Option<String> STAMP =
      Option.text("TimestampFormat", "Time format", "As for Lua's os.date.", "-- %H:%M:%S");

  public static final List<Option<?>> OPTIONS =
      List.of(
          LOG,
          MODE,
          PAUSE_LEGS,
          TIME,
          ALL,
          FILTER,
          CUMULATIVE,
          EAST,
          UP,
          NORTH,
          TURN,
          ROTATION,
          TABLE,
          NAMED,
          STAMPED,
          STAMP);

  /** The colour of Pathlog's chat lines. Visor writes none. */
  private static final Option<Double> MESSAGE_COLOR =
      Option.number("messageColor", "", "", 0, -Double.MAX_VALUE, Double.MAX_VALUE);

  public static final PathSettings DEFAULTS = read(Values.empty());

  /** What is wrong goes to the values' problems. */
  public static PathSettings read(Values values) {
    return new PathSettings(
        LOG.read(values),
        MODE.read(values).equals("list"),
        PAUSE_LEGS.read(values),
        TIME.read(values),
        new PointFilter(
            ALL.read(values),
            FILTER.read(values).equals("xyz"),
            CUMULATIVE.read(values),
            EAST.read(values),
            UP.read(values),
            NORTH.read(values),
            TURN.read(values)),
        new PointFormat(
            ROTATION.read(values),
            TABLE.read(values),
            NAMED.read(values),
            STAMPED.read(values),
            STAMP.read(values)));
  }

  public static SettingsFile file(Home home) {
    return new SettingsFile(new FolderTree(home.folder("pathlog")).resolve("data/settings.xml"));
  }

  /** What {@code visor check} has to say about a settings file. */
  public static List<Problem> check(XmlDocument document) {
    return OptionCheck.of(
        document,
        Stream.of(OPTIONS, MapSettings.OPTIONS, List.of(MESSAGE_COLOR))
            .<Option<?>>flatMap(List::stream)
            .toList());
  }

  private static Option<Double> diff(String key, String label, double usual, double sliderEnd) {
    return Option.number(key, label, "The least that counts.", usual, 0, LARGEST_DIFF)
        .slider(0, sliderEnd, 1, "");
  }
}
