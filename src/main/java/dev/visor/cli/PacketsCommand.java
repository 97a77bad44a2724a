package dev.visor.cli;

import dev.visor.app.terminal.Progress;
import dev.visor.app.terminal.StandardOutput;
import dev.visor.base.Home;
import dev.visor.base.Micros;
import dev.visor.capture.Capture;
import dev.visor.filter.Filter;
import dev.visor.filter.Row;
import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.protocol.Dissection;
import dev.visor.protocol.PacketText;
import dev.visor.report.PacketLine;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "packets",
    description = "Print a capture's decoded packets, one a line.",
    modelTransformer = GameOptions.CaptureOptions.class,
    footer = {
      "",
      "A line has: frame, seconds, client, direction, opcode, name, size, bytes.",
      "",
      "Examples:",
      "  visor packets fight.pcap -f 'in 0x0DF hp<500' --fields",
      "  visor packets full.log --json | jq 'select(.opcode == 40).fields'"
    })
final class PacketsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "A recording, a pcap or pcapng file, or a packet log.")
  private Path file;

  @Option(names = "--json", description = "As JSON, with the known fields by name.")
  private boolean json;

  @Option(names = "--fields", description = "As the console's log: numbered fields, then hex.")
  private boolean fields;

  @Mixin private FilterOptions chosen;

  @Override
  public Integer call() {
    if (json && fields) {
      throw new ParameterException(spec.commandLine(), "Give either --json or --fields");
    }
    Filter filter = chosen.filter();
    try (Capture<Game> capture = Capture.open(file, Home.locate(), GameOptions.all(spec));
        Progress unused = Progress.of(file, capture, true)) {
      Dissector dissector = Dissector.load(capture.game(), capture.home());
      return StandardOutput.print(
          out -> {
            for (FeedEvent event = capture.next(); event != null; event = capture.next()) {
              if (event instanceof Packet packet) {
                Row row =
                    new Row(
                        capture.frame(),
                        packet.time() - capture.startTime(),
                        dissector.dissect(packet));
                if (filter.matches(row)) {
                  out.append(line(dissector, row)).append('\n');
                }
              }
            }
          });
    }
  }

  private String line(Dissector dissector, Row row) {
    Dissection packet = row.packet();
    if (fields) {
      return String.format(
          Locale.ROOT,
          "Frame %d, %.3f s\n%s",
          row.frame(),
          Micros.toSeconds(row.elapsed()),
          PacketText.of(packet));
    }
    PacketLine line = new PacketLine(row.frame(), row.elapsed(), packet);
    return json ? line.json(dissector.values(packet.packet())) : line.text();
  }
}
