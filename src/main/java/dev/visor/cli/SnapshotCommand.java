package dev.visor.cli;

import dev.visor.app.Games;
import dev.visor.app.overlay.HudPicture;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.capture.Capture;
import dev.visor.config.Pair;
import dev.visor.game.Game;
import dev.visor.game.Playback;
import dev.visor.overlay.PanelReport;
import dev.visor.render.Fonts;
import dev.visor.render.Snapshots;
import dev.visor.report.JsonLine;
import dev.visor.scene.ImageSource;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Scene;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.widget.Frame;
import dev.visor.widget.party.Hiding;
import dev.visor.widget.party.layout.Layouts;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.PartySettingsStore;
import dev.visor.widget.party.settings.Scope;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "snapshot",
    description =
        "Save the party lists, or the whole HUD, as a transparent picture. Needs no display.",
    modelTransformer = GameOptions.CaptureOptions.class,
    footer = {
      "",
      "Examples:",
      "  visor snapshot fight.pcap --at 90 -o fight.png",
      "  visor snapshot fight.pcap --at 90 --hud --with clock --json",
      "  visor snapshot --sample --layout healer --crop -o healer.png",
      "  visor snapshot --sample --layout XivParty/layouts/xiv.xml -o xiv.png"
    })
final class SnapshotCommand implements Callable<Integer> {
  private static final double SMALLEST_SCALE = 0.1;
  private static final double LARGEST_SCALE = 10;
  private static final double MOST_SECONDS = 1e9;
  private static final int CROP_MARGIN = 12;

  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A capture or a recording.")
  private @Nullable Path capture;

  @Option(
      names = "--at",
      paramLabel = "SECONDS",
      description = "The time from the file's start. Default: its end.")
  private @Nullable Double at;

  @Option(
      names = "--player",
      paramLabel = "NAME",
      description = "Whose view, if the capture has several clients. Default: the first.")
  private @Nullable String player;

  @Option(names = "--sample", description = "Show an invented alliance, in place of FILE.")
  private boolean sample;

