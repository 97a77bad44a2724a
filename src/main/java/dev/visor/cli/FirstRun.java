package dev.visor.cli;

import com.sun.jna.Function;
import com.sun.jna.WString;
import dev.visor.app.Games;
import dev.visor.app.Logging;
import dev.visor.app.terminal.Progress;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Platform;
import dev.visor.base.VisorException;
import dev.visor.firstrun.GameChoice;
import dev.visor.firstrun.Profile;
import dev.visor.firstrun.StartWindow;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.game.ffxi.bridge.BridgeInstaller;
import dev.visor.game.ffxi.wire.CompressionTable;
import dev.visor.launch.ChildJvm;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** What {@code visor} does with no arguments: the start window, or the help where none can open. */
final class FirstRun {
  /** Those that xiloader must be given too. */
  private static final List<String> LOADER_PORTS =
      List.of("--authport", "--dataport", "--viewport");

  private static final int ERROR_ICON = 0x10;

  private FirstRun() {}

  /** Returns the exit status. */
  static int run(CommandLine visor) {
    if (!Platform.WINDOWS && System.getenv().getOrDefault("DISPLAY", "").isBlank()) {
      visor.usage(System.out);
      return 0;
    }
    return showing(visor, () -> show(Home.locate(), CompressionTable.SOURCE));
  }

  /** The start window of an administrator's process, in place of the user's. Takes Visor's home. */
  public static void main(String[] arguments) {
    Logging.toTerminal();
    Home home = new Home(Path.of(ChildJvm.decode(arguments[0])));
    List<GameChoice> games = choices(home, CompressionTable.SOURCE);
    System.exit(
        showing(
            Main.commandLine(),
            () -> StartWindow.takeOver(home, games, words -> visor(home, words))));
  }

  private static int showing(CommandLine visor, Runnable window) {
    try {
      window.run();
      return 0;
    } catch (VisorException failure) {
      visor.usage(System.out);
      Log.error("The start window cannot open. " + failure.getMessage());
      if (Platform.WINDOWS) {
        // After a double click there is no terminal to read.
        WString text = new WString(failure.getMessage() + " Or use visor run in a terminal.");
        Function.getFunction("user32", "MessageBoxW", Function.ALT_CONVENTION)
            .invokeInt(new Object[] {null, text, new WString("Visor"), ERROR_ICON});
      }
      return 1;
    }
  }

  static void show(Home home, URI tableSource) {
    StartWindow.show(
        home,
        choices(home, tableSource),
        arguments -> visor(home, arguments),
        () ->
            ChildJvm.startAsAdministrator(
                FirstRun.class, List.of(ChildJvm.encode(home.root().toString()))));
  }

  private static ProcessBuilder visor(Home home, List<String> arguments) {
    ProcessBuilder visor = ChildJvm.of(Main.class, arguments);
    visor.environment().put(Home.VARIABLE, home.root().toString());
    return visor;
  }

  private static List<GameChoice> choices(Home home, URI tableSource) {
    return Games.ALL.stream().map(game -> choice(game, home, tableSource)).toList();
  }

  private static GameChoice choice(Game game, Home home, URI tableSource) {
    if (!(game instanceof Ffxi)) {
      return new GameChoice(
          game.id(), game.title(), game.options(), null, null, null, game::asksForPassword);
    }
    return new GameChoice(
        game.id(),
        game.title(),
        game.options(),
        new GameChoice.Download(
            "compression table",
            "2 KB, from LandSandBoat",
            () -> CompressionTable.isMissing(home),
            () -> CompressionTable.download(home, tableSource)),
        new GameChoice.Loader("xiloader", FirstRun::xiloaderArguments),
        new GameChoice.Addons(
            folder -> ImportCommand.run(folder, home, null, Progress::inLog).lines(),
            folder -> BridgeInstaller.install(folder, null, home)),
        game::asksForPassword,
        game.bootLauncher(),
        game.rulesRead());
  }

  private static List<String> xiloaderArguments(Profile profile) {
    List<String> arguments = new ArrayList<>(List.of("--server", profile.listen()));
    for (String option : LOADER_PORTS) {
      String port = profile.options().get(option);
      if (port != null) {
        arguments.addAll(List.of(option, port));
      }
    }
    return arguments;
  }
}
