package dev.visor.cli;

import dev.visor.app.console.ConsoleLink;
import dev.visor.app.relay.RelayUpgrade;
import dev.visor.base.Home;
import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.command.CommandLines;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
    name = "ctl",
    description = "Run a command in the running Visor.",
    modelTransformer = CtlCommand.WordsAreNotOptions.class,
    footer = {
      "",
      "Examples:",
      "  visor ctl help              every command",
      "  visor ctl state             the party as JSON",
      "  visor ctl xp layout healer  as //xp in the game",
      "  visor ctl sm run 1 3        bar 1, button 3"
    })
final class CtlCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "COMMAND",
      description = "As separate words, or quoted as one line.")
  private List<String> words;

  @Override
  public Integer call() throws InterruptedException {
    Home home = Home.locate();
    List<String> command = words.size() == 1 ? CommandLines.split(words.get(0)) : words;
    RunFolder folder = new RunFolder(home.run());
    Reply reply =
        (RelayUpgrade.isAskedBy(command)
                ? RelayUpgrade.run(folder)
                : folder.ask(ConsoleLink.withWholePaths(command)))
            .orElseThrow(
                () ->
                    new VisorException(
                        "Visor is not running with its files in "
                            + home.root()
                            + ". Start it with visor run, demo or replay."));
    if (reply.status() != Reply.Status.DONE) {
      throw new VisorException(reply.text());
    }
    reply.text().lines().map(SafeText::line).forEach(System.out::println);
    return 0;
  }

  /** Lets a word such as {@code -5} through to the command. */
  static final class WordsAreNotOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      spec.parser().stopAtPositional(true);
      return spec;
    }
  }
}
