package dev.visor.widget.icons;

import dev.visor.world.Catalog.EffectInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Shortens effects' names to two characters that differ within a category where they can. */
final class Abbreviations {
  /** A run of letters or of digits, but not the "s" of "Monk's". */
  private static final Pattern WORD = Pattern.compile("(?<!['\\p{L}])\\p{L}+|\\d+");

  private Abbreviations() {}

  /** By effect id. Effects of one name share their letters; the lower id has first choice. */
  static Map<Integer, String> of(List<EffectInfo> effects) {
    Map<Integer, String> letters = new HashMap<>();
    Map<String, String> owners = new HashMap<>();
    for (EffectInfo effect : effects) {
      List<String> candidates = candidates(effect);
      String choice = candidates.get(0);
      for (String candidate : candidates) {
        String key = effect.category() + candidate.toLowerCase(Locale.ROOT);
        if (owners.computeIfAbsent(key, free -> effect.name()).equals(effect.name())) {
          choice = candidate;
          break;
        }
      }
      letters.put(effect.id(), choice);
    }
    return letters;
  }

  /** Best first; never empty. */
  private static List<String> candidates(EffectInfo effect) {
    // The badge's colour already says "Roll".
    List<String> words =
        WORD.matcher(effect.name())
            .results()
            .map(MatchResult::group)
            .filter(word -> !word.equalsIgnoreCase(effect.category().name()))
            .toList();
    if (words.isEmpty()) {
      return List.of("?");
    }
    String initial = initial(words.get(0));
    List<String> candidates = new ArrayList<>();
    for (int word = words.size() - 1; word > 0; word--) {
      candidates.add(initial + initial(words.get(word)));
    }
    String.join("", words)
        .codePoints()
        .skip(1)
        .forEach(next -> candidates.add(initial + Character.toString(Character.toLowerCase(next))));
    candidates.add(initial);
    return candidates;
  }

  private static String initial(String word) {
    return Character.toString(Character.toUpperCase(word.codePointAt(0)));
  }
}
