package dev.visor.app.overlay;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Platform;
import dev.visor.game.Game;
import dev.visor.overlay.Overlay;
import dev.visor.report.PartyTable;
import dev.visor.world.World;

/** Shows the party as a table in the terminal, for a machine without a display. */
final class TerminalParty implements Overlay.TurnListener {
  private static final long TERMINAL_PAUSE = Micros.SECOND / 4;
  private static final long PIPE_PAUSE = 2 * Micros.SECOND;
  private static final String CURSOR_HOME = "\033[H";
  private static final String CLEAR_TO_RIGHT = "\033[K";
  private static final String CLEAR_BELOW = "\033[J";

  private final Overlay overlay;
  private final Game game;
  private final PacketSource source;
  private final String why;
  private final boolean inPlace;
  private String shown = "";
  private long dueAt = Long.MIN_VALUE;

  TerminalParty(
      Overlay overlay, Game game, PacketSource source, String whyNoDisplay, boolean terminal) {
    this.overlay = overlay;
    this.game = game;
    this.source = source;
    why = "Showing the party here, as nothing can be drawn. " + whyNoDisplay;
    // The classic Windows console prints escape codes as they are.
    inPlace = terminal && !Platform.WINDOWS;
    Log.info(why);
  }

  @Override
  public long afterTurn() {
    long now = Micros.monotonic();
    World world = overlay.activeSeat().world();
    if (now >= dueAt && !world.groups().isEmpty()) {
      dueAt = now + (inPlace ? TERMINAL_PAUSE : PIPE_PAUSE);
      String table = PartyTable.of(world, game.catalog(), source.now()).stripTrailing();
      if (!table.equals(shown)) {
        shown = table;
        print(table);
      }
    }
    return Micros.NEVER;
  }

  private void print(String table) {
    if (inPlace) {
      String page = why + "\nCtrl+C ends.\n\n" + table + "\n";
      System.out.print(CURSOR_HOME + page.replace("\n", CLEAR_TO_RIGHT + "\n") + CLEAR_BELOW);
      System.out.flush();
    } else {
      System.out.println(table + "\n");
    }
    // Whoever read the table has gone, as with "visor demo | head".
    if (System.out.checkError()) {
      overlay.stop();
    }
  }
}
