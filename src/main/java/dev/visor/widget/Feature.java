package dev.visor.widget;

import dev.visor.base.Nearest;
import dev.visor.base.VisorException;
import dev.visor.config.Option;
import dev.visor.config.Problem;
import dev.visor.widget.place.SpotOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing on screen that the player can switch on or off. From this the host makes its switch,
 * its settings page, its {@code set} command, its part of the file check and its snapshot.
 *
 * @param id a word in lower case, by which commands, files and a server's rules know it. One that
 *     goes on after a full stop is a part of the feature before it
 * @param summary one sentence for the player
 * @param options its settings that the host keeps, besides {@code enabled}
 * @param ownOptions those that its widget keeps in another program's file
 * @param page the title of a settings page of its own; empty for the one that the host makes
 * @param widget makes its widget for a game window; null if the application does that
 */
public record Feature(
    String id,
    String title,
    String summary,
    boolean onByDefault,
    List<Option<?>> options,
    List<Option<?>> ownOptions,
    String page,
    @Nullable Function<WidgetHost, Widget> widget) {

  public static final Option<Boolean> ENABLED =
      Option.toggle("enabled", "Show it", "Switches the feature on or off.", true);

  /** What {@code enabled} was called while only the room panel had a switch. It is still read. */
  static final Option<Boolean> FORMER_SWITCH = Option.toggle("show", "", "", true);

  /** One whose widget is a {@link PanelWidget}. The host adds the settings of its place. */
  public static Feature panel(
      String id,
      String title,
      String summary,
      boolean onByDefault,
      List<Option<?>> options,
      Function<WidgetHost, Widget> widget) {
    List<Option<?>> all = new ArrayList<>(options);
    all.addAll(SpotOptions.ALL);
    return new Feature(id, title, summary, onByDefault, List.copyOf(all), List.of(), "", widget);
  }

  /** One that is on by default, and whose widget, files and settings page are its own. */
  public static Feature withPage(
      String id, String title, String summary, List<Option<?>> ownOptions, String page) {
    return new Feature(id, title, summary, true, List.of(), ownOptions, page, null);
  }

  public Feature withOwnOptions(List<Option<?>> own) {
    return new Feature(id, title, summary, onByDefault, options, own, page, widget);
  }

  /** A part of this feature, with a switch and a place of its own. The name has a full stop. */
  public Feature part(String name, String partTitle) {
    List<Option<?>> place =
        List.of(SpotOptions.POSITION, SpotOptions.SCALE, SpotOptions.WINDOW, SpotOptions.PIVOT);
    return new Feature(id + "." + name, partTitle, "", true, place, List.of(), "", null);
  }

  /** {@code enabled} and the options, by the keys that the player types. */
  public Map<String, Option<?>> optionsByKey() {
    Map<String, Option<?>> byKey = new LinkedHashMap<>(Map.of(ENABLED.key(), ENABLED));
    String group = id + "/";
    for (Option<?> option : Stream.concat(ownOptions.stream(), options.stream()).toList()) {
      String key = option.key();
      byKey.put(key.startsWith(group) ? key.substring(group.length()) : key, option);
    }
    return byKey;
  }

  /** Finds the one that the player named, or throws a {@link VisorException}. */
  public static Feature named(String id, List<Feature> features) {
    List<String> ids = features.stream().map(Feature::id).toList();
    return features.stream()
        .filter(feature -> feature.id.equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new VisorException(
                    "There is no feature "
                        + Problem.quote(id)
                        + ". "
                        + Nearest.among(id, ids)
                            .map(meant -> "Did you mean " + meant + "?")
                            .orElse("Choose from: " + String.join(", ", ids) + ".")));
  }
}
