package dev.visor.cli;

import static java.util.Objects.requireNonNull;

import dev.visor.app.Logging;
import dev.visor.app.relay.Predecessor;
import dev.visor.app.relay.RelayNotes;
import dev.visor.base.Failures;
import dev.visor.base.Log;
import dev.visor.base.Threads;
import dev.visor.feed.ResumedFeed;
import dev.visor.launch.Handover;
import dev.visor.launch.Signals;
import dev.visor.relay.Reachability;
import dev.visor.relay.RelayLoop;
import java.io.DataInputStream;
import java.io.IOException;
import picocli.CommandLine;

/** The entry point of a relay that takes over from another. */
final class Successor {
  private Successor() {}

  /** Standbys of earlier builds start this class by its name. */
  public static void main(String[] unused) throws InterruptedException {
    Signals.ignoreTerminal();
    Logging.useUtf8();
    Logging.toTerminal();
    Reachability.rememberNoNames();
    // Netty takes about as long to load as the command line, and the players are waiting.
    Thread loading = Threads.daemon("loading", () -> new RelayLoop().close());
    // Before the input is read, as the standby first lets the old feed run dry.
    CommandLine visor = Main.commandLine("run");
    int status = 1;
    try {
      DataInputStream in = new DataInputStream(System.in);
      Predecessor last = new Predecessor(Handover.read(in), ResumedFeed.read(in));
      requireNonNull(visor.getSubcommands().get("run")).<RunCommand>getCommand().succeed(last);
      loading.join();
      status = visor.execute(RelayNotes.arguments(last.handover()).toArray(String[]::new));
    } catch (IOException failure) {
      Log.error("Cannot take over from the last relay: " + Failures.reason(failure) + ".");
    }
    Logging.flush();
    System.exit(status);
  }
}
