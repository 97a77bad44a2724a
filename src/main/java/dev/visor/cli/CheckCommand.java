package dev.visor.cli;

import dev.visor.addon.AddonCheck;
import dev.visor.addon.AddonSettings;
import dev.visor.base.Home;
import dev.visor.config.OptionFile;
import dev.visor.config.Problem;
import dev.visor.features.Features;
import dev.visor.firstrun.ProfileFile;
import dev.visor.importer.FileCheck;
import dev.visor.overlay.OverlaySettingsFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Find mistakes in layouts, settings, bars, profiles and addons.",
    footer = {
      "",
      "Prints file:line: cause for each, and exits with 1 if there is an error.",
      "",
      "Examples:",
      "  visor check                    everything in Visor's folder",
      "  visor check layouts/mine.xml",
      "  visor check Windower4/addons/XivParty"
    })
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PATH",
      description = "Files or folders. By default, Visor's own folder.")
  private List<Path> paths = List.of();

  @Option(names = "--strict", description = "Fail on warnings too.")
  private boolean strict;

  @Override
  public Integer call() {
    Home home = Home.locate();
    FileCheck checker =
        new FileCheck(
            home,
            List.of(
                new FileCheck.Format(ProfileFile::isOne, ProfileFile::check),
                new FileCheck.Format(AddonSettings::isOne, AddonSettings::check),
                new FileCheck.Format(
                    document ->
                        OptionFile.isOne(home, document.file())
                            || OverlaySettingsFile.isOne(document),
                    document -> OverlaySettingsFile.check(document, Features.ALL))));
    // A new player's folder does not exist yet, and has nothing wrong in it.
    List<Path> own = Files.exists(home.root()) ? List.of(home.root()) : List.of();
    Set<Problem> problems = new LinkedHashSet<>();
    int files = 0;
    for (Path path : paths.isEmpty() ? own : paths) {
      List<Path> addons =
          AddonCheck.addonsAt(path).stream().filter(addon -> !FileCheck.isBuiltIn(addon)).toList();
      Set<Path> code = new HashSet<>();
      addons.forEach(addon -> problems.addAll(AddonCheck.check(home, addon, code)));
      files += code.size();
      FileCheck.Result result = checker.check(path, addons);
      files += result.files();
      problems.addAll(result.problems());
      if (result.files() == 0 && addons.isEmpty() && !paths.isEmpty()) {
        problems.add(
            new Problem(
                path, 0, "this folder holds no layouts, settings, bars, profiles or addons"));
      }
    }
    problems.forEach(System.out::println);
    long errors = problems.stream().filter(Problem::isError).count();
    System.out.println(
        "Checked "
            + count(files, "file")
            + ": "
            + (problems.isEmpty()
                ? "all is well."
                : count(errors, "error")
                    + ", "
                    + count(problems.size() - errors, "warning")
                    + "."));
    return errors > 0 || (strict && !problems.isEmpty()) ? 1 : 0;
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
