package dev.visor.desktop;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Picks a game's windows from all that are open. */
public final class WindowMatcher {
  /** A top-level window of another process. */
  public record Candidate(long handle, String title, List<String> classes, long pid) {}

  /** Proton gives every game such a class, and each server names its loader as it likes. */
  private static final Pattern ANY_GAME =
      Pattern.compile("(?i)steam_(app_\\w+|proton)|.*loader.*\\.exe");

  /** Windows counts a loader's console and its dialogs as windows of the game's process. */
  private static final List<String> NO_GAME =
      List.of("ConsoleWindowClass", "PseudoConsoleWindow", "WineConsoleClass", "#32770");

  private WindowMatcher() {}

  /** Keeps the order. */
  public static List<Candidate> select(WindowQuery query, List<Candidate> windows) {
    if (!query.titleSuffices()) {
      return windows.stream().filter(window -> isGame(query, window, windows)).toList();
    }
    List<Candidate> whole = windows.stream().filter(window -> matchesWhole(query, window)).toList();
    return whole.isEmpty()
        ? windows.stream().filter(window -> matchesPart(query, window)).toList()
        : whole;
  }

  private static boolean isGame(WindowQuery query, Candidate window, List<Candidate> all) {
    if (hasClass(window, query.classes())) {
      return true;
    }
    if (!query.processes().contains(window.pid())) {
      return isAmong(window.title(), query.titles())
          && window.classes().stream().anyMatch(ANY_GAME.asMatchPredicate());
    }
    int likeness = likeness(query, window);
    return likeness > 0
        && all.stream()
            .noneMatch(other -> other.pid() == window.pid() && likeness(query, other) > likeness);
  }

  /** Among the windows of one process. */
  private static int likeness(WindowQuery query, Candidate window) {
    if (hasClass(window, NO_GAME)) {
      return 0;
    }
    return hasClass(window, query.classes()) ? 3 : isAmong(window.title(), query.titles()) ? 2 : 1;
  }

  private static boolean matchesWhole(WindowQuery query, Candidate window) {
    return isAmong(window.title(), query.titles()) || hasClass(window, query.classes());
  }

  private static boolean hasClass(Candidate window, List<String> classes) {
    return window.classes().stream().anyMatch(name -> isAmong(name, classes));
  }

  private static boolean isAmong(String name, List<String> wanted) {
    return !name.isBlank() && wanted.stream().anyMatch(name::equalsIgnoreCase);
  }

  private static boolean matchesPart(WindowQuery query, Candidate window) {
    String title = window.title().toLowerCase(Locale.ROOT);
    // A terminal often shows the command that it runs, and with it the title that was asked for.
    return !title.contains("--window")
        && query.titles().stream()
            .anyMatch(part -> !part.isBlank() && title.contains(part.toLowerCase(Locale.ROOT)));
  }
}
