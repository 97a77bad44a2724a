package dev.visor.widget.party.settings;

import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.command.OptionCommand;
import dev.visor.config.Numbers;
import dev.visor.config.Option;
import dev.visor.config.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** XivParty's {@code xp} command. */
public final class XpCommands {
  /**
   * @param usage its name, then its arguments
   */
  private record Verb(String usage, String help, Function<List<String>, String> action) {
    boolean isNamed(String word) {
      String name = usage.split(" ", 2)[0];
      return word.equalsIgnoreCase(name) || word.equalsIgnoreCase(name + "s");
    }
  }

  private final PartySettingsStore store;
  private final PartyControls party;
  private final PartyOptions options;
  private final List<Verb> verbs;

  public XpCommands(PartySettingsStore store, PartyControls party) {
    this.store = store;
    this.party = party;
    options = new PartyOptions(store, party);
    BuffCommands buffs = new BuffCommands(store, party);
    verbs =
        List.of(
            new Verb(
                "setup [on|off]", "The same as arrange: move and scale the panels.", this::setup),
            new Verb("layout [NAME]", "Chooses a layout, or lists them.", this::layout),
            new Verb(
                "filter add|remove BUFF",
                "By name or id. Also: filter list, clear, mode.",
                buffs::filter),
            new Verb(
                "buffs [NAME]", "Lists your buffs, or a member's, with their ids.", buffs::active),
            new Verb(
                "range NEAR [FAR]|off|num",
                "Marks members in range, or shows the distance.",
                this::range),
            new Verb("target NAME", "Targets a member, as a click does.", this::target),
            toggle("customOrder", Settings.CUSTOM_ORDER),
            toggle("hideSolo", Settings.HIDE_SOLO),
            toggle("hideAlliance", Settings.HIDE_ALLIANCE),
            toggle("hideCutscene", Settings.HIDE_CUTSCENE),
            toggle("mouseTargeting", Settings.MOUSE_TARGETING),
            toggle("swapSingleAlliance", Settings.SWAP_SINGLE_ALLIANCE),
            listToggle("alignBottom", PartyPanel::alignBottom),
            listToggle("showEmptyRows", PartyPanel::showEmptyRows),
            new Verb("job [on|off]", Settings.JOB_ENABLED.help(), this::job),
            new Verb("set [KEY [VALUE]]", "Shows or changes any setting by its key.", this::set));
  }

  public Command command() {
    return new Command(
        List.of("xp", "xivparty"), "Changes the party lists. Try: xp help", this::run);
  }

  private String run(List<String> words) {
    if (words.isEmpty() || words.get(0).equalsIgnoreCase("help")) {
      return verbs.stream()
          .map(verb -> String.format("xp %-30s %s", verb.usage, verb.help))
          .collect(Collectors.joining("\n"));
    }
    Verb verb =
        verbs.stream()
            .filter(candidate -> candidate.isNamed(words.get(0)))
            .findFirst()
            .orElseThrow(
                () ->
                    new VisorException(
                        "xp has no command " + Problem.quote(words.get(0)) + ". Try: xp help"));
    // A toggle must start from what another client may just have saved.
    store.reloadIfChanged();
    return verb.action.apply(words.subList(1, words.size()));
  }

  private Scope scope() {
    return Scope.of(party.world(), party.catalog());
  }

  private String setup(List<String> words) {
    boolean on = onOrOff(words, party.isArranging());
    party.arrange(on);
    return on
        ? "Arranging is on. Drag a panel to move it, and turn the wheel to scale it."
        : "Arranging is off.";
  }

  private String target(List<String> words) {
    party.target(String.join(" ", words));
    return "";
  }

  /** In a raid, the raid's. */
  private String layout(List<String> words) {
    return layout(Settings.layoutFor(party.world(), party.catalog()), words);
  }

  private String layout(Setting<String> which, List<String> words) {
    if (words.isEmpty()) {
      return which.label()
          + ": "
          + store.settings(scope()).get(which)
          + ". Choose from: "
          + String.join(", ", party.layoutNames());
    }
    return which.label() + ": " + options.chooseLayout(which, String.join(" ", words)) + ".";
  }

  private Verb toggle(String name, Setting<Boolean> setting) {
    return new Verb(
        name + " [on|off]",
        setting.label() + ".",
        words -> {
          boolean on =
              store
                  .change(
                      scope(),
                      settings -> settings.with(setting, onOrOff(words, settings.get(setting))))
                  .get(setting);
          return setting.label() + ": " + word(on) + ".";
        });
  }

