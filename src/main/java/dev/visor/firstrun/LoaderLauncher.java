package dev.visor.firstrun;

import dev.visor.base.Failures;
import dev.visor.base.Platform;
import dev.visor.base.VisorException;
import dev.visor.base.WindowsRights;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Launches a game's loader with a console of its own, in which it asks for the password. */
final class LoaderLauncher {

  private LoaderLauncher() {}

  static Path find(String typed) {
    Path program = UserFolders.parse(typed);
    if (!Files.isRegularFile(program)) {
      throw new VisorException(
          "There is no program " + program + ". Choose the loader again, or leave it empty.");
    }
    return program;
  }

  static void launch(Path program, List<String> arguments) {
    try {
      if (Platform.WINDOWS) {
        WindowsRights.start(
            Stream.concat(Stream.of(program.toString()), arguments.stream()).toList(),
            folder(program),
            false);
      } else {
        apart(onLinux(program, arguments)).start().getOutputStream().close();
      }
    } catch (IOException refusal) {
      throw failure(program, arguments, Failures.reason(refusal));
    }
  }

  /** A Windows program runs in the Wine prefix that it lies in. */
  static ProcessBuilder onLinux(Path program, List<String> arguments) {
    List<String> command = new ArrayList<>();
    if (program.toString().toLowerCase(Locale.ROOT).endsWith(".exe")) {
      command.add("wineconsole");
    }
    command.add(program.toString());
    command.addAll(arguments);
    ProcessBuilder launcher =
        new ProcessBuilder(command)
            .directory(folder(program).toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    for (Path above = program; above != null; above = above.getParent()) {
      if (above.endsWith("drive_c")) {
        launcher.environment().put("WINEPREFIX", folder(above).toString());
      }
    }
    return launcher;
  }

  /**
   * In a session of its own, the game hears nothing of Ctrl+C in Visor's terminal, nor of its end.
   */
  private static ProcessBuilder apart(ProcessBuilder launcher) {
    // Where the program cannot be run, Java says why, and setsid would not.
    if (canRun("setsid") && canRun(launcher.command().get(0))) {
      launcher.command().add(0, "setsid");
    }
    return launcher;
  }

  private static boolean canRun(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)));
  }

  private static Path folder(Path file) {
    return Objects.requireNonNull(file.getParent());
  }

  private static VisorException failure(Path program, List<String> arguments, String reason) {
    return new VisorException(
        "Cannot launch "
            + program.getFileName()
            + " ("
            + reason
            + "). Start it yourself with: "
            + String.join(" ", arguments));
  }
}
