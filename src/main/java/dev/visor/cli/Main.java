package dev.visor.cli;

import dev.visor.app.Logging;
import dev.visor.app.start.StartWindowApp;
import dev.visor.base.Installation;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.relay.Reachability;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code visor} command. */
@Command(
    name = "visor",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    description = "A party list and macro palette over the game's window.",
    footer = {
      "",
      "Examples:",
      "  visor                       choose everything in a window",
      "  visor demo                  try it without a game",
      "  visor run --game ffxi --server ffxi.example.org",
      "  visor help run              more about one command"
    })
public final class Main {
  private static final int FAILED = 1;
  private static final int MISUSED = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          // One a line, in the order of the help.
          DemoCommand.class,
          RunCommand.class,
          ReplayCommand.class,
          DoctorCommand.class,
          CheckCommand.class,
          ImportCommand.class,
          BridgeCommand.class,
          AddonCommand.class,
          DecodeCommand.class,
          PacketsCommand.class,
          InspectCommand.class,
          ExportCommand.class,
          PathsCommand.class,
          SnapshotCommand.class,
          ConsoleCommand.class,
          CtlCommand.class,
          CompletionCommand.class,
          CommandLine.HelpCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    Logging.useUtf8();
    Logging.toTerminal();
    Reachability.rememberNoNames();
    CommandLine visor = commandLine(arguments);
    int status =
        arguments.length == 0
            ? StartWindowApp.run(() -> visor.usage(System.out))
            : visor.execute(arguments);
    Logging.flush();
    System.exit(status);
  }

  public static CommandLine commandLine(String... arguments) {
    CommandLine visor = new CommandLine(new Main());
    // Given a bare class, picocli would skip its model transformer.
    commandsFor(arguments).forEach(command -> visor.addSubcommand(new CommandLine(command)));
    return visor
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((failure, unused) -> misused(failure))
        .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure));
  }

  /** Only the command that was asked for, if any: preparing them all takes a tenth of a second. */
  private static List<Class<?>> commandsFor(String[] arguments) {
    for (Class<?> command : COMMANDS) {
      Command about = command.getAnnotation(Command.class);
      if (arguments.length > 0 && about.name().equals(arguments[0]) && !about.helpCommand()) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int misused(ParameterException failure) {
    String guess =
        failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()
            ? " Did you mean " + unmatched.getSuggestions().get(0) + "?"
            : "";
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    Log.error(failure.getMessage() + "." + guess + " See: " + command + " --help");
    return MISUSED;
  }

  private static int failed(Exception failure) {
    if (failure instanceof VisorException || failure instanceof InvalidPathException) {
      Log.error(String.valueOf(failure.getMessage()));
    } else {
      Log.fault("Visor stopped", failure);
    }
    return FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Visor " + Installation.version()};
    }
  }
}
