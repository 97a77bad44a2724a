package dev.visor.widget.paths;

import dev.visor.base.VisorException;
import dev.visor.command.CommandLines;
import dev.visor.config.FolderTree;
import dev.visor.config.Numbers;
import dev.visor.config.OptionStore;
import dev.visor.paths.PathSettings;
import dev.visor.paths.Svg;
import dev.visor.paths.Trace;
import dev.visor.protocol.Literals;
import dev.visor.widget.Feature;
import dev.visor.world.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code pathlog}, or {@code pl}, with Pathlog's words and their short forms. */
final class PathCommands {
  private static final String HELP =
      """
      pl start (st), stop (sp)   Begin or end logging
      pl mode (m) target|list    Log your target, or the units on the list
      pl list (l) add|remove [ID], show, clear
      pl filter (f) rot|xyz      Log turns and slopes, or every so many steps
      pl all (a)                 Log every point
      pl diff (d) cumulative|x|y|z|rot|time NUMBER
      pl pauselegs (pl)          In list mode, begin a new leg after a pause
      pl rot (r), timestamp (ts), tablepoints (tp), definecoordinates (dc)
                                 Switch parts of a line on or off
      pl point (p) [COMMENT]     Mark where your target is, or else where you are
      pl map [on|off]            Show the live map while logging
      pl svg [FILE]              Plot what was logged since the start""";

  private final PathSession session;
  private final OptionStore map;
  private final LongSupplier clock;

  PathCommands(PathSession session, OptionStore map, LongSupplier clock) {
    this.map = map;
    this.session = session;
    this.clock = clock;
  }

  String run(List<String> words) {
    List<String> rest = rest(words);
    PathSettings now = session.settings();
    return switch (first(words)) {
      case "start", "st" -> log(true);
      case "stop", "sp" -> log(false);
      case "mode", "m" -> choose("mode", rest, "target", "list");
      case "filter", "f" -> choose("filter", rest, "rot", "xyz");
      case "list", "l" -> list(rest);
      case "diff", "d" -> diff(rest);
      case "pauselegs", "pl" -> toggle(words, "pauseLegs", "Pause legs", now.pauseLegs());
      case "all", "a" -> toggle(words, "all", "Log all", now.filter().all());
      case "rot", "r" -> toggle(words, "logRot", "Log rot", now.format().rotation());
      case "timestamp", "ts" ->
          toggle(words, "AddTimestamp", "Add timestamp", now.format().stamped());
      case "tablepoints", "tp" ->
          toggle(words, "tableEachPoint", "Table each point", now.format().table());
      case "definecoordinates", "dc" ->
          toggle(words, "defineCoordinates", "Define coordinates", now.format().named());
      case "map" -> showMap(rest);
      case "point", "p" -> point(String.join(" ", rest));
      case "svg" -> svg(rest);
      case "", "help", "h" ->
          HELP
              + "\n\nLogging is "
              + (now.logPath() ? "on" : "off")
              + ", in "
              + (now.listMode() ? "list" : "target")
              + " mode, to "
              + session.folder();
      default ->
          throw new VisorException("Pathlog has no command \"" + words.get(0) + "\". Try: pl help");
    };
  }

  private static String first(List<String> words) {
    return words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
  }

  private static List<String> rest(List<String> words) {
    return words.subList(Math.min(1, words.size()), words.size());
  }

  private String log(boolean on) {
    session.log(on);
    return "Path logging " + (on ? "ON" : "OFF");
  }

  private String choose(String key, List<String> words, String one, String other) {
    String chosen =
        Stream.of(one, other)
            .filter(
                choice ->
                    words.size() == 1 && !first(words).isEmpty() && choice.startsWith(first(words)))
            .findFirst()
            .orElseThrow(() -> new VisorException("Usage: pl " + key + " " + one + "|" + other));
    session.set(key, chosen);
    return "Pathlog " + key + ": " + chosen;
  }

  private String toggle(List<String> words, String key, String title, boolean current) {
    boolean on = CommandLines.toggle("pl " + first(words), rest(words), current);
    session.set(key, on);
    return title + " = " + (on ? "TRUE" : "FALSE");
  }

  private String showMap(List<String> words) {
    boolean on = CommandLines.toggle("pl map", words, map.get(Feature.ENABLED));
    map.set(Feature.ENABLED, on);
    return "Show map = " + (on ? "TRUE" : "FALSE");
  }

  private String diff(List<String> words) {
    String name =
        switch (first(words)) {
          case "cumulative", "c" -> "cumulative";
          case "time", "t" -> "time";
          case "rot", "r" -> "rot";
          case "x", "y", "z" -> first(words);
          default -> "";
        };
    String number = words.size() == 2 ? words.get(1) : "";
    if (name.isEmpty() || !number.matches("\\d{1,6}(\\.\\d{0,9})?|\\.\\d{1,9}")) {
      throw new VisorException(
          "Usage: pl diff cumulative|x|y|z|rot|time NUMBER, with a number from 0 to 999999");
    }
    String value = Numbers.format(Double.parseDouble(number));
    session.set(name + "Diff", value);
    return name + " diff = " + value;
  }

  private String list(List<String> words) {
    switch (first(words)) {
      case "show", "s" -> {
        return session.list().isEmpty()
            ? "The list is empty."
            : session.list().stream().map(this::describe).collect(Collectors.joining("\n"));
      }
      case "clear", "c" -> {
        List.copyOf(session.list()).forEach(session::remove);
        return "Cleared the list.";
      }
      case "add", "a" -> {
        long id = idIn(rest(words));
        if (Long.valueOf(id).equals(session.world().selfId())) {
          throw new VisorException(
              "Your own path is logged in target mode: pl mode target, then target yourself.");
        }
        return (session.add(id)
                ? "Added " + describe(id) + " to the list."
                : describe(id) + " is on the list already.")
            + (session.settings().listMode() ? "" : " It counts once you type: pl mode list");
      }
      case "remove", "r" -> {
        long id = idIn(rest(words));
        if (!session.remove(id)) {
          throw new VisorException(describe(id) + " is not on the list. See: pl list show");
        }
        return "Removed " + describe(id) + " from the list.";
      }
      default ->
          throw new VisorException(
              "Usage: pl list add|remove [ID], pl list show, or pl list clear");
    }
  }

  private long idIn(List<String> words) {
    Long id =
        words.isEmpty() ? session.world().targetId() : Literals.whole(String.join(" ", words));
    if (id == null || first(words).startsWith("-")) {
      throw new VisorException("Give a unit's id as a number, or target the unit.");
    }
    return id;
  }

  private String describe(long id) {
    Unit unit = session.world().unit(id);
    return Long.toUnsignedString(id)
        + (unit == null || unit.name() == null ? "" : " (" + unit.name() + ")");
  }

  private String point(String comment) {
    Unit unit =
        session.world().target() != null ? session.world().target() : session.world().self();
    if (unit == null || unit.position() == null) {
      throw new VisorException("No position is known yet. Log in, or come closer to your target.");
    }
    return "Added a point to "
        + session.mark(unit.id(), unit.position(), clock.getAsLong(), comment);
  }

  private String svg(List<String> words) {
    List<Trace> traces = session.logger().traces();
    String name = words.isEmpty() ? "paths.svg" : String.join(" ", words);
    if (traces.isEmpty()) {
      throw new VisorException("Nothing has been logged yet. Begin with: pl start");
    }
    if (!name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new VisorException("End the file's name with .svg.");
    }
    Path file = new FolderTree(session.folder()).resolve(name);
    Svg.save(traces, file);
    return "Saved " + file;
  }
}
