package dev.visor.launch;

import dev.visor.base.Installation;
import dev.visor.base.Platform;
import dev.visor.base.Threads;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Starts Visor's own code in another process, with the same Java and the same files. */
public final class ChildJvm {
  private static final int GRACE_SECONDS = 2;

  /** Set by the launchers, where there is an archive of Visor's classes. */
  private static final String ARCHIVE_PROPERTY = "visor.archive";

  private ChildJvm() {}

  /** The child shares this process's output. Its input is a pipe that closes when this one ends. */
  public static ProcessBuilder of(Class<?> main, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(java().toString()));
    command.add("@" + Installation.root().resolve("assets/jvm.options"));
    command.add("-XX:+ExitOnOutOfMemoryError");
    String archive = System.getProperty(ARCHIVE_PROPERTY);
    if (archive != null) {
      command.add("-XX:SharedArchiveFile=" + archive);
      command.add("-D" + ARCHIVE_PROPERTY + "=" + archive);
    }
    command.add("-D" + Installation.ROOT_PROPERTY + "=" + Installation.root());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return new ProcessBuilder(command)
        .redirectOutput(ProcessBuilder.Redirect.INHERIT)
        .redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  /** On Windows, a process without a console must not start one that opens its own. */
  private static Path java() {
    boolean windowed =
        Platform.WINDOWS
            && !ProcessHandle.current()
                .info()
                .command()
                .orElse("")
                .toLowerCase(Locale.ROOT)
                .matches(".*(java|-cli)\\.exe");
    return Path.of(System.getProperty("java.home"), "bin", windowed ? "javaw" : "java");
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
