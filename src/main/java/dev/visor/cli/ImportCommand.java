package dev.visor.cli;

import dev.visor.app.terminal.Progress;
import dev.visor.base.Home;
import dev.visor.config.Problem;
import dev.visor.importer.ImportReport;
import dev.visor.importer.Importer;
import dev.visor.scene.Size;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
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
    ImportReport report = run(folder, Home.locate(), size, Progress::onStandardError);
    report.lines().forEach(System.out::println);
    return report.failures().stream().anyMatch(Problem::isError) ? 1 : 0;
  }

  static ImportReport run(
      Path folder,
      Home home,
      @Nullable Size size,
      BiFunction<String, DoubleSupplier, Progress> display) {
    AtomicReference<Double> share = new AtomicReference<>(0.0);
    try (Progress unused = display.apply("Importing", share::get).start()) {
      return Importer.run(folder, home, size, share::set);
    }
  }
}
