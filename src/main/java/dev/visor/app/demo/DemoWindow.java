package dev.visor.app.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.app.Desktops;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.game.Demo;
import dev.visor.game.Game;
import dev.visor.input.Chord;
import dev.visor.launch.ChildJvm;
import dev.visor.ui.StandInWindow;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The demo's stand-in game window. It has a process of its own, as a real game has, which reports
 * on its standard output whether it opened, and then each line that is typed into it. Its standard
 * input is the chat log.
 */
public final class DemoWindow implements AutoCloseable {
  public static final String TITLE = "Visor demo: a stand-in game";
  private static final String OPENED = "opened";

  private final Process process;
  private final BufferedReader reports;
  private final PrintStream log;

  private DemoWindow(Process process) {
    this.process = process;
    reports = process.inputReader(UTF_8);
    log = new PrintStream(process.getOutputStream(), true, UTF_8);
  }

  public static DemoWindow start(Game game) throws IOException {
    return new DemoWindow(
        ChildJvm.of(DemoWindow.class, game.chatKeys().stream().map(Chord::toString).toList())
            .redirectOutput(ProcessBuilder.Redirect.PIPE)
            .start());
  }

  /** Returns why the window could not be opened, if so. */
  public Optional<String> awaitOpening() throws IOException {
    String report =
        Objects.requireNonNullElse(
            reports.readLine(), "The stand-in window failed. Run visor doctor.");
    return report.equals(OPENED) ? Optional.empty() : Optional.of(report);
  }

  public void print(String line) {
    log.println(line);
  }

  public void follow(Consumer<String> typed, Runnable closed) {
    Threads.daemon(
        "demo-window",
        () -> {
          try {
            reports.lines().forEach(typed);
          } catch (UncheckedIOException broken) {
            // As good as closed.
          }
          closed.run();
        });
  }

  @Override
  public void close() {
    ChildJvm.dismiss(process);
  }

  /** Takes the keys that open the chat line. */
  public static void main(String[] arguments) {
    PrintStream parent = new PrintStream(System.out, true, UTF_8);
    StandInWindow window =
        new StandInWindow(TITLE, parent::println, Chord.all(String.join(" ", arguments)));
    Threads.daemon("chat-log", () -> showLog(window));
    try {
      window.window().open();
    } catch (VisorException failure) {
      parent.println(explain(failure));
      System.exit(1);
    }
    parent.println(OPENED);
    window.run();
    System.exit(0);
  }

  /** The desktop knows better than the window what is missing. */
  private static String explain(VisorException failure) {
    try {
      Desktops.open().close();
      return String.valueOf(failure.getMessage());
    } catch (VisorException noDisplay) {
      return String.valueOf(noDisplay.getMessage());
    }
  }

  /** Shows the chat log, and another landscape in every other zone, until the parent has gone. */
  private static void showLog(StandInWindow window) {
    BufferedReader log = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    int zones = 0;
    try {
      for (String line = log.readLine(); line != null; line = log.readLine()) {
        window.print(line);
        if (line.startsWith(Demo.NEW_AREA)) {
          window.setNight(zones++ % 2 == 1);
        }
      }
    } catch (IOException broken) {
      // As good as closed.
    }
    window.stop();
  }
}
