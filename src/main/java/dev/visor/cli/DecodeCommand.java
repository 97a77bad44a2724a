package dev.visor.cli;

import com.google.gson.JsonObject;
import dev.visor.app.terminal.Progress;
import dev.visor.app.terminal.StandardOutput;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.capture.Capture;
import dev.visor.game.Game;
import dev.visor.game.Playback;
import dev.visor.report.JsonLine;
import dev.visor.report.PartyTable;
import dev.visor.report.StateJson;
import dev.visor.world.Catalog;
import dev.visor.world.World;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "decode",
    description = "Print the party that a capture holds.",
    modelTransformer = GameOptions.CaptureOptions.class,
    footer = {
      "",
      "Examples:",
      "  visor decode fight.pcap                          a table, at the end",
      "  visor decode fight.pcap --json --frames 200,350  a line for each frame",
      "  visor decode full.log --json                     from a PacketViewer log"
    })
final class DecodeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "A recording, a pcap or pcapng file, or a packet log.")
  private Path file;

  @Option(names = "--json", description = "The whole state, as one line of JSON.")
  private boolean json;

  @Option(
      names = "--frames",
      split = ",",
      paramLabel = "N",
      description = "After each of these frames, counted from 1, instead of at the end.")
  private @Nullable List<Long> frames;

  @Option(
      names = "--player",
      paramLabel = "NAME",
      description = "Whose view, if the capture has several clients. Default: the first.")
  private @Nullable String player;

  @Override
  public Integer call() {
    if (frames != null && (frames.isEmpty() || frames.stream().anyMatch(frame -> frame < 1))) {
      throw new ParameterException(spec.commandLine(), "--frames takes numbers from 1 up");
    }
    try (Capture<Game> capture = Capture.open(file, Home.locate(), GameOptions.all(spec));
        Progress unused = Progress.of(file, capture, false)) {
      Playback playback = new Playback(capture);
      return StandardOutput.print(
          out -> {
            if (frames == null) {
              out.write(atEnd(capture, playback));
            } else {
              Map<Long, String> states = atFrames(capture, playback, frames);
              for (long frame : frames) {
                out.write(Objects.requireNonNull(states.get(frame)));
              }
            }
          });
    }
  }

  private String atEnd(Capture<Game> capture, Playback playback) {
    playback.toEnd();
    String state = state(capture, playback);
    if (playback.world().groups().isEmpty() && playback.lastLogout() > 1) {
      Log.info("The capture ends after a logout. Try --frames " + (playback.lastLogout() - 1));
    }
    return state;
  }

  private Map<Long, String> atFrames(Capture<Game> capture, Playback playback, List<Long> wanted) {
    Map<Long, String> states = new HashMap<>();
    for (long frame : new TreeSet<>(wanted)) {
      if (!playback.toFrame(frame)) {
        Log.warn(
            "There is no frame " + frame + ". Showing the last, frame " + capture.frame() + ".");
      }
      states.put(frame, state(capture, playback));
    }
    return states;
  }

  private String state(Capture<Game> capture, Playback playback) {
    World world = player == null ? playback.world() : playback.worldOf(player);
    if (world == null) {
      throw new VisorException(
          "No client plays "
              + player
              + " at frame "
              + capture.frame()
              + ". Check the name, or choose another moment with --frames.");
    }
    Catalog catalog = capture.game().catalog();
    double seconds = Micros.toSeconds(playback.now() - capture.startTime());
    if (!json) {
      return String.format(Locale.ROOT, "Frame %d, %.1f s: ", capture.frame(), seconds)
          + PartyTable.of(world, catalog, playback.now());
    }
    JsonObject state = new JsonObject();
    state.addProperty("t", seconds);
    state.addProperty("last_frame", capture.frame());
    StateJson.tree(world, catalog, playback.now()).asMap().forEach(state::add);
    return JsonLine.of(state) + "\n";
  }
}
