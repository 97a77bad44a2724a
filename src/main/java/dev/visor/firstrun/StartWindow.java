package dev.visor.firstrun;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.control.ControlClient;
import dev.visor.control.ControlServer;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import dev.visor.scene.Size;
import dev.visor.ui.ToolWindow;
import dev.visor.ui.Ui;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** The window from which a player sets Visor up and starts it. There is one at a time. */
public final class StartWindow {
  private static final String TITLE = "Start Visor";

  private final ToolWindow window = new ToolWindow(TITLE, new Size(680, 660), this::draw);
  private final StartScreen screen;
  private final Starter starter;
  private final AtomicBoolean wanted = new AtomicBoolean();

  private StartWindow(
      Home home, List<GameChoice> games, Function<List<String>, ProcessBuilder> visor) {
    Messages messages = new Messages(window::redraw);
    starter = new Starter(home, visor, messages, window::redraw);
    screen = new StartScreen(home, games, starter, messages);
  }

  private void draw(Ui ui) {
    screen.draw(ui);
  }

  /**
   * Returns when the window is closed, or at once if another process shows it already. What it has
   * started goes on running.
   *
   * @param visor prepares a Visor with these arguments
   */
  public static void show(
      Home home, List<GameChoice> games, Function<List<String>, ProcessBuilder> visor) {
    RunFolder own = new RunFolder(home.run().resolve("start"));
    Path endpoint = own.path().resolve("window.endpoint");
    Optional<FileChannel> claim = own.claim();
    if (claim.isEmpty()) {
      ControlClient.ask(endpoint, List.of("show"));
      Log.info("Visor's start window is already open.");
      return;
    }
    try (FileChannel unused = claim.get()) {
      new StartWindow(home, games, visor).run(endpoint);
    } catch (IOException unreleased) {
      // The lock ends with the process.
    }
  }

  private void run(Path endpoint) {
    try (ControlServer unused = ControlServer.start(endpoint, command -> comeForward())) {
      starter.begin();
      Threads.daemon("search", this::findAddonHost);
      window.run(
          () -> {
            if (wanted.getAndSet(false)) {
              window.open();
            }
          });
    }
  }

  /** A sleeping network drive can make this take many seconds. */
  private void findAddonHost() {
    Places.addonHost(Places.roots(Places.user())).ifPresent(screen::suggest);
    window.redraw();
  }

  private Reply comeForward() {
    wanted.set(true);
    window.redraw();
    return Reply.done("");
  }
}