  /** Applies to one list if the first word is its number, else to all three. */
  private Verb listToggle(String name, Function<PartyPanel, Setting<Boolean>> setting) {
    String label = setting.apply(PartyPanel.PARTY).label();
    return new Verb(
        name + " [0|1|2] [on|off]",
        label + ": all lists, or one.",
        words -> {
          boolean one = !words.isEmpty() && words.get(0).matches("-?\\d+");
          if (one && !words.get(0).matches("[012]")) {
            throw new VisorException(
                "There is no list "
                    + Problem.quote(words.get(0))
                    + ". Use 0 for the party, 1 or 2 for the alliance.");
          }
          List<PartyPanel> panels =
              one
                  ? List.of(PartyPanel.LISTS.get(Integer.parseInt(words.get(0))))
                  : PartyPanel.LISTS;
          boolean on =
              onOrOff(
                  words.subList(one ? 1 : 0, words.size()),
                  store.settings(scope()).get(setting.apply(panels.get(0))));
          store.change(
              scope(),
              settings -> {
                PartySettings result = settings;
                for (PartyPanel panel : panels) {
                  result = result.with(setting.apply(panel), on);
                }
                return result;
              });
          return label + (one ? " (" + panels.get(0).label() + ")" : "") + ": " + word(on) + ".";
        });
  }

  private String range(List<String> words) {
    if (words.size() > 2) {
      throw new VisorException("Give at most two distances, as in: xp range 10 20");
    }
    if (words.isEmpty()) {
      return describeRange(store.settings(scope()))
          + " Change it with: xp range NEAR [FAR], xp range num or xp range off";
    }
    boolean numeric = words.get(0).matches("(?i)num(eric)?");
    List<Double> limits =
        numeric ? List.of(0.0) : words.stream().map(XpCommands::distance).sorted().toList();
    return describeRange(
        store.change(
            scope(),
            settings ->
                settings
                    .with(Settings.RANGE_NUMERIC, numeric)
                    .with(Settings.RANGE_NEAR, limits.get(0))
                    .with(Settings.RANGE_FAR, limits.size() > 1 ? limits.get(1) : 0.0)));
  }

  private static double distance(String word) {
    if (word.equalsIgnoreCase("off")) {
      return 0;
    }
    if (!word.matches("\\d{1,4}([.,]\\d{0,9})?|\\.\\d{1,9}")) {
      throw new VisorException(
          Problem.quote(word)
              + " is not a distance. Give yalms, as in xp range 10 20.5, or off, or num.");
    }
    return Double.parseDouble(word.replace(',', '.'));
  }

  private static String describeRange(PartySettings settings) {
    double near = settings.get(Settings.RANGE_NEAR);
    double far = settings.get(Settings.RANGE_FAR);
    if (settings.get(Settings.RANGE_NUMERIC)) {
      return "Range: shown as a number.";
    }
    return near == 0 && far == 0
        ? "Range: off."
        : "Range: near "
            + Numbers.format(near)
            + (far == 0 ? "" : ", far " + Numbers.format(far))
            + ".";
  }

  private String job(List<String> words) {
    Scope scope = scope();
    boolean on = onOrOff(words, store.settings(scope).jobEnabled());
    store.setJobEnabled(scope, on);
    return "Settings for "
        + scope.job()
        + (on
            ? ": on. Changes to range and buffs now apply to this job only."
            : ": off. They stay saved for later.");
  }

  private String set(List<String> words) {
    for (Setting<String> which : List.of(Settings.LAYOUT, Settings.RAID_LAYOUT)) {
      if (!words.isEmpty() && which.key().equalsIgnoreCase(words.get(0))) {
        return layout(which, words.subList(1, words.size()));
      }
    }
    Map<String, Option<?>> byKey = new LinkedHashMap<>();
    Settings.ALL.forEach(setting -> byKey.put(setting.key(), setting));
    return OptionCommand.run("xp set", byKey, options, words);
  }

  /** With no word, the opposite of what it is now. */
  private static boolean onOrOff(List<String> words, boolean now) {
    return switch (String.join(" ", words).toLowerCase(Locale.ROOT)) {
      case "" -> !now;
      case "on", "true" -> true;
      case "off", "false" -> false;
      default ->
          throw new VisorException(
              "Expected on or off, not " + Problem.quote(String.join(" ", words)) + ".");
    };
  }

  private static String word(boolean on) {
    return on ? "on" : "off";
  }
}
