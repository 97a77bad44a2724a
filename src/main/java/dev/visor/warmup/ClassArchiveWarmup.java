package dev.visor.warmup;

import dev.visor.app.Games;
import dev.visor.app.overlay.OverlayOptions;
import dev.visor.app.overlay.OverlayProcess;
import dev.visor.app.relay.RelayControl;
import dev.visor.app.relay.RelayProcess;
import dev.visor.base.Home;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.cli.Main;
import dev.visor.control.ControlServer;
import dev.visor.control.RelayRequests;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import dev.visor.game.Demo;
import dev.visor.game.Game;
import dev.visor.overlay.Overlay;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Goes through the usual start without a display, so that the build can list the classes that it
 * loads. Java maps an archive of those, which all of Visor's processes share.
 */
final class ClassArchiveWarmup {
  /** What only a display would load. Each class costs memory, whether it is used or not. */
  private static final Pattern ON_SCREEN =
      Pattern.compile(
          String.join(
              "|",
              "dev/visor/(desktop|desktop/x11|render|overlay|launch|widget/.*)/[^/]+\\.class",
              "com/sun/jna(/internal)?/[^/]+\\.class",
              "imgui/(gl3/.*|binding/.*|ImGui|ImGuiIO|ImDraw\\w+|ImFont\\w*)\\.class",
              "org/lwjgl/glfw/GLFW(\\$Functions)?\\.class",
              "org/lwjgl/opengl/GL([123]\\dC?|Capabilities)?\\.class"));

  private static final int WAIT_SECONDS = 20;

  private ClassArchiveWarmup() {}

  /** Needs {@code VISOR_HOME} to name an empty folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Home home = Home.locate();
    for (String command : List.of("run", "replay", "demo", "decode", "ctl")) {
      Main.commandLine(command).parseArgs(command, "--version");
    }
    Main.commandLine("snapshot")
        .execute("snapshot", "--sample", "-o", home.root().resolve("sample.png").toString());
    play(home, Games.DEFAULT);
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      loadScreenClasses(jar);
    }
    System.exit(0);
  }

  private static void play(Home home, Game game) throws IOException, InterruptedException {
    RunFolder folder = new RunFolder(home.run());
    OverlayOptions options = OverlayOptions.of(game, null, true);
    try (RelayProcess process = new RelayProcess(home, game);
        Demo demo = game.demo(process.sink(), line -> {})) {
      RelayControl control =
          new RelayControl(game, "warm-up", demo, process.supervisor(options, () -> 0), process);
      try (ControlServer unused = ControlServer.start(folder.relay(), control::answer)) {
        CompletableFuture<Overlay> overlay = new CompletableFuture<>();
        OverlayProcess.standBy(home, options, overlay);
        Threads.daemon(
            "overlay",
            new FutureTask<>(() -> OverlayProcess.run(home, options, overlay::complete)));
        long deadline = Micros.monotonic() + WAIT_SECONDS * Micros.SECOND;
        while (Micros.monotonic() < deadline
            && !folder
                .ask(List.of("state"))
                .map(Reply::text)
                .orElse("")
                .contains(demo.character())) {
          Thread.sleep(50);
        }
        folder.ask(List.of("help"));
        folder.ask(List.of(RelayRequests.STATUS));
      }
    }
  }

  private static void loadScreenClasses(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      for (String entry :
          zip.stream().map(ZipEntry::getName).filter(ON_SCREEN.asMatchPredicate()).toList()) {
        try {
          Class.forName(
              entry.replace(".class", "").replace('/', '.'),
              false,
              ClassArchiveWarmup.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError forAnotherSystem) {
          // Then no start loads it either.
        }
      }
    }
  }
}
