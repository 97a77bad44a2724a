package dev.visor.firstrun;

import dev.visor.base.Failures;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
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
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;

/** The window from which a player sets Visor up and starts it. There is one at a time. */
public final class StartWindow {
  private static final String TITLE = "Start Visor";
  private static final long HANDOVER_PATIENCE = 15 * Micros.SECOND;
  private static final long HANDOVER_POLL_NANOS = 50_000_000;

  private final ToolWindow window = new ToolWindow(TITLE, new Size(680, 720), this::draw);
  private final StartScreen screen;
  private final Starter starter;
  private final List<GameChoice> games;
  private final AtomicBoolean wanted = new AtomicBoolean();

  /** Has Windows start an administrator's process that calls {@link #takeOver}. */
  public interface Successor {
    void start() throws IOException;
  }

  private StartWindow(
      Home home,
      List<GameChoice> games,
      Function<List<String>, ProcessBuilder> visor,
      Successor successor) {
    this.games = games;
    Messages messages = new Messages(window::redraw);
    starter = new Starter(home, visor, messages, window::redraw);
    screen = new StartScreen(home, games, starter, messages, () -> giveWayTo(successor));
  }

  private void giveWayTo(Successor successor) {
    try {
      successor.start();
      window.dismiss();
    } catch (IOException refusal) {
      throw new VisorException(
          "Visor was not restarted as administrator: "
              + Failures.reason(refusal)
              + ". Press Start again, or untick Restart as administrator.",
          refusal);
    }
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
    show(home, games, visor, StartWindow::noSuccessor);
  }

  public static void show(
      Home home,
      List<GameChoice> games,
      Function<List<String>, ProcessBuilder> visor,
      Successor successor) {
    open(home, () -> new StartWindow(home, games, visor, successor), 0);
  }

  /**
   * Waits for the window that asked for this one to close, and starts the profile that it saved.
   */
  public static void takeOver(
      Home home, List<GameChoice> games, Function<List<String>, ProcessBuilder> visor) {
    open(
        home,
        () -> {
          StartWindow next = new StartWindow(home, games, visor, StartWindow::noSuccessor);
          next.screen.playAtOnce();
          return next;
        },
        HANDOVER_PATIENCE);
  }

  private static void noSuccessor() throws IOException {
    throw new IOException("this window cannot ask for that");
  }

  private static void open(Home home, Supplier<StartWindow> window, long patience) {
    RunFolder own = new RunFolder(home.run().resolve("start"));
    Path endpoint = own.path().resolve("window.endpoint");
    Optional<FileChannel> claim = own.claim();
    for (long end = Micros.monotonic() + patience; claim.isEmpty() && Micros.monotonic() < end; ) {
      LockSupport.parkNanos(HANDOVER_POLL_NANOS);
      claim = own.claim();
    }
    if (claim.isEmpty()) {
      ControlClient.ask(endpoint, List.of("show"));
      Log.info("Visor's start window is already open.");
      return;
    }
    try (FileChannel unused = claim.get()) {
      window.get().run(endpoint);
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
    List<Path> roots = UserFolders.roots(UserFolders.user());
    games.stream()
        .map(GameChoice::addons)
        .filter(Objects::nonNull)
        .flatMap(addons -> UserFolders.addonHost(roots, addons.hosts()).stream())
        .findFirst()
        .ifPresent(screen::suggest);
    games.stream()
        .map(GameChoice::bootLauncher)
        .filter(Objects::nonNull)
        .flatMap(launcher -> UserFolders.launcher(roots, launcher).stream())
        .findFirst()
        .ifPresent(screen::suggestLauncher);
    window.redraw();
  }

  private Reply comeForward() {
    wanted.set(true);
    window.redraw();
    return Reply.done("");
  }
}
