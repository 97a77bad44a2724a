package dev.visor.desktop;

import java.util.List;
import java.util.Locale;

/** Picks a game's windows from all that are open. */
public final class WindowMatcher {
  /** A top-level window of another process. */
  public record Candidate(long handle, String title, List<String> classes, long pid) {}

  private WindowMatcher() {}

  /** Keeps the order. */
  public static List<Candidate> select(WindowQuery query, List<Candidate> windows) {
    List<Candidate> whole = windows.stream().filter(window -> matchesWhole(query, window)).toList();
    return whole.isEmpty()
        ? windows.stream().filter(window -> matchesPart(query, window)).toList()
        : whole;
  }

  private static boolean matchesWhole(WindowQuery query, Candidate window) {
    return isAmong(window.title(), query.titles())
        || window.classes().stream().anyMatch(name -> isAmong(name, query.classes()));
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
