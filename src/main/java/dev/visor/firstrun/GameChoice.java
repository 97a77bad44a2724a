package dev.visor.firstrun;

import dev.visor.game.BootLauncher;
import dev.visor.game.GameOption;
import dev.visor.rules.RulesReading;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A game as the start window offers it. What it does not have is null.
 *
 * @param options those that it adds to {@code visor run}
 * @param asksForPassword given the options that were chosen
 */
public record GameChoice(
    String id,
    String title,
    List<GameOption> options,
    @Nullable Download download,
    @Nullable Loader loader,
    @Nullable Addons addons,
    Predicate<Map<String, String>> asksForPassword,
    @Nullable BootLauncher bootLauncher,
    List<RulesReading> rulesRead) {
  public GameChoice(
      String id,
      String title,
      List<GameOption> options,
      @Nullable Download download,
      @Nullable Loader loader,
      @Nullable Addons addons,
      Predicate<Map<String, String>> asksForPassword) {
    this(id, title, options, download, loader, addons, asksForPassword, null, List.of());
  }

  public GameChoice(
      String id,
      String title,
      List<GameOption> options,
      @Nullable Download download,
      @Nullable Loader loader,
      @Nullable Addons addons) {
    this(id, title, options, download, loader, addons, chosen -> false);
  }

  /** A file that the relay needs and Visor may not ship. */
  public record Download(String name, String about, BooleanSupplier isMissing, Runnable fetch) {}

  /** The program that starts the game, and the arguments that point it at the relay. */
  public record Loader(String name, Function<Profile, List<String>> arguments) {}

  /**
   * What can be done with the folder of a program that runs addons. Each returns its report.
   *
   * @param hosts the names of those programs, the likeliest first
   */
  public record Addons(
      Function<Path, List<String>> importFrom,
      Function<Path, List<String>> installBridge,
      List<String> hosts) {
    public Addons(
        Function<Path, List<String>> importFrom, Function<Path, List<String>> installBridge) {
      this(importFrom, installBridge, List.of("Addon host"));
    }

    String anyHost() {
      return String.join(" or ", hosts);
    }
  }

  /** Options that carry a secret are left out, so that none is ever saved. */
  List<GameOption> optionsFor(boolean bridge) {
    return bridge
        ? List.of(Profile.RULES, Profile.WINDOW)
        : Stream.concat(Stream.of(Profile.RULES, Profile.LISTEN, Profile.WINDOW), options.stream())
            .filter(option -> !option.name().matches(".*(pass|token|secret).*"))
            .toList();
  }
}
