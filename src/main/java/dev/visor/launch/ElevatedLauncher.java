package dev.visor.launch;

import dev.visor.control.Endpoint;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;

/**
 * A small process with an administrator's rights, which starts the overlay whenever the relay asks.
 * So Windows asks the user once and never in a fight, and the relay, which carries the connection,
 * is neither restarted nor given those rights. It starts nothing but what its arguments name.
 */
final class ElevatedLauncher {
  /** Only such variables are taken from the relay. */
  static final String OWN_VARIABLES = "VISOR_";

  static final String SEPARATOR = "\0";

  private ElevatedLauncher() {}

  /** Takes the file of the relay's endpoint, the overlay's main class, and its arguments. */
  public static void main(String[] arguments) {
    Endpoint relay = Endpoint.read(Path.of(ChildJvm.decode(arguments[0]))).orElse(null);
    if (relay == null) {
      return;
    }
    List<String> words = List.of(arguments);
    try (Socket line = relay.call()) {
      serve(line, Build.current().launcher(words.get(1), words.subList(2, words.size())), relay);
    } catch (IOException relayHasEnded) {
      // An overlay that is left starts the next relay, and that has its rights.
    }
  }

  private static void serve(Socket line, ProcessBuilder launcher, Endpoint relay)
      throws IOException {
    DataInputStream in = new DataInputStream(line.getInputStream());
    DataOutputStream out = new DataOutputStream(line.getOutputStream());
    launcher
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD);
    Process overlay = null;
    while (true) {
      Notes.Note order = Notes.read(in);
      if (order.name().equals(Notes.START)) {
        overlay = start(launcher, order.text(), relay);
        out.writeLong(overlay.pid());
      } else if (overlay != null
          && order.equals(new Notes.Note(Notes.KILL, Long.toString(overlay.pid())))) {
        overlay.destroyForcibly();
      }
    }
  }

  private static Process start(ProcessBuilder launcher, String variables, Endpoint relay)
      throws IOException {
    for (String variable : variables.split(SEPARATOR, -1)) {
      if (variable.startsWith(OWN_VARIABLES)) {
        String[] nameAndValue = variable.split("=", 2);
        launcher.environment().put(nameAndValue[0], nameAndValue[1]);
      }
    }
    Process overlay = launcher.start();
    try (DataOutputStream input = new DataOutputStream(overlay.getOutputStream())) {
      Notes.write(input, new Notes.Note(Notes.CALL, relay.portAndToken()));
    }
    return overlay;
  }
}
