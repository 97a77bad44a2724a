package dev.visor.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.Threads;
import dev.visor.base.WindowsRights;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts Visor's own code in another process, with the same Java and the same files. */
public final class ChildJvm {
  static final int GRACE_SECONDS = 2;

  private ChildJvm() {}

  /** The child shares this process's output. Its input is a pipe that closes when this one ends. */
  public static ProcessBuilder of(Class<?> main, List<String> arguments) {
    return of(main.getName(), arguments);
  }

  /** The same, by the name of the main class. */
  public static ProcessBuilder of(String main, List<String> arguments) {
    return Build.current().launcher(main, arguments);
  }

  /**
   * On Windows: asks the user, and starts it with no console and without this one's environment.
   * Throws if the user says no.
   */
  public static void startAsAdministrator(Class<?> main, List<String> arguments)
      throws IOException {
    Build build = Build.current().withShortClassPath();
    ProcessBuilder launcher = build.launcher(main.getName(), arguments);
    launcher.command().set(0, Path.of(build.javaHome(), "bin", "javaw.exe").toString());
    WindowsRights.start(launcher.command(), launcher.directory().toPath(), true);
  }

  /** A command line on Windows loses quotes, and letters outside its code page. */
  public static String encode(String argument) {
    return "=" + URLEncoder.encode(argument, UTF_8).replace("*", "%2A");
  }

  public static String decode(String argument) {
    return URLDecoder.decode(argument.substring(1), UTF_8);
  }

  /** In a child: runs the action once the parent has closed the pipe or has died. */
  public static void whenDismissed(Runnable action) {
    Signals.ignoreTerminal();
    Threads.daemon(
        "parent",
        () -> {
          try {
            System.in.transferTo(OutputStream.nullOutputStream());
          } catch (IOException broken) {
            // As good as closed.
          }
          action.run();
        });
  }

  /** In the parent: asks the child to end, and kills it if it has not within a moment. */
  public static void dismiss(Process child) {
    try {
      child.getOutputStream().close();
      child.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (IOException alreadyGone) {
      // Killing it is harmless.
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
    child.destroyForcibly();
  }
}
