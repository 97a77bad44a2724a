package dev.visor.cli;

import static java.util.Objects.requireNonNull;

import dev.visor.app.relay.RelayProcess;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.packet.PacketSink;
import dev.visor.relay.OwnServers;
import dev.visor.relay.Relay;
import dev.visor.rules.ServerRules;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run} and {@code demo} that are for server developers. */
final class PacketToolOptions {
  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Record the packets to this file, or add them to it.")
  private @Nullable Path record;

  @Option(names = "--record-chat", description = "Keep chat in that recording.")
  private boolean withChat;

  @Option(
      names = "--edit",
      description =
          "Let visor console block, send and change packets. Only for a server on a loopback or private address.")
  private boolean edit;

  /** Before anything is started, as is the next. */
  void checkRules(ServerRules rules) {
    if (edit && !rules.allow(ServerRules.Rule.TYPING)) {
      throw new VisorException("These rules let Visor send nothing. Leave out --edit.");
    }
  }

  /** The server is null for a bridge. */
  void checkServer(@Nullable String server) {
    if (edit && server == null) {
      throw new VisorException("--edit needs --server: a bridge only watches.");
    }
    if (edit) {
      OwnServers.require(requireNonNull(server));
    }
  }

  /** Before the relay starts, so that no packet is missed. Returns where those are to go. */
  PacketSink sink(RelayProcess process) {
    if (withChat && record == null) {
      throw new VisorException("--record-chat needs --record FILE.");
    }
    if (record != null) {
      Log.info(process.tools().recorder().start(record, withChat));
    }
    return process.sink();
  }

  void allowEdits(RelayProcess process, Relay relay) {
    if (edit) {
      process.tools().console().edit(relay);
      Log.info("Traffic can be edited. In another terminal: visor console");
    }
  }
}
