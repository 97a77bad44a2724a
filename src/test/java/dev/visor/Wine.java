package dev.visor;

import dev.visor.scene.PixelRect;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A private Windows on a test display, with the Windows Java runtime that scripts/wine-setup
 * fetches. Close it before the display: that ends every program in it.
 */
public final class Wine implements AutoCloseable {
  private final TestDisplay display;
  private final Path cache;
  private final Path prefix;

  public Wine(TestDisplay display) {
    Child.requireTools("wine", "wineserver", "wmctrl", "micromamba");
    this.display = display;
    List<String> printed = new Child(Map.of(), List.of("scripts/wine-setup")).finish();
    cache = Path.of(printed.get(printed.size() - 1));
    try {
      prefix = Files.createTempDirectory("visor-wine");
      copyPrefix(cache.resolve("prefix"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Wine's services hold on to the output of its first program, which therefore never ends.
    // So does its desktop, which rundll32 starts.
    Child first = start(Map.of(), List.of("cmd", "/k", "rundll32 & echo started"));
    first.await("Wine to start", line -> line.startsWith("started"));
  }

  /** The same file, as a Windows program names it. */
  public static String path(Path file) {
    return "Z:" + file.toAbsolutePath().normalize().toString().replace('/', '\\');
  }

  /** The folder for JAVA_HOME. */
  public Path javaHome() {
    return cache.resolve("jdk");
  }

  /** Opens a Win32 window, with its picture on this part of the screen. */
  public StandInGame openGame(String title, PixelRect area) {
    Child game =
        start(
            Map.of(),
            StandInGame.command(
                NativeTools.windows("game-win32"), title, StandInGame.WINDOW_CLASS, area));
    return new StandInGame(game, () -> activate(game));
  }

  /** As a click on the taskbar would. The window manager ignores a Wine program's own wish. */
  private void activate(Child program) {
    Await.until(
        "the window manager to list the game",
        () -> {
          // It fails while there is no window at all, or when one closes under it.
          Child list = display.start("wmctrl", "-lp");
          list.exitStatus();
          Optional<String> row =
              list.lines().stream()
                  .filter(line -> line.matches("\\S+ +\\S+ +" + program.pid() + " .*"))
                  .findFirst();
          row.ifPresent(line -> display.run("wmctrl", "-ia", line.split(" ", -1)[0]));
          return row.isPresent();
        });
  }

  /** Runs Visor's command line. Give it files through {@link #path}. */
  public Child visor(Path home, String... arguments) {
    return java(Map.of("VISOR_HOME", path(home)), "dev.visor.cli.Main", arguments);
  }

  /** Runs a class of Visor or of its tests. */
  public Child java(Map<String, String> environment, String mainClass, String... arguments) {
    return start(environment, javaCommand(mainClass, arguments));
  }

  private List<String> javaCommand(String mainClass, String... arguments) {
    return javaCommand(javaHome(), Path.of(""), mainClass, arguments);
  }

  private static List<String> javaCommand(
      Path javaHome, Path root, String mainClass, String... arguments) {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> path(Path.of(entry)))
            .collect(Collectors.joining(";"));
    List<String> command = new ArrayList<>();
    command.add(path(javaHome.resolve("bin/java.exe")));
    command.add("@" + path(root.resolve("assets/jvm.options")));
    command.add("-Dvisor.root=" + path(root));
    command.addAll(List.of("-cp", classPath, mainClass));
    command.addAll(List.of(arguments));
    return command;
  }

  /** For {@link VisorCli}: the command that runs a package's visor.cmd on this Windows. */
  public List<String> launcher(Path script, Path home) {
    return launcher(List.of("cmd", "/c", path(script)), home);
  }

  /** The same for the checkout. */
  public List<String> launcher(Path home) {
    return launcher(javaCommand("dev.visor.cli.Main"), home);
  }

  /** The same with Visor's own files in another folder, and no visor.cmd to shorten its path. */
  public List<String> launcherFrom(Path root, Path home) {
    return launcher(javaCommand(javaHome(), root, "dev.visor.cli.Main"), home);
  }

  /**
   * The same without an administrator's rights, which Wine gives to all else. Wine cannot raise
   * them, so this Java's javaw.exe is a stand-in that does.
   */
  public List<String> launcherAsPlainUser(Path home) throws IOException {
    Path rights = Path.of(NativeTools.windows("rights"));
    Path bin = Files.createDirectories(prefix.resolve("jdk/bin"));
    Files.createSymbolicLink(bin.resolve("javaw.exe"), rights);
    for (String folder : List.of("", "bin")) {
      for (File file : javaHome().resolve(folder).toFile().listFiles()) {
        Path link = bin.resolveSibling(folder).resolve(file.getName());
        if (!Files.exists(link)) {
          Files.createSymbolicLink(link, file.toPath());
        }
      }
    }
    List<String> command = new ArrayList<>(List.of(rights.toString()));
    command.addAll(javaCommand(bin.getParent(), Path.of(""), "dev.visor.cli.Main"));
    return launcher(command, home);
  }

  /** Makes an Ashita of a stand-in, which leaves launched.txt in its folder. */
  public static void installAshita(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("config/boot"));
    Files.copy(Path.of(NativeTools.windows("ashita")), folder.resolve("Ashita-cli.exe"));
  }

  /** The same in a console window. */
  public List<String> launcherInConsole(Path home) {
    return launcher(
        Stream.concat(Stream.of("wineconsole"), javaCommand("dev.visor.cli.Main").stream())
            .toList(),
        home);
  }

  private List<String> launcher(List<String> program, Path home) {
    List<String> command = new ArrayList<>(List.of("env"));
    environment().forEach((name, value) -> command.add(name + "=" + value));
    command.addAll(List.of("JAVA_HOME=" + path(javaHome()), "VISOR_HOME=" + path(home)));
    command.add("wine");
    command.addAll(program);
    return command;
  }

  /** Runs any Windows program. */
  public Child start(Map<String, String> moreEnvironment, List<String> command) {
    Map<String, String> environment = new HashMap<>(environment());
    environment.putAll(moreEnvironment);
    return display.start(environment, Stream.concat(Stream.of("wine"), command.stream()).toList());
  }

  private Map<String, String> environment() {

    return Map.of(
        "WINEPREFIX",
        prefix.toString(),
        "WINEDEBUG",
        "-all",
        "WINEDLLOVERRIDES",
        "mscoree,mshtml,winemenubuilder.exe=");
  }

  /** A prefix serves one display at a time. Its bulk, the Windows folder, is shared. */
  private void copyPrefix(Path template) throws IOException {
    for (String file : List.of("system.reg", "user.reg", "userdef.reg", ".update-timestamp")) {
      Files.copy(template.resolve(file), prefix.resolve(file));
    }
    Path drive = prefix.resolve("drive_c");
    Files.createDirectories(drive.resolve("users/" + System.getProperty("user.name") + "/Temp"));
    Files.createSymbolicLink(drive.resolve("windows"), template.resolve("drive_c/windows"));
    Path letters = Files.createDirectory(prefix.resolve("dosdevices"));
    Files.createSymbolicLink(letters.resolve("c:"), drive);
    Files.createSymbolicLink(letters.resolve("z:"), Path.of("/"));
  }

  @Override
  public void close() {
    new Child(environment(), List.of("wineserver", "--kill")).exitStatus();
    new Child(environment(), List.of("wineserver", "--wait")).exitStatus();
    try (Stream<Path> files = Files.walk(prefix)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
