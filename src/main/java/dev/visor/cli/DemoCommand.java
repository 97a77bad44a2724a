package dev.visor.cli;

import dev.visor.app.Games;
import dev.visor.app.demo.DemoMacros;
import dev.visor.app.demo.DemoWindow;
import dev.visor.app.overlay.OverlayOptions;
import dev.visor.app.relay.RelayProcess;
import dev.visor.base.Home;
import dev.visor.base.SafeText;
import dev.visor.game.Demo;
import dev.visor.game.Game;
import dev.visor.launch.Supervisor;
import dev.visor.widget.palette.files.Samples;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Try Visor on a stand-in game. Needs no game and no network.",
    footer = {
      "",
      "A stand-in server and client play through the real relay. Close the window,",
      "or press Ctrl+C, to end it. With no display, the party is shown as a table.",
      "",
      "Example:",
      "  visor demo"
    })
final class DemoCommand implements Callable<Integer> {
  @Option(
      names = "--game",
      paramLabel = "GAME",
      defaultValue = Games.DEFAULT_ID,
      completionCandidates = GameOptions.Ids.class,
      description = "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  private String gameId;

  @Option(
      names = "--headless",
      description = "Open no window and print no table. visor ctl still works.")
  private boolean headless;

  @Mixin private RulesOption rules;
  @Mixin private PacketToolOptions tools;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Home home = Home.locate();
    Game game = Games.byId(gameId);
    OverlayOptions options =
        OverlayOptions.of(game, DemoWindow.TITLE, headless).within(rules.read(home));
    tools.checkRules(options.rules());
    try (RelayProcess process = new RelayProcess(home, game);
        DemoWindow window = headless ? null : DemoWindow.start(game);
        Demo demo = game.demo(tools.sink(process), window == null ? line -> {} : window::print)) {
      tools.allowEdits(process, demo);
      Samples.installDemo(DemoMacros.home(home, game), demo.character(), game.catalog().bars());
      String noDisplay = window == null ? null : window.awaitOpening().orElse(null);
      Supervisor supervisor = process.supervisor(options.forDemo(noDisplay), () -> 0);
      if (window != null && noDisplay == null) {
        window.follow(line -> typed(demo, line), supervisor::finish);
      }
      process.serve("demo", demo, supervisor);
    }
    return 0;
  }

  private static void typed(Demo demo, String line) {
    System.out.println("The stand-in game was sent: " + SafeText.line(line));
    demo.chat(line);
  }
}
