package dev.visor.cli;

import dev.visor.app.Games;
import dev.visor.base.VisorException;
import dev.visor.game.Game;
import dev.visor.game.GameOption;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that the games add to a command. */
final class GameOptions {
  private GameOptions() {}

  /** The game, set up with the options given. Refuses those that belong to other games alone. */
  static Game chosen(String id, CommandSpec command) {
    Game game = Games.byId(id);
    for (Game other : Games.ALL) {
      for (String name : given(other, command).keySet()) {
        if (!given(game, command).containsKey(name)) {
          throw new VisorException(name + " is for --game " + other.id() + ". Leave it out.");
        }
      }
    }
    return game.with(given(game, command));
  }

  /** Every game, each set up with its share of the options given. */
  static List<Game> all(CommandSpec command) {
    return Games.ALL.stream().map(game -> game.with(given(game, command))).toList();
  }

  /** Those of the game's options that the user gave. */
  static Map<String, String> given(Game game, CommandSpec command) {
    Map<String, String> values = new HashMap<>();
    for (GameOption option : game.options()) {
      OptionSpec spec = command.findOption(option.name());
      if (spec != null && command.commandLine().getParseResult().hasMatchedOption(spec)) {
        Object value = spec.getValue();
        values.put(option.name(), String.valueOf(value));
      }
    }
    return values;
  }

  private static CommandSpec addOptions(CommandSpec command, Predicate<GameOption> wanted) {
    for (Game game : Games.ALL) {
      for (GameOption option : game.options()) {
        if (wanted.test(option) && command.findOption(option.name()) == null) {
          command.addOption(
              OptionSpec.builder(option.name())
                  .type(option.valueLabel().isEmpty() ? boolean.class : String.class)
                  .paramLabel(option.valueLabel())
                  .description(game.id() + ": " + option.help())
                  .build());
        }
      }
    }
    return command;
  }

  /** For a command's {@code modelTransformer}. */
  static final class RelayOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return addOptions(command, option -> true);
    }
  }

  /** For a command's {@code modelTransformer}. */
  static final class CaptureOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return addOptions(command, GameOption::forCaptures);
    }
  }

  /** For an option's {@code completionCandidates}. */
  static final class Ids implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Games.ids().iterator();
    }
  }
}
