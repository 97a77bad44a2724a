package dev.visor.app.overlay;

import dev.visor.base.VisorException;
import dev.visor.game.Game;
import dev.visor.launch.ChildJvm;
import dev.visor.rules.ServerRules;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the user wants the overlay. The relay's process hands these to the overlay's as arguments.
 *
 * @param window a title to look for in place of the game's own window
 * @param whyNoDisplay set if it is already known that nothing can be drawn
 * @param terminal whether standard output is a terminal
 */
public record OverlayOptions(
    String game,
    @Nullable String window,
    boolean headless,
    @Nullable String whyNoDisplay,
    boolean terminal,
    boolean demo,
    ServerRules rules) {
  @SuppressWarnings("SystemConsoleNull") // on Java 22 to 24 a pipe then gets escape codes
  public static OverlayOptions of(Game game, @Nullable String window, boolean headless) {
    if (window != null && window.isBlank()) {
      throw new VisorException("--window needs a part of the window's title.");
    }
    return new OverlayOptions(
        game.id(), window, headless, null, System.console() != null, false, ServerRules.NONE);
  }

  public OverlayOptions forDemo(@Nullable String noDisplay) {
    return new OverlayOptions(game, window, headless, noDisplay, terminal, true, rules);
  }

  public OverlayOptions within(ServerRules chosen) {
    return new OverlayOptions(game, window, headless, whyNoDisplay, terminal, demo, chosen);
  }

  public List<String> toArguments() {
    return Stream.of(game, window, headless, whyNoDisplay, terminal, demo, rules.text())
        .map(value -> ChildJvm.encode(Objects.toString(value, "")))
        .toList();
  }

  static OverlayOptions fromArguments(String[] arguments) {
    Iterator<String> values = Arrays.stream(arguments).map(ChildJvm::decode).iterator();
    return new OverlayOptions(
        values.next(),
        emptyToNull(values.next()),
        Boolean.parseBoolean(values.next()),
        emptyToNull(values.next()),
        Boolean.parseBoolean(values.next()),
        Boolean.parseBoolean(values.next()),
        ServerRules.parse(values.next()));
  }

  private static @Nullable String emptyToNull(String value) {
    return value.isEmpty() ? null : value;
  }
}
