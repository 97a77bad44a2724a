package dev.visor.addon;

import dev.visor.addon.manifest.Permission;
import dev.visor.base.Home;
import dev.visor.config.ConfigException;
import dev.visor.config.Leaf;
import dev.visor.config.LiveFile;
import dev.visor.config.Problem;
import dev.visor.config.SettingsFile;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * {@code addons.xml} in the user's home, where no addon can write: what loads at the start, what
 * the player has approved, and where panels were dragged to before the host placed them. Drawing
 * thread only.
 */
public final class AddonSettings {
  static final Placement UNMOVED = new Placement(new Point(0, 0), 1);

  private static final String FORMAT_KEY = "addonsFormat";
  private static final int FORMAT = 1;
  private static final int USUAL_PORT = 24_680;
  private static final int FARTHEST = 32_768;

  /** A placement's origin is how far the panel lies from where its addon puts it. */
  private record Content(
      List<String> autoload,
      int webPort,
      Map<String, Set<Permission>> approved,
      Map<String, Placement> places) {
    Set<Permission> approvedFor(String addon) {
      return approved.getOrDefault(tag(addon), Set.of());
    }
  }

  private final LiveFile<Content> live;

  AddonSettings(Home home) {
    live =
        new LiveFile<>(
            home.root().resolve("addons.xml"),
            read(Values.empty()),
            file -> {
              Values values = Values.of(XmlDocument.read(file), null);
              Content content = read(values);
              values.requireValid();
              return content;
            });
  }

  public static boolean isOne(XmlDocument document) {
    Values values = Values.of(document, null);
    return values.has(FORMAT_KEY) || values.has("autoload") || values.has("approved");
  }

  public static List<Problem> check(XmlDocument document) {
    Values values = Values.of(document, null);
    read(values);
    values
        .unread()
        .forEach(
            leaf ->
                values.report(
                    Problem.warning(
                        leaf.file(), leaf.line(), "<" + leaf.key() + "> means nothing here")));
    return values.problems();
  }

  private static Content read(Values values) {
    values.integer(FORMAT_KEY, FORMAT, 1, FORMAT);
    Values approved = values.group("approved");
    Values places = values.group("places");
    return new Content(
        values.list("autoload", List.of()).stream()
            .map(name -> name.toLowerCase(Locale.ROOT))
            .filter(name -> !name.isEmpty())
            .toList(),
        values.integer("webPort", USUAL_PORT, 0, 0xFFFF),
        approved.keys().stream()
            .collect(
                Collectors.toMap(
                    key -> key, key -> approved.get(key, Set.of(), AddonSettings::permissions))),
        places.keys().stream()
            .collect(
                Collectors.toMap(
                    key -> key, key -> places.get(key, UNMOVED, AddonSettings::placement))));
  }

  private static Set<Permission> permissions(Leaf leaf) {
    return leaf.asList().stream()
        .filter(word -> !word.isEmpty())
        .map(
            word ->
                Permission.parse(word)
                    .orElseThrow(
                        () ->
                            new ConfigException(
                                leaf.file(), leaf.line(), Permission.unknown(word))))
        .collect(Collectors.toSet());
  }

  private static Placement placement(Leaf leaf) {
    List<Double> numbers = leaf.asNumbers();
    if (numbers.size() != 3
        || Math.abs(numbers.get(0)) > FARTHEST
        || Math.abs(numbers.get(1)) > FARTHEST
        || numbers.get(2) < 0.25
        || numbers.get(2) > 8) {
      throw leaf.expected("right, down and a scale from 0.25 to 8, such as 40,-12,1");
    }
    return new Placement(
        new Point(numbers.get(0).floatValue(), numbers.get(1).floatValue()),
        numbers.get(2).floatValue());
  }

  /** Changes whenever the settings do. */
  Object edition() {
    return live.value();
  }

  List<String> autoload() {
    return live.value().autoload;
  }

  void autoload(String addon, boolean on) {
    set("autoload", saved -> String.join(",", switched(saved.autoload, List.of(addon), on)));
  }

  int webPort() {
    return live.value().webPort;
  }

  Set<Permission> approved(String addon) {
    return live.value().approvedFor(addon);
  }

  void approve(String addon, Collection<Permission> permissions, boolean on) {
    set(
        "approved/" + tag(addon),
        saved -> Permission.list(switched(saved.approvedFor(addon), permissions, on)));
  }

  private static <T> Set<T> switched(Collection<T> before, Collection<T> items, boolean on) {
    Set<T> after = new LinkedHashSet<>(before);
    after.removeAll(items);
    if (on) {
      after.addAll(items);
    }
    return after;
  }

  Placement place(String panel) {
    return live.value().places.getOrDefault(tag(panel), UNMOVED);
  }

  /** The host has a place for these panels now, or they are to have none. */
  void forgetPlaces(Predicate<String> tags) {
    for (String key : live.value().places.keySet()) {
      if (tags.test(key)) {
        update(document -> document.remove(Values.GLOBAL + "/places/" + key));
      }
    }
  }

  void reloadIfChanged() {
    live.reloadIfChanged();
  }

  /** The value follows from the file as it is now, which may be ahead of the settings in use. */
  private void set(String key, Function<Content, String> value) {
    update(
        document ->
            document
                .set(Values.GLOBAL + "/" + FORMAT_KEY, String.valueOf(FORMAT))
                .set(Values.GLOBAL + "/" + key, value.apply(read(Values.of(document, null)))));
  }

  private void update(UnaryOperator<XmlDocument> edit) {
    new SettingsFile(live.file()).update(edit);
    live.reload();
  }

  /** An element's name. No addon's name has a full stop, so two of those never share one. */
  static String tag(String name) {
    StringBuilder tag = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .chars()
        .forEach(
            c ->
                tag.append(
                    c < 0x80 && (Character.isLetterOrDigit(c) || "._-".indexOf(c) >= 0)
                        ? Character.toString(c)
                        : "." + Integer.toHexString(c)));
    return tag.length() <= 100
        ? tag.toString()
        : tag.substring(0, 90) + Integer.toHexString(name.hashCode());
  }
}
