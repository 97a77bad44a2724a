package dev.visor.widget.party.settings;

import dev.visor.config.ConfigException;
import dev.visor.config.Problem;
import dev.visor.config.TextFile;
import dev.visor.world.Catalog;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The order of buffs from a user's {@code bufforder.lua}. The file is scanned and never run: only
 * the sequence of {@code id=N} outside comments and strings matters.
 */
record BuffOrder(Map<Integer, Integer> ranks) {
  static final BuffOrder BY_CATEGORY = new BuffOrder(Map.of());

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<long>(?:--)?\\[(?<level>={0,20})\\[)"
              + "|--[^\\r\\n]*+"
              + "|\"(?:[^\"\\\\\\r\\n]++|\\\\.){0,200}+\"?"
              + "|'(?:[^'\\\\\\r\\n]++|\\\\.){0,200}+'?"
              + "|(?<=[{,\\s])(?i:id)\\s*+=(?!=)\\s*+(?<id>[^,;}\\s]*+)"
              + "|[{}]");

  static BuffOrder read(Path file) {
    return parse(file, TextFile.read(file).text());
  }

  static BuffOrder parse(Path file, String text) {
    Map<Integer, Integer> ranks = new HashMap<>();
    Matcher token = TOKEN.matcher(text);
    int depth = 0;
    int lastEntry = 0;
    int rank = 0;
    for (int at = 0; token.find(at); ) {
      at = token.end();
      if (token.group("long") != null) {
        String closer = "]" + token.group("level") + "]";
        at = text.indexOf(closer, at);
        if (at < 0) {
          throw error(
              file, text, token.start(), "this comment or string never ends; add " + closer);
        }
      } else if (token.group().equals("{")) {
        if (++depth > 2) {
          throw error(
              file, text, lastEntry, "this entry is not closed; check its quotes and its }");
        }
        lastEntry = token.start();
      } else if (token.group().equals("}")) {
        if (--depth < 0) {
          throw error(
              file, text, token.start(), "this } closes nothing; an entry above lacks its {");
        }
      } else if (token.group("id") != null && depth > 0) {
        if (!token.group("id").matches("\\d{1,9}")) {
          throw error(
              file,
              text,
              token.start(),
              "a buff's id should be a number, but is " + Problem.quote(token.group("id")));
        }
        ranks.put(Integer.valueOf(token.group("id")), rank++);
      }
    }
    if (depth > 0) {
      throw error(file, text, lastEntry, "the list is not closed after this entry; add }");
    }
    if (ranks.isEmpty()) {
      throw new ConfigException(
          file, 1, "no buff is listed; each needs a line such as {id=33,en=\"Haste\"},");
    }
    return new BuffOrder(Map.copyOf(ranks));
  }

  private static ConfigException error(Path file, String text, int offset, String cause) {
    return new ConfigException(
        file, (int) (text.substring(0, offset) + ".").lines().count(), cause);
  }

  /** Every id of the catalog, first to last. */
  List<Integer> sequence(Catalog catalog) {
    return catalog.effects().stream()
        .map(Catalog.EffectInfo::id)
        .sorted(Comparator.comparingInt(id -> rank(id, catalog)))
        .toList();
  }

  /** Lower comes first. An id that is not known comes last. */
  int rank(int id, Catalog catalog) {
    if (!ranks.isEmpty() && catalog.numbersEffectsAsXivParty()) {
      return ranks.getOrDefault(id, Integer.MAX_VALUE);
    }
    Catalog.EffectInfo effect = catalog.effect(id);
    return effect == null ? Integer.MAX_VALUE : sequence(effect.category());
  }

  @SuppressWarnings("EnumOrdinal") // The categories are declared in this order.
  private static int sequence(Catalog.EffectInfo.Category category) {
    return category.ordinal();
  }
}
