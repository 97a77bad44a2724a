package dev.visor.rules;

import dev.visor.base.Home;
import dev.visor.base.Installation;
import dev.visor.base.Log;
import dev.visor.base.Nearest;
import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import dev.visor.config.Leaf;
import dev.visor.config.Problem;
import dev.visor.config.XmlDocument;
import dev.visor.config.XmlElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a set of rules. A slip must not allow what its author meant to forbid, so whatever is not
 * understood is an error, and of two values for one key the stricter holds.
 */
public final class RulesFile {
  private static final int VERSION = 1;
  private static final String ROOT = "rules";
  private static final String VERSION_KEY = "visorFormat";
  private static final String NAME = "name";
  private static final String REASON = "reason";
  private static final String MACRO_LINES = "macroLines";
  private static final String FEATURES = "features";
  private static final int LONGEST_TEXT = 200;
  private static final int MOST_LINES = 100;

  /** The parser passes over attributes. Group 1 is a tag that has one, outside of comments. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?s)<!--.*?-->|<(\\w++)\\s++(?!xmlns)[^\\s<>=]++\\s*+=");

  private final Path file;
  private final List<String> features;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> off = new HashSet<>();
  private String name;
  private String reason = "";
  private int macroLines;

  private RulesFile(XmlDocument document, List<String> features) {
    this.features = features;
    file = document.file();
    name = stem(file);
    XmlElement root = document.root();
    if (!root.name().equalsIgnoreCase(ROOT)) {
      throw new ConfigException(file, root.line(), "a set of rules begins with <" + ROOT + ">");
    }
    root.child(VERSION_KEY).ifPresent(this::requireKnownVersion);
    document.warnings().forEach(slip -> problems.add(new Problem(file, slip.line(), slip.cause())));
    refuseAttributes(document.text());
    each(root, this::read);
  }

  private void refuseAttributes(String text) {
    ATTRIBUTE
        .matcher(text)
        .results()
        .filter(found -> found.group(1) != null)
        .findFirst()
        .ifPresent(
            tag ->
                problems.add(
                    new Problem(
                        file,
                        (int) text.substring(0, tag.end(1)).lines().count(),
                        tag.group(1)
                            + " has an attribute. Write each rule as in <typing>false</typing>")));
  }

  /** Those that come with Visor, and then the player's own in {@code rules/}. */
  public static List<Path> offered(Home home) {
    return Stream.of(Installation.root().resolve("assets"), home.root())
        .flatMap(parent -> new FolderTree(parent).list(ROOT).stream())
        .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".xml"))
        .toList();
  }

  /** How a profile or {@code --rules} names one of the offered. */
  public static String stem(Path file) {
    return SafeText.line(String.valueOf(file.getFileName())).replaceFirst("(?i)\\.xml$", "");
  }

  /** Takes a file's path, or the name of one that is offered. Throws a {@link VisorException}. */
  public static ServerRules load(String named, Home home, List<String> features) {
    List<Path> offered = offered(home);
    String wanted = named.strip().replace(' ', '-').replaceFirst("(?i)\\.xml$", "");
    Path file =
        Stream.concat(
                Stream.of(Path.of(named)).filter(Files::isRegularFile),
                offered.stream()
                    .filter(each -> stem(each).replace(' ', '-').equalsIgnoreCase(wanted)))
            .findFirst()
            .orElseThrow(
                () ->
                    new VisorException(
                        "There is no file of rules \""
                            + named
                            + "\". Name one, or choose from: "
                            + offered.stream()
                                .map(RulesFile::stem)
                                .collect(Collectors.joining(", "))
                            + "."));
    return read(XmlDocument.read(file), features);
  }

  /** Takes the ids of Visor's features. Throws a {@link ConfigException} for the first error. */
  public static ServerRules read(XmlDocument document, List<String> features) {
    RulesFile read = new RulesFile(document, features);
    for (Problem problem : read.problems) {
      if (problem.isError()) {
        throw new ConfigException(problem);
      }
      Log.warnOnce(problem.toString());
    }
    return new ServerRules(read.name, read.reason, read.macroLines, Set.copyOf(read.off));
  }

  /** What {@code visor check} has to say about the file. */
  public static List<Problem> check(XmlDocument document, List<String> features) {
    return new RulesFile(document, features).problems;
  }

  private void requireKnownVersion(XmlElement stated) {
    if (number(stated, Integer.MAX_VALUE) > VERSION) {
      throw new ConfigException(
          file, stated.line(), "these rules are for a later Visor; update Visor");
    }
  }

  private void each(XmlElement group, Consumer<XmlElement> reader) {
    if (!group.text().isBlank()) {
      problems.add(
          new Problem(file, group.line(), group.name() + " should hold elements, not text"));
    }
    for (XmlElement element : group.children()) {
      try {
        reader.accept(element);
      } catch (ConfigException bad) {
        problems.add(bad.problem());
      }
    }
  }

  private void read(XmlElement element) {
    List<String> keys = new ArrayList<>(List.of(VERSION_KEY, NAME, REASON, MACRO_LINES, FEATURES));
    Stream.of(ServerRules.Rule.values()).forEach(rule -> keys.add(rule.key()));
    String key =
        among(keys, element)
            .orElseThrow(
                () ->
                    unknown(
                        element,
                        "a rule",
                        among(features, element).isPresent()
                            ? Optional.of("to put it inside <" + FEATURES + ">")
                            : Nearest.among(element.name(), keys)));
    switch (key) {
      case VERSION_KEY -> {}
      case NAME -> name = text(element).isEmpty() ? name : text(element);
      case REASON -> reason = text(element);
      case MACRO_LINES ->
          macroLines =
              Math.min(number(element, MOST_LINES), macroLines == 0 ? MOST_LINES : macroLines);
      case FEATURES -> each(element, this::readFeature);
      default -> readSwitch(key, element);
    }
  }

  /** A feature that only a later Visor has is off here anyway. */
  private void readFeature(XmlElement element) {
    List<String> ids = new ArrayList<>(features);
    Stream.of(ServerRules.Rule.values()).forEach(rule -> ids.add(rule.key()));
    Optional<String> id = among(ids, element);
    Optional<String> meant = Nearest.among(element.name(), ids);
    if (id.isPresent()) {
      readSwitch(id.get(), element);
    } else if (meant.isPresent()) {
      throw unknown(element, "a feature", meant);
    } else {
      leaf(element).asBoolean();
      problems.add(
          Problem.warning(file, element.line(), "this Visor has no feature " + element.name()));
    }
  }

  private void readSwitch(String key, XmlElement element) {
    if (!leaf(element).asBoolean()) {
      off.add(key);
    }
  }

  private static Optional<String> among(List<String> keys, XmlElement element) {
    return keys.stream().filter(element.name()::equalsIgnoreCase).findFirst();
  }

  private ConfigException unknown(XmlElement element, String kind, Optional<String> meant) {
    return new ConfigException(
        file,
        element.line(),
        element.name()
            + " is not "
            + kind
            + meant.map(key -> ". Did you mean " + key + "?").orElse(""));
  }

  private Leaf leaf(XmlElement element) {
    if (!element.children().isEmpty()) {
      throw new ConfigException(
          file, element.line(), element.name() + " should hold a value, not other elements");
    }
    return new Leaf(file, element.line(), element.name(), element.text());
  }

  private int number(XmlElement element, int most) {
    String digits = leaf(element).text().strip();
    int number = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
    if (number < 1 || number > most) {
      throw leaf(element).expected("a whole number from 1 to " + most);
    }
    return number;
  }

  private String text(XmlElement element) {
    String text = SafeText.line(leaf(element).text().replaceAll("\\s+", " ")).strip();
    if (text.length() > LONGEST_TEXT) {
      throw leaf(element).expected("at most " + LONGEST_TEXT + " characters");
    }
    return text;
  }
}
