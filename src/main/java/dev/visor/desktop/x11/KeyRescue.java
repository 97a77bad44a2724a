package dev.visor.desktop.x11;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.visor.base.Failures;
import dev.visor.base.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Releases the keys that Visor had down when it was killed, which the X server would repeat for
 * ever. From the first typed key on, a sleeping shell is told which they are. If its pipe closes
 * while there are any, it runs {@link #main}.
 */
final class KeyRescue implements AutoCloseable {
  private static final String WATCH =
      "trap '' HUP INT TERM; down=; while read -r keys; do down=$keys; done; [ -z \"$down\" ] || exec \"$@\" $down";

  private final String display;
  private @Nullable OutputStream shell;

  KeyRescue(String display) {
    this.display = display;
  }

  /** Takes the display's name, then the key codes. */
  public static void main(String[] arguments) {
    XServer server = new XServer(arguments[0]);
    FakeKeys keys = new FakeKeys(server);
    for (int i = 1; i < arguments.length; i++) {
      keys.send(Integer.parseInt(arguments[i]), false);
    }
    server.sync();
  }

  void guard(BitSet keycodes) {
    try {
      if (shell == null) {
        shell = startShell();
      }
      shell.write(
          keycodes.stream()
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" ", "", "\n"))
              .getBytes(US_ASCII));
      shell.flush();
    } catch (IOException e) {
      giveUp(e);
    }
  }

  @Override
  public void close() {
    try {
      if (shell != null) {
        shell.close();
      }
    } catch (IOException e) {
      giveUp(e);
    }
  }

  private OutputStream startShell() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
            "/bin/sh",
            "-c",
            WATCH,
            "visor-key-rescue",
            java,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            KeyRescue.class.getName(),
            display)
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start()
        .getOutputStream();
  }

  private void giveUp(IOException failure) {
    shell = OutputStream.nullOutputStream();
    Log.info("If Visor is killed while it types, a key may stay down: " + Failures.reason(failure));
  }
}
