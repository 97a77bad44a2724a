package dev.visor.command;

import static java.util.Objects.requireNonNull;

import dev.visor.base.Nearest;
import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.config.Option;
import dev.visor.config.OptionStore;
import dev.visor.config.Problem;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Shows or changes options by the words {@code [KEY [VALUE]]}. */
public final class OptionCommand {
  private OptionCommand() {}

  /**
   * Returns a line for each option meant, with the value that it then has.
   *
   * @param command what the player types to see them all
   * @param options by the keys under which the player knows them
   */
  public static String run(
      String command, Map<String, Option<?>> options, OptionStore store, List<String> words) {
    Collection<String> keys = options.keySet();
    if (!words.isEmpty()) {
      String key = keyMeant(command, words.get(0), keys);
      Option<?> option = requireNonNull(options.get(key));
      if (words.size() > 1) {
        store.save(Map.of(option, option.spell(String.join(" ", words.subList(1, words.size())))));
      }
      keys = List.of(key);
    }
    return keys.stream()
        .map(key -> SafeText.line(key + " = " + store.text(requireNonNull(options.get(key)))))
        .collect(Collectors.joining("\n"));
  }

  private static String keyMeant(String command, String typed, Collection<String> keys) {
    return keys.stream()
        .filter(typed.replace('.', '/')::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new VisorException(
                    "There is no setting "
                        + Problem.quote(typed)
                        + "."
                        + Nearest.among(typed, keys)
                            .map(key -> " Did you mean " + key + "?")
                            .orElse("")
                        + " See them all with: "
                        + command));
  }
}
