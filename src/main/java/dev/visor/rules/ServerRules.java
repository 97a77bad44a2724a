package dev.visor.rules;

import dev.visor.base.VisorException;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * What a server's rules leave Visor to do. Each {@code whyNot} is empty for what is allowed, and
 * else a sentence for the player.
 *
 * @param reason what their author adds to that sentence, if anything
 * @param macroLines the most lines in a macro; 0 for no limit
 * @param off the keys of the {@link Rule}s and the ids of the features that are turned off
 */
public record ServerRules(String name, String reason, int macroLines, Set<String> off) {
  public static final ServerRules NONE = new ServerRules("", "", 0, Set.of());

  /** In no name, reason or key. */
  private static final String SEPARATOR = "\n";

  /** What can be turned off besides a feature. */
  public enum Rule {
    TYPING("typing", "typing into the game"),
    CLICK_CASTING("clickCasting", "click-casting"),
    MONSTER_CASTS("monsterCasts", "monsters' casts"),
    ADDONS("addons", "addons");

    private final String key;
    private final String words;

    Rule(String key, String words) {
      this.key = key;
      this.words = words;
    }

    String key() {
      return key;
    }

    /** The addons are a rule and a feature at once. */
    public static boolean isKey(String id) {
      return Stream.of(values()).anyMatch(rule -> rule.key.equals(id));
    }

    public String words() {
      return words;
    }
  }

  public boolean allow(Rule rule) {
    return !off.contains(rule.key);
  }

  /** Takes a panel's id too, such as {@code palette.clicks}. */
  public boolean allow(String feature) {
    int dot = feature.indexOf('.');
    return !off.contains(dot < 0 ? feature : feature.substring(0, dot));
  }

  public String whyNot(Rule rule) {
    if (allow(rule)) {
      // A click that casts has to type.
      return rule == Rule.CLICK_CASTING ? whyNot(Rule.TYPING) : "";
    }
    return sentence("turn off " + rule.words);
  }

  public String whyNot(String feature) {
    return allow(feature) ? "" : sentence("turn off " + feature);
  }

  public String whyNotMacroOf(int lines) {
    return macroLines == 0 || lines <= macroLines
        ? ""
        : sentence("allow " + lineLimit() + " in a macro, and this has " + lines);
  }

  /** Throws a {@link VisorException} if the rule is turned off. */
  public void require(Rule rule) {
    if (!allow(rule)) {
      throw new VisorException(whyNot(rule));
    }
  }

  /** One sentence on all that they do. */
  public String summary() {
    List<String> lost =
        Stream.concat(
                Stream.of(Rule.values()).filter(rule -> !allow(rule)).map(Rule::words),
                off.stream().filter(id -> !Rule.isKey(id)).sorted())
            .toList();
    StringJoiner effects = new StringJoiner(", and ").setEmptyValue("allow everything");
    if (!lost.isEmpty()) {
      effects.add("turn off " + String.join(", ", lost).replaceFirst(", ([^,]+)$", " and $1"));
    }
    if (macroLines > 0) {
      effects.add("allow " + lineLimit() + " in a macro");
    }
    return sentence(effects.toString());
  }

  private String lineLimit() {
    return macroLines + (macroLines == 1 ? " line" : " lines");
  }

  private String sentence(String effect) {
    return ("The rules \"" + name + "\" " + effect + ". " + reason).strip();
  }

  /** For another process of Visor's, also of a later build. It needs no file, which may change. */
  public String text() {
    return String.join(
        SEPARATOR, name, reason, Integer.toString(macroLines), String.join(" ", off));
  }

  /** Takes what {@link #text} gives, or nothing. */
  public static ServerRules parse(String text) {
    if (text.isEmpty()) {
      return NONE;
    }
    String[] parts = text.split(SEPARATOR, -1);
    Set<String> off = parts[3].isEmpty() ? Set.of() : Set.of(parts[3].split(" ", -1));
    return new ServerRules(parts[0], parts[1], Integer.parseInt(parts[2]), off);
  }
}
