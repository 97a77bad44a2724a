package dev.visor.cli;

import static java.util.Objects.requireNonNull;

import dev.visor.app.Games;
import dev.visor.base.Home;
import dev.visor.base.SafeText;
import dev.visor.game.AddonHosts;
import dev.visor.game.Game;
import dev.visor.rules.RulesAdvice;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "bridge",
    description = "Set up the addon that feeds Visor from Windower or Ashita.",
    subcommands = BridgeCommand.Install.class,
    footer = {"", "Example:", "  visor bridge install C:\\Windower4"})
final class BridgeCommand {
  private BridgeCommand() {}

  @Command(
      name = "install",
      description = "Copy the addon into Windower 4 or Ashita v4, or update it there.",
      footer = {
        "",
        "Examples:",
        "  visor bridge install C:\\Windower4",
        "  visor bridge install ~/Games/ffxi/drive_c/Ashita"
      })
  static final class Install implements Callable<Integer> {
    @Spec private CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", description = "Holds Windower.exe or Ashita-cli.exe.")
    private Path folder;

    @Option(
        names = "--host",
        paramLabel = "NAME",
        description = "windower or ashita, if the folder's files do not tell.")
    private @Nullable String host;

    @Override
    public Integer call() {
      Game game =
          Games.ALL.stream().filter(each -> each.addonHosts() != null).findFirst().orElseThrow();
      AddonHosts hosts = requireNonNull(game.addonHosts());
      if (host != null && hosts.names().stream().noneMatch(host::equalsIgnoreCase)) {
        throw new ParameterException(
            spec.commandLine(),
            "--host takes " + String.join(" or ", hosts.names()) + ", not \"" + host + "\"");
      }
      hosts.installBridge(folder, host, Home.locate()).stream()
          .map(SafeText::line)
          .forEach(System.out::println);
      System.out.println();
      RulesOption.linesOf(new RulesAdvice("", game.rulesRead())).forEach(System.out::println);
      return 0;
    }
  }
}
