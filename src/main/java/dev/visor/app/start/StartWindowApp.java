package dev.visor.app.start;

import com.sun.jna.Function;
import com.sun.jna.WString;
import dev.visor.app.EntryPoints;
import dev.visor.app.Logging;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Platform;
import dev.visor.base.VisorException;
import dev.visor.firstrun.GameChoice;
import dev.visor.firstrun.StartWindow;
import dev.visor.launch.ChildJvm;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** What {@code visor} does with no arguments: the start window, or the help where none can open. */
public final class StartWindowApp {
  private static final int ERROR_ICON = 0x10;

  private StartWindowApp() {}

  /** Returns the exit status. */
  public static int run(Runnable printHelp) {
    if (!Platform.WINDOWS && System.getenv().getOrDefault("DISPLAY", "").isBlank()) {
      printHelp.run();
      return 0;
    }
    return showing(printHelp, () -> show(Home.locate(), UnaryOperator.identity()));
  }

  /** The start window of an administrator's process, in place of the user's. Takes Visor's home. */
  public static void main(String[] arguments) {
    Logging.toTerminal();
    Home home = new Home(Path.of(ChildJvm.decode(arguments[0])));
    List<GameChoice> games = GameChoices.all(home, UnaryOperator.identity());
    System.exit(
        showing(() -> {}, () -> StartWindow.takeOver(home, games, words -> visor(home, words))));
  }

  private static int showing(Runnable printHelp, Runnable window) {
    try {
      window.run();
      return 0;
    } catch (VisorException failure) {
      printHelp.run();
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

  static void show(Home home, UnaryOperator<URI> mirror) {
    StartWindow.show(
        home,
        GameChoices.all(home, mirror),
        arguments -> visor(home, arguments),
        () ->
            ChildJvm.startAsAdministrator(
                StartWindowApp.class, List.of(ChildJvm.encode(home.root().toString()))));
  }

  private static ProcessBuilder visor(Home home, List<String> arguments) {
    ProcessBuilder visor = ChildJvm.of(EntryPoints.VISOR, arguments);
    visor.environment().put(Home.VARIABLE, home.root().toString());
    return visor;
  }
}
