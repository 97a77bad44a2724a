package dev.visor.cli;

import dev.visor.app.terminal.Progress;
import dev.visor.base.Home;
import dev.visor.config.Problem;
import dev.visor.importer.ImportReport;
import dev.visor.importer.Importer;
import dev.visor.scene.Size;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Copy your XivParty, SuperMacro and Pathlog files and Lua addons from Windower.",
    footer = {
      "",
      "The originals are never changed. It is safe to import again.",
      "",
      "Examples:",
      "  visor import \"C:\\Program Files (x86)\\Windower4\"",
      "  visor import Windower4/addons/XivParty --size 2560x1440"
    })
final class ImportCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "WINDOWER_FOLDER",
      description = "The Windower folder, its addons folder, or one addon's folder.")
  private Path folder;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      converter = SizeConverter.class,
      description = "The game's resolution, for the pixel positions of XivParty 1.x.")
  private @Nullable Size size;

  @Override
  public Integer call() {
    ImportReport report =
        Progress.during(
            "Importing",
            Progress::onStandardError,
            share -> Importer.run(folder, Home.locate(), size, share));
    report.lines().forEach(System.out::println);
    return report.failures().stream().anyMatch(Problem::isError) ? 1 : 0;
  }
}
