package dev.visor.relay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.visor.base.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * The blocks of ports that Windows keeps for Hyper-V, WSL and Docker. Java reports one of them as
 * "already in use", though no program holds it, so Windows has to be asked.
 */
final class ReservedPorts {
  private static final int PATIENCE_SECONDS = 5;

  /** In any language. A block with a star was set aside by the user, and can be listened on. */
  private static final Pattern BLOCK = Pattern.compile("(?m)^ *(\\d{1,5}) +(\\d{1,5}) *\\r?$");

  private ReservedPorts() {}

  /** What netsh prints. Empty on another system, or if it fails. */
  static String listing() {
    String windows = System.getenv("SystemRoot");
    if (!Platform.WINDOWS || windows == null) {
      return "";
    }
    try {
      Process netsh =
          new ProcessBuilder(
                  Path.of(windows, "System32", "netsh.exe").toString(),
                  "interface",
                  "ipv4",
                  "show",
                  "excludedportrange",
                  "protocol=tcp")
              .redirectErrorStream(true)
              .start();
      CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
          .execute(netsh::destroyForcibly);
      return new String(netsh.getInputStream().readAllBytes(), ISO_8859_1);
    } catch (IOException unknown) {
      return "";
    }
  }

  /** The block that holds the port, as in "53986 to 54085". */
  static Optional<String> blockOf(int port, String listing) {
    return BLOCK
        .matcher(listing)
        .results()
        .filter(
            block ->
                Integer.parseInt(block.group(1)) <= port
                    && port <= Integer.parseInt(block.group(2)))
        .findFirst()
        .map(block -> block.group(1) + " to " + block.group(2));
  }

  static String cure(int port) {
    return "Another --listen address does not help. In a terminal opened as administrator, run"
        + " \"net stop winnat\", then \"netsh interface ipv4 add excludedportrange protocol=tcp startport="
        + port
        + " numberofports=1\", then \"net start winnat\". That keeps the port free for good.";
  }
}
