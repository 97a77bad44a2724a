package dev.visor.desktop;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How to know a game's window. Letter case is ignored, and Visor's own windows never match.
 *
 * @param classes whole window classes. Under Wine on X11 the class is the program's file name
 * @param titles what the window may be called
 * @param titleSuffices only for a title that the user gave. A part is then enough, while no window
 *     matches by class or by whole title
 * @param processes those that hold a connection to the game's server
 */
public record WindowQuery(
    List<String> classes, List<String> titles, boolean titleSuffices, Set<Long> processes) {
  public WindowQuery(List<String> classes, List<String> titles) {
    this(classes, titles, true, Set.of());
  }

  public static WindowQuery titled(String title) {
    return new WindowQuery(List.of(), List.of(title));
  }

  /** For the game's own names. A browser's tab or a folder may have its title too. */
  public static WindowQuery ofGame(List<String> classes, List<String> titles) {
    return new WindowQuery(classes, titles, false, Set.of());
  }

  /** With what logins have told. A title that the user gave stands alone. */
  public WindowQuery withLogins(Set<Long> holders, List<String> characters) {
    return titleSuffices
        ? this
        : new WindowQuery(
            classes, Stream.concat(titles.stream(), characters.stream()).toList(), false, holders);
  }
}
