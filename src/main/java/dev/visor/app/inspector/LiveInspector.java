package dev.visor.app.inspector;

import dev.visor.app.Games;
import dev.visor.app.Logging;
import dev.visor.app.console.PacketTools;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.control.ControlClient;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.launch.ChildJvm;
import dev.visor.ui.inspector.InspectorWindow;
import java.util.List;

/** The inspector's window on the packets of the running Visor. */
public final class LiveInspector {
  private LiveInspector() {}

  /** Returns when the window is closed. */
  public static void show(Home home, String filter) {
    RunFolder folder = new RunFolder(home.run());
    Game game =
        Games.byId(
            ControlClient.ask(folder.relay(), List.of(PacketTools.GAME))
                .filter(reply -> reply.status() == Reply.Status.DONE)
                .orElseThrow(
                    () ->
                        new VisorException(
                            "Visor is not running. Name a FILE, or start visor run, demo or replay."))
                .text());
    new InspectorWindow(Dissector.load(game, home), home, "Live", filter).follow(folder.feed());
  }

  /** The process that the overlay starts, and which ends with it. Takes the filter. */
  public static void main(String[] arguments) {
    ChildJvm.whenDismissed(() -> Runtime.getRuntime().halt(0));
    Logging.useUtf8();
    Logging.toTerminal();
    int status = 1;
    try {
      show(Home.locate(), ChildJvm.decode(arguments[0]));
      status = 0;
    } catch (VisorException failure) {
      Log.error(String.valueOf(failure.getMessage()));
    } catch (RuntimeException fault) {
      Log.fault("The inspector stopped", fault);
    }
    System.exit(status);
  }
}
