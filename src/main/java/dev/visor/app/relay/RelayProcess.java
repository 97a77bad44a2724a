package dev.visor.app.relay;

import static java.util.Objects.requireNonNull;

import dev.visor.app.Logging;
import dev.visor.app.console.PacketTools;
import dev.visor.app.overlay.OverlayOptions;
import dev.visor.app.overlay.OverlayProcess;
import dev.visor.app.standby.StandbyProcess;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.control.ControlServer;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import dev.visor.feed.FeedServer;
import dev.visor.feed.ResumedFeed;
import dev.visor.game.Game;
import dev.visor.launch.Build;
import dev.visor.launch.ChildJvm;
import dev.visor.launch.Supervisor;
import dev.visor.packet.PacketSink;
import dev.visor.relay.Backup;
import dev.visor.relay.Relay;
import dev.visor.rules.ServerRules;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The process that the player's connection runs through. It loads no graphics. */
public final class RelayProcess implements AutoCloseable {
  private static final long READER_PATIENCE = 5 * Micros.SECOND;

  /** For the answer to the command that asked for the handover. */
  private static final int ANSWER_MILLIS = 50;

  private final Home home;
  private final Game game;
  private final RunFolder folder;
  private final FileChannel claim;
  private final FeedServer feed;
  private final PacketTools tools;
  private final Consumer<Log.Entry> notices;
  private final @Nullable Predecessor predecessor;
  private final RelayNotes notes;
  private final @Nullable ResumedFeed resumed;
  private boolean restartable;
  private @Nullable String listen;
  private ServerRules rules = ServerRules.NONE;
  private @Nullable AdministratorRestart administratorRestart;

  public RelayProcess(Home home, Game game) {
    this(home, game, null);
  }

  /** The predecessor is null for the first relay. */
  public RelayProcess(Home home, Game game, @Nullable Predecessor predecessor) {
    this.home = home;
    this.game = game;
    this.predecessor = predecessor;
    folder = new RunFolder(home.run());
    claim = predecessor == null ? HomeLock.claim(home) : HomeLock.claimAtOnce(home);
    Logging.inBackground(home, "relay");
    notes = new RelayNotes(predecessor == null ? null : predecessor.handover());
    Thread.setDefaultUncaughtExceptionHandler(new RelayErrors(notes));
    ResumedFeed.Past past =
        predecessor == null || notes.players() == null ? null : predecessor.past();
    feed =
        FeedServer.start(
            folder.feed(),
            game.id(),
            game.journalRules(),
            past == null ? List.of() : past.journal());
    resumed = past == null ? null : new ResumedFeed(feed, past);
    tools = new PacketTools(game, home, feed, Micros::now, notes::noteRecording);
    notices = feed::notice;
    Log.listen(notices);
    notes.recording().ifPresent(target -> tools.recorder().resume(target, resumed != null));
  }

  /** Where the relay is to put its packets. */
  public PacketSink sink() {
    return resumed != null ? resumed : feed;
  }

  public Backup backup() {
    return new StandbyBackup(notes, feed);
  }

  /** How many relays came before this one. */
  int restarts() {
    return notes.restarts();
  }

  public PacketTools tools() {
    return tools;
  }

  /** Keeps an overlay running. It may not end while the supplier counts any players. */
  public Supervisor supervisor(OverlayOptions options, IntSupplier playersConnected) {
    ProcessBuilder overlay = ChildJvm.of(OverlayProcess.class, options.toArguments());
    // An administrator's process has another environment.
    overlay.environment().put(Home.VARIABLE, home.root().toString());
    Supervisor supervisor = new Supervisor(overlay, playersConnected, notes.standbyLink());
    administratorRestart = new AdministratorRestart(home, options, supervisor);
    rules = options.rules();
    notes.noteRules(rules);
    return supervisor;
  }

  /** The address that the game is to be pointed at, if there is one. */
  @Nullable String listen() {
    return listen;
  }

  public void listensAt(String address) {
    listen = address;
  }

  public ServerRules rules() {
    return rules;
  }

  /** Once there is a supervisor. */
  AdministratorRestart administratorRestart() {
    return requireNonNull(administratorRestart);
  }

  /** Once the relay runs: from now on, another is started with these arguments if it dies. */
  public void allowRestarts(List<String> arguments, Supervisor supervisor, Relay relay) {
    restartable = true;
    notes.noteStart(arguments);
    supervisor.standBy(ChildJvm.of(StandbyProcess.class, List.of(game.id())), notes.savesPlayers());
    if (resumed != null) {
      resumed.closeUnclaimed();
    }
    if (predecessor != null) {
      supervisor.adopt(predecessor.handover());
      Log.write(
          notes.wasHandedOver() ? Log.Level.INFO : Log.Level.WARNING,
          (notes.wasHandedOver()
                  ? "A new relay has taken over."
                  : "The relay died, and has been started again.")
              + (relay.playersConnected() > 0
                  ? " Play goes on. After a logout, close the game and start it again."
                  : ""));
    }
  }

  /** Throws a {@link VisorException} where that would cost anyone's connection. */
  void handOver(Build next, Supervisor supervisor) {
    if (!restartable) {
      throw new VisorException(
          "The demo's relay, and one that holds your password, cannot hand over. End Visor, and start it again.");
    }
    if (!notes.savesPlayers() && supervisor.playersConnected() > 0) {
      throw new VisorException(
          "A new relay cannot carry on a connection of " + game.title() + ". Log out first.");
    }
    // An overlay that has only just started has no journal yet.
    feed.awaitReader(READER_PATIENCE);
    notes.noteHandingOver();
    supervisor.handOverTo(next);
  }

  /** Returns when the user has ended Visor and nobody is connected any more. */
  public void serve(String source, Relay relay, Supervisor supervisor) throws InterruptedException {
    RelayControl control = new RelayControl(game, source, relay, supervisor, this);
    // The tools close before the relay, so that a recording ends on the last state of play.
    try (tools;
        ControlServer unused =
            ControlServer.start(folder.relay(), words -> answer(control, words))) {
      supervisor.guardAgainstTerminal();
      try {
        supervisor.run();
      } catch (RuntimeException | Error fault) {
        RelayErrors.die(fault);
      }
      if (supervisor.hasHandedOver()) {
        leave(relay);
      }
    }
  }

  /** As a death, but with every packet published and recorded. */
  private void leave(Relay relay) throws InterruptedException {
    Thread.sleep(ANSWER_MILLIS);
    Logging.flush();
    relay.suspend();
    notes.standbyLink().awaitSent(Micros.SECOND);
    tools.close();
    feed.flush(Micros.SECOND);
    Runtime.getRuntime().halt(0);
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
