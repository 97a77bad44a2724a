package dev.visor.cli;

import dev.visor.app.inspector.LiveInspector;
import dev.visor.base.Home;
import dev.visor.capture.Capture;
import dev.visor.filter.Filter;
import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.ui.inspector.InspectorWindow;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "inspect",
    description = "Look through packets in a window: a capture's, or the running Visor's.",
    modelTransformer = GameOptions.CaptureOptions.class,
    footer = {
      "",
      "Examples:",
      "  visor inspect fight.visor -f 'not pos'",
      "  visor inspect                   live, beside visor run or demo"
    })
final class InspectCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Any capture that decode reads.")
  private @Nullable Path file;

  @Option(
      names = {"-f", "--filter"},
      paramLabel = "FILTER",
      description = "The filter to begin with, as for visor packets.")
  private String filter = "";

  @Override
  public Integer call() {
    Home home = Home.locate();
    Filter.parse(filter);
    if (file == null) {
      LiveInspector.show(home, filter);
    } else {
      try (Capture<Game> capture = Capture.open(file, home, GameOptions.all(spec))) {
        new InspectorWindow(
                Dissector.load(capture.game(), home),
                home,
                String.valueOf(file.getFileName()),
                filter)
            .show(capture);
      }
    }
    return 0;
  }
}
