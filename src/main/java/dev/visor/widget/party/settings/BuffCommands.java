package dev.visor.widget.party.settings;

import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.world.Catalog;
import dev.visor.world.Effect;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** {@code xp filter} and {@code xp buffs}. */
record BuffCommands(PartySettingsStore store, PartyControls party) {
  private static final int MOST_SUGGESTIONS = 8;

  String filter(List<String> words) {
    Scope scope = Scope.of(party.world(), party.catalog());
    String verb = words.isEmpty() ? "list" : words.get(0).toLowerCase(Locale.ROOT);
    List<String> rest = words.stream().skip(1).toList();
    return switch (verb) {
      case "add", "remove" -> edit(scope, rest, verb.equals("add"));
      case "clear" -> {
        store.set(scope, Settings.FILTERS, BuffIds.NONE);
        yield "The buff filter is empty.";
      }
      case "list" -> {
        PartySettings settings = store.settings(scope);
        yield "Buff filter ("
            + settings.get(Settings.FILTER_MODE)
            + "):"
            + lines(settings.get(Settings.FILTERS).ids());
      }
      case "mode" -> mode(scope, String.join(" ", rest));
      default ->
          throw new VisorException(
              "xp filter takes add, remove, clear, list or mode, not "
                  + Problem.quote(words.get(0))
                  + ".");
    };
  }

  private String edit(Scope scope, List<String> words, boolean listed) {
    List<Integer> ids = find(words, store.settings(scope).get(Settings.FILTERS));
    PartySettings saved =
        store.change(
            scope,
            settings ->
                settings.with(Settings.FILTERS, settings.get(Settings.FILTERS).with(ids, listed)));
    return (listed ? "Added to the " : "Removed from the ")
        + saved.get(Settings.FILTER_MODE)
        + ": "
        + describe(ids, ", ");
  }

  /** One or more ids, or one name, which may stand for several ids. */
  private List<Integer> find(List<String> words, BuffIds listed) {
    if (words.isEmpty()) {
      throw new VisorException("Name a buff or give its id, as in: xp filter add Signet");
    }
    if (words.stream().allMatch(word -> word.matches("\\d{1,9}"))) {
      List<Integer> ids = words.stream().map(Integer::valueOf).toList();
      for (int id : ids) {
        if (party.catalog().effect(id) == null && !listed.contains(id) && !isOnSomeone(id)) {
          throw new VisorException(
              "There is no buff with the id " + id + ". See yours with: xp buffs");
        }
      }
      return ids;
    }
    String typed = String.join(" ", words);
    List<Catalog.EffectInfo> effects = party.catalog().effects();
    List<Integer> named =
        effects.stream()
            .filter(effect -> plain(effect.name()).equals(plain(typed)))
            .map(Catalog.EffectInfo::id)
            .toList();
    if (named.isEmpty()) {
      List<String> close =
          effects.stream()
              .map(Catalog.EffectInfo::name)
              .filter(name -> plain(name).contains(plain(typed)))
              .distinct()
              .limit(MOST_SUGGESTIONS)
              .toList();
      throw new VisorException(
          "There is no buff called "
              + Problem.quote(typed)
              + ". "
              + (close.isEmpty()
                  ? "See yours with: xp buffs"
                  : "Did you mean: " + String.join(", ", close) + "?"));
    }
    return named;
  }

  /** A private server may have effects of its own, which no catalog knows. */
  private boolean isOnSomeone(int id) {
    return party.world().units().values().stream()
        .anyMatch(
            unit ->
                unit.effects() != null
                    && unit.effects().stream().anyMatch(effect -> effect.id() == id));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private String mode(Scope scope, String word) {
    boolean blacklist =
        switch (word.toLowerCase(Locale.ROOT)) {
          case "" -> store.settings(scope).get(Settings.FILTER_MODE) == FilterMode.WHITELIST;
          case "blacklist" -> true;
          case "whitelist" -> false;
          default ->
              throw new VisorException(
                  "Expected blacklist or whitelist, not " + Problem.quote(word) + ".");
        };
    store.set(scope, Settings.FILTER_MODE, blacklist ? FilterMode.BLACKLIST : FilterMode.WHITELIST);
    return blacklist
        ? "Filter mode: blacklist. The listed buffs are hidden."
        : "Filter mode: whitelist. Only the listed buffs are shown.";
  }

  String active(List<String> words) {
    Unit unit = words.isEmpty() ? party.world().self() : member(String.join(" ", words));
    if (unit == null) {
      throw new VisorException("Your buffs are not known yet. Log in first.");
    }
    String whose = words.isEmpty() ? "Your" : SafeText.line(unit.name() + "'s");
    return unit.effects() == null
        ? whose + " buffs are not known."
        : whose + " buffs:" + lines(unit.effects().stream().map(Effect::id).toList());
  }

  private Unit member(String name) {
    World world = party.world();
    return world.groups().stream()
        .flatMap(group -> group.members().stream())
        .map(member -> world.unit(member.id()))
        .filter(unit -> unit != null && name.equalsIgnoreCase(unit.name()))
        .findFirst()
        .orElseThrow(
            () ->
                new VisorException("Nobody in your party is called " + Problem.quote(name) + "."));
  }

  private String lines(Collection<Integer> ids) {
    return ids.isEmpty() ? " none" : "\n" + describe(ids, "\n");
  }

  private String describe(Collection<Integer> ids, String separator) {
    return ids.stream()
        .map(
            id -> {
              Catalog.EffectInfo effect = party.catalog().effect(id);
              return (effect == null ? "Unknown" : effect.name()) + " (" + id + ")";
            })
        .collect(Collectors.joining(separator));
  }
}
