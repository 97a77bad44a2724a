package dev.visor.desktop;

import dev.visor.base.Finding;
import dev.visor.base.SafeText;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code visor doctor} says about the game's windows on any platform. */
public final class WindowFindings {
  private static final String SUBJECT = "Game window";

  private WindowFindings() {}

  public static List<Finding> of(WindowQuery query, List<GameWindow> windows) {
    if (!windows.isEmpty()) {
      return windows.stream().map(WindowFindings::describe).toList();
    }
    String wanted =
        Stream.concat(
                query.titles().stream()
                    .filter(unused -> query.titleSuffices())
                    .map(title -> "the title \"" + title + '"'),
                query.classes().stream().map(name -> "the class " + name))
            .collect(Collectors.joining(" or "));
    return List.of(
        Finding.warning(
            SUBJECT,
            wanted.isEmpty() ? "it is known only once it has logged in" : "no window has " + wanted,
            "Start the game, windowed or borderless. If it is running, name its window with --window TITLE."));
  }

  private static Finding describe(GameWindow window) {
    String place =
        window.showing()
            ? window.area().width()
                + "x"
                + window.area().height()
                + " at "
                + window.area().x()
                + ","
                + window.area().y()
            : "minimised or on another workspace";
    return Finding.ok(SUBJECT, '"' + SafeText.line(window.title()) + "\", " + place);
  }
}
