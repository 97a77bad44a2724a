package dev.visor.cli;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.control.ControlServer;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import dev.visor.feed.FeedServer;
import dev.visor.game.Game;
import dev.visor.launch.ChildJvm;
import dev.visor.launch.Supervisor;
import dev.visor.packet.PacketSink;
import dev.visor.relay.Relay;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** The process that the player's connection runs through. It loads no graphics. */
final class RelayProcess implements AutoCloseable {
  private final Game game;
  private final RunFolder folder;
  private final FileChannel claim;
  private final FeedServer feed;
  private final PacketTools tools;
  private final Consumer<Log.Entry> notices;

  RelayProcess(Home home, Game game) {
    this.game = game;
    folder = new RunFolder(home.run());
    claim = Instance.claim(home);
    Logging.inBackground(home, "relay");
    feed = FeedServer.start(folder.feed(), game.id(), game.journalRules());
    tools = new PacketTools(game, home, feed, Micros::now);
    notices = feed::notice;
    Log.listen(notices);
  }

  /** Where the relay is to put its packets. */
  PacketSink sink() {
    return feed;
  }

  PacketTools tools() {
    return tools;
  }

  /** Keeps an overlay running. It may not end while the supplier counts any players. */
  Supervisor supervisor(OverlayOptions options, IntSupplier playersConnected) {
    return new Supervisor(
        ChildJvm.of(OverlayProcess.class, options.toArguments()), playersConnected);
  }

  /** Returns when the user has ended Visor and nobody is connected any more. */
  void serve(String source, Relay relay, Supervisor supervisor) throws InterruptedException {
    RelayControl control = new RelayControl(game, source, relay, supervisor);
    // The tools close before the relay, so that a recording ends on the last state of play.
    try (tools;
        ControlServer unused =
            ControlServer.start(folder.relay(), words -> answer(control, words))) {
      supervisor.guardAgainstTerminal();
      supervisor.run();
    }
  }

  private Reply answer(RelayControl control, List<String> words) {
    Reply reply = control.answer(words);
    return reply.equals(Reply.ELSEWHERE) ? tools.answer(words) : reply;
  }

  @Override
  public void close() throws IOException {
    tools.close();
    Log.unlisten(notices);
    feed.close();
    claim.close();
  }
}
