package dev.visor.app.standby;

import dev.visor.app.EntryPoints;
import dev.visor.app.Games;
import dev.visor.app.Logging;
import dev.visor.base.Home;
import dev.visor.control.RunFolder;
import dev.visor.feed.FeedClient;
import dev.visor.feed.FeedCopy;
import dev.visor.game.Game;
import dev.visor.launch.Standby;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.JournalRules;
import java.util.List;
import java.util.function.Consumer;

/** Stands by to start the relay again: within the overlay's process, or as one of its own. */
public final class StandbyProcess {
  private StandbyProcess() {}

  /** Starts to read the feed, for good. The consumers are those of a {@link FeedCopy}. */
  public static Standby prepare(
      RunFolder folder,
      Game game,
      boolean draws,
      Consumer<List<FeedEvent>> afresh,
      Consumer<FeedEvent> live) {
    JournalRules rules =
        game.survivesRelay()
            ? game.journalRules()
            : (direction, opcode, buffer, offset, length, filing) -> {};
    FeedCopy copy = new FeedCopy(game.id(), rules, afresh, live);
    var unused = FeedClient.start(folder.feed(), copy);
    return new Standby(folder, EntryPoints.SUCCESSOR, copy::writeTo, draws);
  }

  /** While there is no overlay. Takes the game's id. */
  public static void main(String[] arguments) throws InterruptedException {
    Logging.useUtf8();
    Home home = Home.locate();
    Logging.inBackground(home, "overlay");
    prepare(new RunFolder(home.run()), Games.byId(arguments[0]), false, past -> {}, event -> {})
        .run();
    Logging.flush();
  }
}