  @Option(
      names = "--layout",
      paramLabel = "NAME_OR_FILE",
      description = "Default: the one in your settings.")
  private @Nullable String layout;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      defaultValue = "1920x1080",
      converter = SizeConverter.class,
      description = "The game's picture. Default: ${DEFAULT-VALUE}.")
  private Size size;

  @Option(
      names = "--scale",
      paramLabel = "X",
      description = "Of every list. Default: as in your settings, or else the height / 1440.")
  private @Nullable Double scale;

  @Option(names = "--crop", description = "Cut the picture down to what is drawn.")
  private boolean crop;

  @Option(names = "--over", paramLabel = "IMAGE", description = "A PNG or JPEG to put behind.")
  private @Nullable Path backdrop;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PNG",
      description = "Where to save it. Needed unless you give --json.")
  private @Nullable Path output;

  @Option(names = "--hud", description = "Draw every feature that is on, not only the lists.")
  private boolean hud;

  @Option(
      names = "--with",
      split = ",",
      paramLabel = "ID",
      description = "Also draw these features, such as clock. Implies --hud.")
  private List<String> with = List.of();

  @Option(names = "--json", description = "Print what is drawn, as visor ctl panels does.")
  private boolean json;

  @Option(
      names = "--game",
      paramLabel = "GAME",
      defaultValue = Games.DEFAULT_ID,
      completionCandidates = GameOptions.Ids.class,
      description = "Whose party --sample shows. Default: ${DEFAULT-VALUE}.")
  private String gameId;

  @Override
  public Integer call() {
    checkOptions();
    Home home = Home.locate();
    List<Panel> panels = capture == null ? sample(home) : recorded(home, capture);
    if (output != null) {
      PixelRect whole = new PixelRect(0, 0, size.width(), size.height());
      PixelRect part = crop ? around(panels, whole) : whole;
      Snapshots.write(new Scene(size, withBackdrop(panels)), part, output);
    }
    if (json) {
      System.out.println(JsonLine.of(PanelReport.of(panels, Fonts.metrics())));
    }
    return 0;
  }

  private void checkOptions() {
    if (sample == (capture != null)) {
      throw misuse("Give either a FILE or --sample");
    }
    if (output == null && !json) {
      throw misuse("Missing required option: '--output=PNG'");
    }
    if (sample && (at != null || player != null)) {
      throw misuse("--at and --player need a FILE");
    }
    if (at != null && !(at >= 0 && at <= MOST_SECONDS)) {
      throw misuse("--at takes a number from 0 to " + (long) MOST_SECONDS);
    }
    if (Math.max(size.width(), size.height()) > Snapshots.MAX_SIDE) {
      throw misuse("--size takes at most " + Snapshots.MAX_SIDE + " pixels a side");
    }
    if (capture != null && output != null && isSame(capture, output)) {
      throw misuse("-o would overwrite the capture");
    }
    if (scale != null && !(scale >= SMALLEST_SCALE && scale <= LARGEST_SCALE)) {
      throw misuse("--scale takes a number from " + SMALLEST_SCALE + " to " + LARGEST_SCALE);
    }
    if (backdrop != null && !Files.isRegularFile(backdrop)) {
      throw new VisorException("There is no image " + backdrop + ". Check the path after --over.");
    }
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException missing) {
      return false;
    }
  }

  private ParameterException misuse(String cause) {
    return new ParameterException(spec.commandLine(), cause);
  }

  private List<Panel> sample(Home home) {
    // Sample contents are those that the panels show while they are arranged.
    return draw(home, Games.byId(gameId), new Frame(World.EMPTY, size, 0, 0, null, true, true));
  }

  private List<Panel> recorded(Home home, Path file) {
    try (Capture<Game> source = Capture.open(file, home, GameOptions.all(spec))) {
      Playback playback = new Playback(source);
      if (at == null) {
        playback.toEnd();
      } else if (!playback.toSeconds(at)) {
        double length = Micros.toSeconds(playback.now() - source.startTime());
        Log.warn(String.format(Locale.ROOT, "%s ends at %.1f s. Showing that.", file, length));
      }
      World world = player == null ? playback.world() : playback.worldOf(player);
      if (world == null) {
        throw new VisorException(
            "No client plays " + player + " then. Check the name, or choose another --at.");
      }
      PartySettings settings =
          new PartySettingsStore(home).settings(Scope.of(world, source.game().catalog()));
      Hiding.reason(world, settings)
          .ifPresent(
              reason -> Log.warn("No list is drawn, because " + reason + ". Try another --at."));
      return draw(
          home, source.game(), new Frame(world, size, playback.now(), 0, null, false, true));
    }
  }

  private List<Panel> draw(Home home, Game game, Frame frame) {
    HudPicture picture = new HudPicture(home, game);
    with.forEach(id -> picture.with(id.strip()));
    // A layout that is asked for must load. The one in the settings falls back as in the overlay.
    Layouts layouts = new Layouts(home);
    String character = Scope.of(frame.world(), game.catalog()).character();
    picture.override(
        layout == null ? null : layouts.load(layouts.fileOrNamed(layout), character), this::scaled);
    return hud || !with.isEmpty() ? picture.everything(frame) : picture.lists(frame);
  }

  private PartySettings scaled(PartySettings saved) {
    PartySettings settings = saved;
    if (scale != null) {
      for (PartyPanel panel : PartyPanel.values()) {
        settings =
            settings
                .with(panel.scale(), new Pair(scale, scale))
                .with(panel.window(), Optional.empty());
      }
    }
    return settings;
  }

  private static PixelRect around(List<Panel> panels, PixelRect whole) {
    return panels.stream()
        .map(Panel::body)
        .reduce(Rect::union)
        .map(all -> PixelRect.covering(all.grow(CROP_MARGIN)).intersect(whole))
        .filter(part -> !part.isEmpty())
        .orElse(whole);
  }

  private List<Panel> withBackdrop(List<Panel> panels) {
    List<Panel> all = new ArrayList<>(panels);
    if (backdrop != null) {
      Rect area = new Rect(0, 0, size.width(), size.height());
      Shape picture = new Shape.Picture(new ImageSource.File(backdrop, 0), area, Rgba.WHITE, false);
      all.add(0, new Panel("backdrop", area, List.of(picture), List.of(), null));
    }
    return all;
  }
}
