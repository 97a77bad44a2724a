package dev.visor.widget.palette;

import dev.visor.widget.palette.files.Bar;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the player has typed, and the macros that match it. */
final class Search {
  static final int SHOWN = 8;
  private static final int MAX_QUERY = 60;

  private enum Match {
    WHOLE_LABEL,
    LABEL_START,
    IN_LABEL,
    ANYWHERE,
    NONE
  }

  private record Entry(Choice choice, String label, String all) {
    Match match(String query) {
      List<String> words = List.of(query.split(" +", -1));
      if (query.isEmpty() || label.equals(query)) {
        return Match.WHOLE_LABEL;
      }
      if (label.startsWith(query)) {
        return Match.LABEL_START;
      }
      if (words.stream().allMatch(label::contains)) {
        return Match.IN_LABEL;
      }
      return words.stream().allMatch(all::contains) ? Match.ANYWHERE : Match.NONE;
    }
  }

  private record Hit(Choice choice, Match match) {}

  private final List<Entry> entries = new ArrayList<>();
  private String query = "";
  private List<Choice> matches = List.of();
  private int selected;

  /** Of equally good matches, those of earlier bars come first. */
  Search(List<Bar> bars) {
    Set<List<String>> seen = new HashSet<>();
    for (boolean modified : new boolean[] {false, true}) {
      for (Bar bar : bars) {
        for (int number : new TreeSet<>(bar.buttons().keySet())) {
          Choice choice = Choice.of(bar, number, modified);
          String label = fold(choice.button().label(modified));
          if (!choice.action().isBlank() && seen.add(List.of(label, choice.action()))) {
            entries.add(
                new Entry(choice, label, label + " " + fold(choice.action() + " " + bar.name())));
          }
        }
      }
    }
    find("");
  }

  /** Without letter case and accents. */
  private static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{InCombiningDiacriticalMarks}", "")
        .toLowerCase(Locale.ROOT)
        .strip();
  }

  void type(String text) {
    if (!text.isEmpty()
        && query.length() < MAX_QUERY
        && text.chars().noneMatch(Character::isISOControl)) {
      find(query + text);
    }
  }

  void erase() {
    if (!query.isEmpty()) {
      find(query.substring(0, query.offsetByCodePoints(query.length(), -1)));
    }
  }

  private void find(String text) {
    query = text;
    String folded = fold(text);
    matches =
        entries.stream()
            .map(entry -> new Hit(entry.choice(), entry.match(folded)))
            .filter(hit -> hit.match() != Match.NONE)
            .sorted(Comparator.comparing(Hit::match))
            .map(Hit::choice)
            .toList();
    selected = 0;
  }

  void move(int steps) {
    selected = matches.isEmpty() ? 0 : Math.floorMod(selected + steps, matches.size());
  }

  String query() {
    return query;
  }

  List<Choice> matches() {
    return matches;
  }

  int selected() {
    return selected;
  }

  @Nullable Choice match(int index) {
    return index >= 0 && index < matches.size() ? matches.get(index) : null;
  }
}
