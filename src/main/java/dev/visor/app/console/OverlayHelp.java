package dev.visor.app.console;

import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** What the overlay's {@code help} tells about one of its commands. */
final class OverlayHelp {
  /** A summary that ends like this leads to the command's own help. */
  private static final Pattern POINTER = Pattern.compile(" (\\w+) help$");

  private final Function<List<String>, String> overlay;

  OverlayHelp(Function<List<String>, String> overlay) {
    this.overlay = overlay;
  }

  /** The command's own help if it has one, or else its line in the list. */
  String about(String command) {
    String line =
        line(command)
            .orElseThrow(
                () ->
                    new VisorException(
                        "There is no command " + Problem.quote(command) + ". Try: help"));
    return ownName(line).map(name -> overlay.apply(List.of(name, "help"))).orElse(line);
  }

  /** The words that its own help shows straight after it. */
  List<String> firstArguments(String command) {
    return line(command).flatMap(OverlayHelp::ownName).stream()
        .flatMap(
            name ->
                Pattern.compile("(?m)(?:^" + name + "|, " + name + "|\\),) ([a-z]+)")
                    .matcher(overlay.apply(List.of(name, "help")))
                    .results())
        .map(found -> found.group(1))
        .distinct()
        .toList();
  }

  private Optional<String> line(String command) {
    String name = command.replaceFirst("^/{1,2}", "").toLowerCase(Locale.ROOT);
    return overlay
        .apply(List.of("help"))
        .lines()
        .filter(line -> line.startsWith(name + " ") || ownName(line).equals(Optional.of(name)))
        .findFirst();
  }

  private static Optional<String> ownName(String line) {
    return POINTER.matcher(line).results().map(found -> found.group(1)).findFirst();
  }
}
