package dev.visor.config;

import dev.visor.base.Nearest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds what is wrong in a settings file whose keys are {@link Option}s. */
public final class OptionCheck {
  private OptionCheck() {}

  /**
   * Bad values and unknown keys, in every section, by line.
   *
   * @param optionsByGroup for one section; the group of those directly in it is empty
   */
  public static List<Problem> of(
      XmlDocument document, Function<Values, Map<String, List<Option<?>>>> optionsByGroup) {
    Set<Problem> problems = new LinkedHashSet<>();
    List<String> sections = new ArrayList<>(List.of(Values.GLOBAL));
    sections.addAll(Values.characters(document));
    for (String section : sections) {
      Values values = Values.of(document, section);
      List<String> keys = new ArrayList<>();
      optionsByGroup
          .apply(values)
          .forEach(
              (group, options) -> {
                for (Option<?> option : options) {
                  option.read(group.isEmpty() ? values : values.group(group));
                  keys.add(group.isEmpty() ? option.key() : group + "/" + option.key());
                }
              });
      problems.addAll(values.problems());
      values.unread().stream()
          .filter(leaf -> !isEmptyGroup(leaf, keys))
          .forEach(leaf -> problems.add(unknown(leaf, keys)));
    }
    return problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList();
  }

  public static List<Problem> of(XmlDocument document, List<? extends Option<?>> options) {
    return of(document, unused -> Map.of("", List.copyOf(options)));
  }

  private static boolean isEmptyGroup(Leaf leaf, List<String> keys) {
    String group = leaf.key() + "/";
    return leaf.text().isEmpty()
        && keys.stream().anyMatch(key -> key.regionMatches(true, 0, group, 0, group.length()));
  }

  private static Problem unknown(Leaf leaf, List<String> keys) {
    return Problem.warning(
        leaf.file(),
        leaf.line(),
        leaf.key()
            + " is not a setting; it is kept, but has no effect"
            + Nearest.among(leaf.key(), keys).map(key -> ". Did you mean " + key + "?").orElse(""));
  }
}
