package dev.visor.cli;

import dev.visor.app.Logging;
import dev.visor.app.console.PacketTools;
import dev.visor.app.overlay.OverlayApp;
import dev.visor.app.overlay.OverlayOptions;
import dev.visor.app.overlay.ReplaySource;
import dev.visor.app.relay.HomeLock;
import dev.visor.base.Home;
import dev.visor.base.Micros;
import dev.visor.capture.Capture;
import dev.visor.control.ControlServer;
import dev.visor.control.RunFolder;
import dev.visor.feed.FeedServer;
import dev.visor.game.Game;
import dev.visor.launch.StopGuard;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "replay",
    description = "Draw the overlay from a capture. The last state stays until you end it.",
    modelTransformer = GameOptions.CaptureOptions.class,
    footer = {
      "",
      "Examples:",
      "  visor replay fight.pcap --window Notepad",
      "  visor replay fight.pcap --window Notepad --from 45 --speed 0"
    })
final class ReplayCommand implements Callable<Integer> {
  private static final double MAX_SECONDS = 1e9;
  private static final double MAX_SPEED = 1e6;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "Any capture that decode reads.")
  private Path file;

  @Option(
      names = "--window",
      paramLabel = "TITLE",
      description = "Draw over the window with this title.")
  private @Nullable String window;

  @Option(
      names = "--from",
      paramLabel = "SECONDS",
      description = "Start this far into the capture.")
  private double from;

  @Option(names = "--speed", paramLabel = "X", description = "1 is as recorded; 0 holds still.")
  private double speed = 1;

  @Option(names = "--headless", description = "Draw nothing. visor ctl still works.")
  private boolean headless;

  @Mixin private RulesOption rules;

  @Override
  public Integer call() throws IOException, InterruptedException {
    requireWithin("--from", from, MAX_SECONDS);
    requireWithin("--speed", speed, MAX_SPEED);
    Home home = Home.locate();
    try (Capture<Game> capture = Capture.open(file, home, GameOptions.all(spec));
        FileChannel unused = HomeLock.claim(home)) {
      Logging.inBackground(home, "overlay");
      Game game = capture.game();
      ReplaySource replay = new ReplaySource(capture, Micros.ofSeconds(from), speed);
      OverlayApp app =
          new OverlayApp(
              home,
              game,
              OverlayOptions.of(game, window, headless).within(rules.read(home)),
              replay);
      if (app.hasScreen()) {
        StopGuard.start();
      }
      RunFolder folder = new RunFolder(home.run());
      try (replay;
          FeedServer feed = FeedServer.start(folder.feed(), game.id(), game.journalRules());
          PacketTools tools = new PacketTools(game, home, feed, replay::now);
          ControlServer unusedConsole = ControlServer.start(folder.relay(), tools::answer)) {
        replay.start(
            event -> {
              feed.accept(event);
              app.overlay().accept(event);
            });
        return app.run() ? 0 : 1;
      }
    }
  }

  private void requireWithin(String option, double value, double most) {
    if (!(value >= 0 && value <= most)) {
      throw new ParameterException(
          spec.commandLine(), option + " takes a number from 0 to " + (long) most);
    }
  }
}
