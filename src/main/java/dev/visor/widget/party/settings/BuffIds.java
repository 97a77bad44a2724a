package dev.visor.widget.party.settings;

import dev.visor.config.Leaf;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The buff filter's list, in the order of the file. */
public record BuffIds(Set<Integer> ids) {
  public static final BuffIds NONE = new BuffIds(Set.of());

  public BuffIds {
    ids = Collections.unmodifiableSet(new LinkedHashSet<>(ids));
  }

  static BuffIds parse(Leaf leaf) {
    Set<Integer> ids = new LinkedHashSet<>();
    for (String word : leaf.text().split("[;,\\s]+", -1)) {
      if (word.matches("\\d{1,9}")) {
        ids.add(Integer.valueOf(word));
      } else if (!word.isEmpty()) {
        throw leaf.expected("buff ids, each with a semicolon, as in 602;253;");
      }
    }
    return new BuffIds(ids);
  }

  public boolean contains(int id) {
    return ids.contains(id);
  }

  /** With the given ids listed, or not listed. */
  public BuffIds with(Collection<Integer> changed, boolean listed) {
    Set<Integer> result = new LinkedHashSet<>(ids);
    if (listed) {
      result.addAll(changed);
    } else {
      result.removeAll(changed);
    }
    return new BuffIds(result);
  }

  /** The last semicolon keeps XivParty from taking a single id for a number. */
  @Override
  public String toString() {
    return ids.stream().map(id -> id + ";").collect(Collectors.joining());
  }
}
