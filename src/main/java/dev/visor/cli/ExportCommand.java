package dev.visor.cli;

import dev.visor.app.terminal.Progress;
import dev.visor.base.AtomicFiles;
import dev.visor.base.Failures;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.capture.Capture;
import dev.visor.capture.Export;
import dev.visor.filter.Filter;
import dev.visor.filter.Row;
import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.protocol.Dissection;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = "Save a capture's decoded packets for Wireshark, VieweD or Visor.",
    modelTransformer = GameOptions.CaptureOptions.class,
    footer = {
      "",
      "Examples:",
      "  visor export fight.visor -o fight.pcapng",
      "  visor export fight.visor -o full.log",
      "  visor export raid.pcap --key-file key.txt -o raid.pkt",
      "  visor export raw.pcap -f 'time<60' -o bug.visor"
    })
final class ExportCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "Any capture that decode reads.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Where to save them.")
  private Path output;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "packetviewer, pcapng, recording or a game's own, such as pkt. Default: by the ending, which is .log or .txt, .pcapng, .visor or .pkt.")
  private @Nullable String format;

  @Option(names = "--chat", description = "Keep chat, which is otherwise left out.")
  private boolean chat;

  @Mixin private FilterOptions chosen;

  private long saved;
  private long withheld;

  @Override
  public Integer call() {
    String wanted = format != null ? format.toLowerCase(Locale.ROOT) : byEnding();
    Filter filter = chosen.filter();
    try (Capture<Game> capture = Capture.open(file, Home.locate(), GameOptions.all(spec));
        Progress unused = Progress.of(file, capture, false)) {
      if (Files.exists(output) && Files.isSameFile(file, output)) {
        throw new ParameterException(spec.commandLine(), "-o would overwrite the capture");
      }
      Opener opener = opener(wanted, capture);
      AtomicFiles.write(output, out -> copy(capture, filter, opener, out));
    } catch (IOException failure) {
      throw new VisorException(
          "Cannot write " + output + ": " + Failures.reason(failure) + ". Choose another place.",
          failure);
    }
    Log.info(
        "Saved "
            + saved
            + " packets in "
            + output
            + "."
            + (withheld == 0 ? "" : " Left out " + withheld + " with chat; --chat keeps them."));
    return 0;
  }

  private String byEnding() {
    String name = output.toString().toLowerCase(Locale.ROOT);
    String ending = name.substring(name.lastIndexOf('.') + 1);
    return switch (ending) {
      case "log", "txt" -> "packetviewer";
      case "visor" -> "recording";
      default -> ending;
    };
  }

  private interface Opener {
    Export open(OutputStream out) throws IOException;
  }

  private Opener opener(String wanted, Capture<Game> capture) {
    Game game = capture.game();
    return switch (wanted) {
      case "packetviewer" -> out -> Export.text(out, game);
      case "pcapng" -> out -> Export.pcapng(out, game.id());
      case "recording" -> out -> Export.recording(out, game.id(), capture.startTime());
      default ->
          game.captureFormats().stream()
                  .map(own -> own.export(wanted))
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new ParameterException(
                              spec.commandLine(),
                              format == null
                                  ? "End -o with .log, .pcapng or .visor, or give --format"
                                  : game.title() + " cannot be saved as --format " + format))
              ::apply;
    };
  }

  private void copy(Capture<Game> capture, Filter filter, Opener opener, OutputStream out)
      throws IOException {
    Dissector dissector = Dissector.load(capture.game(), capture.home());
    FeedEvent event = capture.next();
    Export export = opener.open(out);
    for (; event != null; event = capture.next()) {
      if (!(event instanceof Packet packet)) {
        export.event(event);
        continue;
      }
      Dissection dissection = dissector.dissect(packet);
      if (!export.holds(packet)
          || dissection.holdsSecrets()
          || !filter.matches(
              new Row(capture.frame(), packet.time() - capture.startTime(), dissection))) {
        continue;
      }
      if (chat || !dissection.isPrivateChat()) {
        export.packet(dissection);
        saved++;
      } else {
        withheld++;
      }
    }
  }
}
