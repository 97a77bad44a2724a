package dev.visor.overlay;

import dev.visor.command.Command;
import dev.visor.command.CommandLines;
import dev.visor.command.OptionCommand;
import dev.visor.widget.Feature;
import dev.visor.widget.FeatureSettings;
import dev.visor.widget.place.Places;
import java.util.List;
import java.util.stream.Collectors;

/** {@code set} and {@code arrange}, which the host offers for every feature. */
record FeatureCommands(Seat seat) {
  static final String SET = "set";

  List<Command> all() {
    return List.of(
        Command.of(
                SET, "Show or change a feature's settings: set [FEATURE [KEY [VALUE]]]", this::set)
            .claiming(this::namesFeature),
        Command.of(
            Arranging.COMMAND,
            "Move, scale and switch the panels with the mouse: arrange [on|off|reset [FEATURE]]",
            this::arrange));
  }

  /** In a macro, any other {@code set} is meant for another program. */
  private boolean namesFeature(List<String> words) {
    return !words.isEmpty()
        && seat.features().stream()
            .anyMatch(feature -> feature.id().equalsIgnoreCase(words.get(0)));
  }

  private String set(List<String> words) {
    FeatureSettings settings = seat.host().features();
    settings.reloadIfChanged();
    if (words.isEmpty()) {
      return seat.features().stream()
          .map(
              feature ->
                  String.format(
                          "%-10s %-3s %s",
                          feature.id(), settings.isOn(feature) ? "on" : "off", feature.summary())
                      .strip())
          .collect(Collectors.joining("\n"));
    }
    Feature feature = Feature.named(words.get(0), seat.features());
    return OptionCommand.run(
        SET + " " + feature.id(),
        feature.optionsByKey(),
        settings.of(feature),
        words.subList(1, words.size()));
  }

  private String arrange(List<String> words) {
    if (words.isEmpty() || !words.get(0).equalsIgnoreCase(Arranging.RESET)) {
      seat.arrange(CommandLines.toggle(Arranging.COMMAND, words, seat.isArranging()));
      return "";
    }
    String only =
        words.size() > 1
            ? Feature.named(String.join(" ", words.subList(1, words.size())), seat.features()).id()
            : null;
    Places places = seat.host().places();
    places.all().stream()
        .filter(claim -> only == null || claim.feature().equals(only))
        .forEach(places::reset);
    return "";
  }
}
