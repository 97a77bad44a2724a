package dev.visor.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A settings or layout file as Windower merges it, leaf by leaf: the caller's default, then {@code
 * <global>}, then the character's section. Keys are paths such as {@code party/pos} in any letter
 * case.
 *
 * <p>A bad value is added to {@link #problems()}, and the next one down is used instead. A view
 * remembers what was asked of it, so make one for each reading.
 */
public final class Values {
  public static final String GLOBAL = "global";

  /** What a view and the views of its groups share. Each list of leaves starts with the winner. */
  private record Merged(
      Map<String, List<Leaf>> leaves,
      Map<String, Leaf> groups,
      Set<String> asked,
      Set<Problem> problems) {
    Merged() {
      this(new LinkedHashMap<>(), new LinkedHashMap<>(), new HashSet<>(), new LinkedHashSet<>());
    }
  }

  private final Merged merged;
  private final String prefix;

  private Values(Merged merged, String prefix) {
    this.merged = merged;
    this.prefix = prefix;
  }

  /** A view in which every key has its default. */
  public static Values empty() {
    return new Values(new Merged(), "");
  }

  /** With no character, {@code <global>} alone. A file without that section is an error. */
  public static Values of(XmlDocument document, @Nullable String character) {
    Values values = empty();
    values.merged.problems.addAll(document.warnings());
    XmlElement root = document.root();
    if (root.child(GLOBAL).isEmpty()) {
      values.report(
          new Problem(
              document.file(),
              root.line(),
              "<" + root.name() + "> has no <global> section; put the values inside one"));
    }
    root.children(GLOBAL).forEach(section -> values.merge(document, section, ""));
    if (character != null && !character.equalsIgnoreCase(GLOBAL)) {
      root.children(character).forEach(section -> values.merge(document, section, ""));
    }
    return values;
  }

  /** The names of a file's character sections, in lower case. */
  public static List<String> characters(XmlDocument document) {
    return document.root().children().stream()
        .map(section -> lower(section.name()))
        .filter(name -> !name.equals(GLOBAL))
        .distinct()
        .toList();
  }

  private void merge(XmlDocument document, XmlElement group, String path) {
    if (!group.text().isBlank()) {
      report(
          Problem.warning(
              document.file(),
              group.line(),
              "the text "
                  + Problem.quote(group.text())
                  + " directly inside <"
                  + group.name()
                  + "> is ignored"));
    }
    for (XmlElement child : group.children()) {
      Leaf leaf = new Leaf(document.file(), child.line(), path + child.name(), child.text());
      if (child.children().isEmpty()) {
        merged.leaves.computeIfAbsent(lower(leaf.key()), key -> new ArrayList<>()).add(0, leaf);
      } else {
        merged.groups.put(lower(leaf.key()), leaf);
        merge(document, child, leaf.key() + "/");
      }
    }
  }

  /** The view below a key, which need not exist. It shares this view's problems. */
  public Values group(String key) {
    String path = full(key);
    merged.asked.add(path);
    return new Values(merged, path + "/");
  }

  /** Whether the file has a leaf or a group of that name. */
  public boolean has(String key) {
    return merged.leaves.containsKey(full(key)) || merged.groups.containsKey(full(key));
  }

  /** The names of the leaves and groups directly in this view, in lower case. */
  public List<String> keys() {
    return merged.leaves.keySet().stream()
        .filter(key -> key.startsWith(prefix))
        .map(key -> key.substring(prefix.length()).split("/", 2)[0])
        .distinct()
        .toList();
  }

  /** The leaf that wins. */
  public Optional<Leaf> leaf(String key) {
    return candidates(key).stream().findFirst();
  }

  /** The line of a leaf or group, or 0 if the file has none of that name. */
  public int line(String key) {
    List<Leaf> leaves = merged.leaves.get(full(key));
    Leaf found = leaves != null ? leaves.get(0) : merged.groups.get(full(key));
    return found == null ? 0 : found.line();
  }

  /** Reads a value of any type. The reader refuses one by throwing {@link Leaf#expected}. */
  public <T> T get(String key, T fallback, Function<Leaf, T> reader) {
    for (Leaf leaf : candidates(key)) {
      try {
        return reader.apply(leaf);
      } catch (ConfigException bad) {
        report(bad.problem());
      }
    }
    return fallback;
  }

  public String text(String key, String fallback) {
    return get(key, fallback, Leaf::text);
  }

  public boolean bool(String key, boolean fallback) {
    return get(key, fallback, Leaf::asBoolean);
  }

  public double number(String key, double fallback) {
    return get(key, fallback, Leaf::asNumber);
  }

  public double number(String key, double fallback, double least, double most) {
    return get(key, fallback, leaf -> leaf.asNumber(least, most));
  }

  /** A fraction is rounded down. */
  public int integer(String key, int fallback, int least, int most) {
    return (int) Math.floor(number(key, fallback, least, most));
  }

  public Pair pair(String key, Pair fallback) {
    return get(key, fallback, Leaf::asPair);
  }

  public List<String> list(String key, List<String> fallback) {
    return get(key, fallback, Leaf::asList);
  }

  public List<Double> numbers(String key, List<Double> fallback) {
    return get(key, fallback, Leaf::asNumbers);
  }

  public void report(Problem problem) {
    merged.problems.add(problem);
  }

  /** The document's warnings, and what was wrong with the values read so far. */
  public List<Problem> problems() {
    return List.copyOf(merged.problems);
  }

  /** Throws the first error among {@link #problems()}. */
  public void requireValid() {
    for (Problem problem : merged.problems) {
      if (problem.isError()) {
        throw new ConfigException(problem);
      }
    }
  }

  /** The leaves in this view that nobody has asked for: unknown or misspelt keys. */
  public List<Leaf> unread() {
    return merged.leaves.entrySet().stream()
        .filter(
            entry -> entry.getKey().startsWith(prefix) && !merged.asked.contains(entry.getKey()))
        .map(entry -> entry.getValue().get(0))
        .toList();
  }

  private List<Leaf> candidates(String key) {
    String path = full(key);
    merged.asked.add(path);
    Leaf group = merged.groups.get(path);
    if (group != null) {
      report(
          new Problem(
              group.file(),
              group.line(),
              group.key() + " should hold a value, not other elements"));
    }
    return merged.leaves.getOrDefault(path, List.of());
  }

  private String full(String key) {
    return prefix + lower(key);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
