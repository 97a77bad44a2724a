package dev.visor.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.visor.app.overlay.OverlayCommands;
import dev.visor.app.terminal.Progress;
import dev.visor.base.Failures;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.capture.Capture;
import dev.visor.config.SettingsFile;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import dev.visor.game.Decoder;
import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.paths.PathLogger;
import dev.visor.paths.PathSettings;
import dev.visor.paths.Svg;
import dev.visor.paths.Trace;
import dev.visor.protocol.Literals;
import dev.visor.world.Fix;
import dev.visor.world.Step;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "paths",
    description = "Write the paths in a capture as Pathlog would have.",
    modelTransformer = GameOptions.CaptureOptions.class,
    footer = {
      "",
      "It uses your Pathlog settings, as in list mode. Logs that exist are added to.",
      "",
      "Examples:",
      "  visor paths fight.visor -o paths --svg paths.svg",
      "  visor paths full.log --id 17059874 -o paths --set logRot=true"
    })
final class PathsCommand implements Callable<Integer> {
  private static final int POINTS_IN_PLOT = 100_000;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "Any capture that decode reads.")
  private Path file;

  @Option(
      names = "--id",
      paramLabel = "N",
      split = ",",
      description = "Only the unit with this id. Default: everyone.")
  private List<String> ids = List.of();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Gets PLAYER/ZONE/NAME/ID.log for each unit.")
  private Path output;

  @Option(names = "--svg", paramLabel = "FILE", description = "Also save a plot of the paths.")
  private @Nullable Path svg;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "One of Pathlog's settings for this run, such as filter=xyz.")
  private Map<String, String> changes = Map.of();

  private final Set<Path> written = new HashSet<>();
  private int existing;

  /** One client in the capture. */
  private record Viewer(Decoder decoder, PathLogger logger) {}

  @Override
  public Integer call() throws IOException {
    Set<Long> wanted = ids.stream().map(this::id).collect(Collectors.toSet());
    if (svg != null && Files.exists(svg) && Files.exists(file) && Files.isSameFile(file, svg)) {
      throw misuse("--svg would overwrite the capture");
    }
    Home home = Home.locate();
    Function<@Nullable String, PathSettings> settings = settings(home);
    List<Trace> traces;
    try (Capture<Game> capture = Capture.open(file, home, GameOptions.all(spec));
        Progress unused = Progress.of(file, capture, false)) {
      traces = extract(capture, settings, id -> wanted.isEmpty() || wanted.contains(id));
    }
    traces.forEach(trace -> wanted.remove(trace.id()));
    String missing =
        wanted.stream().map(Long::toUnsignedString).sorted().collect(Collectors.joining(", "));
    if (traces.isEmpty()) {
      throw new VisorException(
          file
              + " holds no position"
              + (missing.isEmpty()
                  ? ". Choose a capture of play."
                  : " of " + missing + ". Leave out --id to see who is in it."));
    }
    if (!missing.isEmpty()) {
      Log.warn(file + " holds no position of " + missing + ".");
    }
    if (svg != null) {
      Svg.save(traces, svg);
    }
    Log.info(
        "Wrote "
            + traces.stream().mapToLong(Trace::points).sum()
            + " points to "
            + written.size()
            + (written.size() == 1 ? " log in " : " logs in ")
            + output
            + "."
            + (existing == 0 ? "" : " " + existing + " were there already, and were added to."));
    return 0;
  }

  private long id(String word) {
    Long id = Literals.whole(word);
    if (id == null || word.startsWith("-")) {
      throw misuse("--id takes a unit's number, not " + word);
    }
    return id;
  }

  /** By character. */
  private Function<@Nullable String, PathSettings> settings(Home home) {
    SettingsFile saved = PathSettings.file(home);
    changes.forEach(
        (key, value) -> {
          if (!key.matches("[A-Za-z]+")) {
            throw misuse("Pathlog has no setting " + key);
          }
          XmlDocument alone = SettingsFile.blank(file).set(Values.GLOBAL + "/" + key, value);
          PathSettings.check(alone)
              .forEach(
                  problem -> {
                    throw misuse("--set: " + problem.cause());
                  });
        });
    return character -> {
      XmlDocument document = saved.document();
      String section =
          character != null && Values.characters(document).contains(SettingsFile.section(character))
              ? character
              : null;
      for (Map.Entry<String, String> change : changes.entrySet()) {
        document =
            document.set(SettingsFile.section(section) + "/" + change.getKey(), change.getValue());
      }
      Values values = Values.of(document, section);
      PathSettings read = PathSettings.read(values);
      values.requireValid();
      return read;
    };
  }

  private List<Trace> extract(
      Capture<Game> capture,
      Function<@Nullable String, PathSettings> settings,
      LongPredicate wanted) {
    Dissector dissector = Dissector.load(capture.game(), capture.home());
    Map<String, PathSettings> byCharacter = new HashMap<>();
    Map<Integer, Viewer> viewers = new LinkedHashMap<>();
    for (FeedEvent event = capture.next(); event != null; event = capture.next()) {
      if (event instanceof Packet packet) {
        Viewer viewer =
            viewers.computeIfAbsent(
                packet.connection(),
                unused ->
                    new Viewer(
                        dissector.newDecoder(),
                        new PathLogger(
                            output,
                            capture.game().catalog(),
                            PathSettings.DEFAULTS,
                            new Direct(),
                            svg == null ? 1 : POINTS_IN_PLOT)));
        viewer.decoder().accept(packet);
        List<Fix> fixes = viewer.decoder().fixes();
        if (fixes == null || !fixes.isEmpty()) {
          World world = viewer.decoder().world();
          String character = OverlayCommands.characterOf(world);
          PathSettings own =
              byCharacter.computeIfAbsent(
                  requireNonNullElse(character, ""), unused -> settings.apply(character));
          viewer.logger().use(own);
          viewer.logger().follow(new Step(packet.time(), world, fixes), wanted, own.pauseLegs());
        }
      } else if (event instanceof FeedEvent.Closed closed
          && viewers.containsKey(closed.connection())) {
        requireNonNull(viewers.get(closed.connection())).logger().closeAll();
      }
    }
    viewers.values().forEach(viewer -> viewer.logger().closeAll());
    return viewers.values().stream().flatMap(viewer -> viewer.logger().traces().stream()).toList();
  }

  private ParameterException misuse(String cause) {
    return new ParameterException(spec.commandLine(), cause);
  }

  private final class Direct implements PathLogger.Disk {
    @Override
    public boolean isEager() {
      return false;
    }

    @Override
    public void submit(Path log, PathLogger.Writing writing) {
      existing += written.add(log) && Files.exists(log) ? 1 : 0;
      try {
        writing.run();
      } catch (IOException failure) {
        throw new VisorException(
            "Cannot write " + log + ": " + Failures.reason(failure) + ". Choose another folder.",
            failure);
      }
    }
  }
}
