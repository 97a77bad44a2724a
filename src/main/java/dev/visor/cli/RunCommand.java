package dev.visor.cli;

import static java.util.Objects.requireNonNullElse;

import dev.visor.app.Games;
import dev.visor.app.overlay.OverlayOptions;
import dev.visor.app.relay.Predecessor;
import dev.visor.app.relay.RelayNotes;
import dev.visor.app.relay.RelayProcess;
import dev.visor.app.terminal.TerminalPrompt;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.game.Game;
import dev.visor.game.Route;
import dev.visor.launch.Supervisor;
import dev.visor.packet.PacketSink;
import dev.visor.relay.Relay;
import dev.visor.rules.RulesAdvice;
import dev.visor.rules.ServerRules;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Relay the game's traffic, and draw the overlay over its window.",
    modelTransformer = GameOptions.RelayOptions.class,
    footer = {
      "",
      "Examples:",
      "  visor run --game ffxi --server ffxi.example.org",
      "      then start xiloader with --server 127.0.0.1",
      "  visor run --game ffxi --bridge",
      "      with the addon from: visor bridge install",
      "  visor run --game wow --server logon.example.org",
      "      asks for your password; then: set realmlist 127.0.0.1"
    })
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--game",
      paramLabel = "GAME",
      defaultValue = Games.DEFAULT_ID,
      completionCandidates = GameOptions.Ids.class,
      description = "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  private String gameId;

  @Option(
      names = "--server",
      paramLabel = "HOST",
      description = "The game server's name or address.")
  private @Nullable String server;

  @Option(
      names = "--bridge",
      description = "Take packets from the Windower or Ashita addon, with no relay.")
  private boolean bridge;

  @Option(
      names = "--listen",
      paramLabel = "ADDR",
      defaultValue = "127.0.0.1",
      description = "The address to point the game at. Default: ${DEFAULT-VALUE}.")
  private String listen;

  @Option(
      names = "--window",
      paramLabel = "TITLE",
      description = "Draw over the window with this title.")
  private @Nullable String window;

  @Option(names = "--headless", description = "Draw nothing. visor ctl still works.")
  private boolean headless;

  @Mixin private RulesOption rulesOption;
  @Mixin private PacketToolOptions tools;

  private @Nullable Predecessor predecessor;

  /** Has the command go on from another relay's. */
  void succeed(Predecessor last) {
    predecessor = last;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (bridge == (server != null)) {
      throw new ParameterException(spec.commandLine(), "Give either --server HOST or --bridge");
    }
    Home home = Home.locate();
    ServerRules rules =
        predecessor == null ? rulesOption.read(home) : RelayNotes.rules(predecessor.handover());
    if (predecessor == null) {
      tools.checkRules(rules);
      tools.checkServer(server);
    }
    Game game = GameOptions.chosen(gameId, spec);
    OverlayOptions options = OverlayOptions.of(game, window, headless).within(rules);
    RulesAdvice advice = new RulesAdvice(requireNonNullElse(server, ""), game.rulesRead());
    // Of a known server's rules the player hears before Visor so much as calls it. Other advice
    // waits for the relay, so that a start which fails says one thing.
    if (advice.knowsServer()) {
      adviseOnce(home, advice);
    }
    try (RelayProcess process = new RelayProcess(home, game, predecessor);
        Relay relay = start(home, game, process)) {
      tools.allowEdits(process, relay);
      adviseOnce(home, advice);
      if (!bridge) {
        process.listensAt(listen);
      }
      // A bridge carries nobody's connection, so nothing need wait for a logout.
      IntSupplier dependants = bridge ? () -> 0 : relay::playersConnected;
      Supervisor supervisor = process.supervisor(options, dependants);
      // The password stays in this process, so no other can do its work.
      if (bridge || !game.asksForPassword(GameOptions.given(game, spec))) {
        process.allowRestarts(
            spec.root().commandLine().getParseResult().originalArgs(), supervisor, relay);
      }
      process.serve(bridge ? "bridge" : "relay to " + server, relay, supervisor);
    }
    return 0;
  }

  private void adviseOnce(Home home, RulesAdvice advice) {
    if (predecessor == null && !advice.wasGiven(home)) {
      RulesOption.linesOf(advice).forEach(Log::info);
      advice.noteGiven(home);
    }
  }

  private Relay start(Home home, Game game, RelayProcess process) {
    // A successor records what was being recorded, whatever the options say.
    PacketSink sink = predecessor == null ? tools.sink(process) : process.sink();
    return server == null
        ? game.bridge(home, sink)
        : game.relay(home, new Route(listen, server), new TerminalPrompt(), sink, process.backup());
  }
}
