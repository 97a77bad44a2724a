package dev.visor.cli;

import dev.visor.base.Home;
import dev.visor.capture.Capture;
import dev.visor.game.Game;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.report.PacketLine;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "packets",
    description = "Print a capture's decoded packets, one a line.",
    modelTransformer = Games.CaptureOptions.class,
    footer = {
      "",
      "A line has: frame, seconds, client, direction, opcode, name, size, bytes.",
      "",
      "Examples:",
      "  visor packets fight.pcap | grep 0x0DD",
      "  visor packets full.log --json | jq 'select(.opcode == 40).fields'"
    })
final class PacketsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A pcap or pcapng file, or a packet log.")
  private Path file;

  @Option(names = "--json", description = "As JSON, with the known fields by name.")
  private boolean json;

  @Override
  public Integer call() {
    try (Capture<Game> capture = Capture.open(file, Home.locate(), Games.all(spec))) {
      return Results.print(
          out -> {
            for (FeedEvent event = capture.next(); event != null; event = capture.next()) {
              if (event instanceof Packet packet) {
                out.append(line(capture, packet)).append('\n');
              }
            }
          });
    }
  }

  private String line(Capture<Game> capture, Packet packet) {
    Game game = capture.game().releaseOf(packet);
    PacketLine line =
        new PacketLine(
            capture.frame(),
            packet.time() - capture.startTime(),
            packet,
            game.opcodeName(packet.direction(), packet.opcode()));
    return json ? line.json(game.fields(packet)) : line.text();
  }
}
