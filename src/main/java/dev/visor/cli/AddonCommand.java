package dev.visor.cli;

import dev.visor.addon.DryRun;
import dev.visor.addon.NewAddon;
import dev.visor.addon.engine.Sketch;
import dev.visor.addon.manifest.Library;
import dev.visor.addon.manifest.Manifest;
import dev.visor.app.Games;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.capture.Capture;
import dev.visor.command.CommandLines;
import dev.visor.game.Dissector;
import dev.visor.game.Game;
import dev.visor.packet.FeedEvent;
import dev.visor.render.Fonts;
import dev.visor.render.Snapshots;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Scene;
import dev.visor.scene.Size;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "addon",
    description = "Make a Lua addon, or try one on a capture.",
    modelTransformer = AddonCommand.Parts.class,
    footer = {
      "",
      "Examples:",
      "  visor addon new hello",
      "  visor addon run hello --capture fight.pcap",
      "  visor ctl lua load hello"
    })
final class AddonCommand {
  /** Given a bare class, picocli would skip its model transformer. */
  static final class Parts implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return command
          .addSubcommand("new", new CommandLine(new New()))
          .addSubcommand("run", new CommandLine(new Run()));
    }
  }

  @Command(
      name = "new",
      description = "Make a working addon in Visor's addons folder.",
      footer = {"", "Examples:", "  visor addon new hello", "  visor addon new hello --in ."})
  static final class New implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "Letters, digits, hyphens and underscores.")
    private String name;

    @Option(names = "--in", paramLabel = "FOLDER", description = "Put its folder here instead.")
    private @Nullable Path shelf;

    @Override
    public Integer call() {
      Path folder = NewAddon.make(shelf != null ? shelf : Library.own(Home.locate()), name);
      System.out.println(folder);
      Log.info(
          "Try it with: visor addon run "
              + (shelf == null
                  ? folder.getFileName() + ", or in the overlay: lua load " + folder.getFileName()
                  : folder));
      return 0;
    }
  }

  @Command(
      name = "run",
      modelTransformer = GameOptions.CaptureOptions.class,
      description = "Run an addon on a capture, and print its errors and the texts it last drew.",
      footer = {
        "",
        "The addon gets the permissions that it asks for, but nothing is sent or served.",
        "Exits with 1 if there was an error.",
        "",
        "Examples:",
        "  visor addon run ./hello --capture fight.pcap",
        "  visor addon run distance --capture fight.pcap --at 40 -o distance.png",
        "  visor addon run stopwatch --capture fight.pcap --command \"@5 sw start\""
      })
  static final class Run implements Callable<Integer> {
    private static final double MOST_SECONDS = 1e9;
    private static final Pattern TIME = Pattern.compile("@\\d{1,9}(\\.\\d+)?");

    @Spec private CommandSpec spec;

    @Parameters(
        paramLabel = "FOLDER",
        description = "The addon's folder, or an installed one's name.")
    private Path folder;

    @Option(
        names = "--capture",
        paramLabel = "FILE",
        description = "Any capture that decode reads. Without one, nobody is logged in.")
    private @Nullable Path file;

    @Option(
        names = "--at",
        paramLabel = "SECONDS",
        description = "Stop this far into the capture. Default: its end.")
    private @Nullable Double at;

    @Option(
        names = "--command",
        paramLabel = "LINE",
        description = "One of its commands, to run at the end, or after @SECONDS.")
    private List<String> commands = List.of();

    @Option(
        names = "--size",
        paramLabel = "WxH",
        defaultValue = "1920x1080",
        converter = SizeConverter.class,
        description = "The game's picture. Default: ${DEFAULT-VALUE}.")
    private Size size;

    @Option(
        names = {"-o", "--output"},
        paramLabel = "PNG",
        description = "Also save its picture.")
    private @Nullable Path output;

    @Override
    public Integer call() {
      if (at != null && !(at >= 0 && at <= MOST_SECONDS)) {
        throw new ParameterException(
            spec.commandLine(), "--at takes a number from 0 to " + (long) MOST_SECONDS);
      }
      if (output != null && Math.max(size.width(), size.height()) > Snapshots.MAX_SIDE) {
        throw new ParameterException(
            spec.commandLine(), "--size takes at most " + Snapshots.MAX_SIDE + " pixels a side");
      }
      List<DryRun.Order> orders = commands.stream().map(this::order).toList();
      Home home = Home.locate();
      Path found =
          Files.exists(folder) ? folder : Library.of(home).find(folder.toString()).orElse(folder);
      Library library = Library.of(home).around(found);
      Manifest addon = Manifest.read(found);
      addon.warnings().forEach(warning -> Log.warn(warning.toString()));
      List<Manifest> addons = library.loadOrder(addon);
      if (file == null) {
        return play(
            addon.game().isEmpty() ? Games.DEFAULT : Games.byId(addon.game()),
            Micros.now(),
            () -> null,
            library,
            addons,
            orders);
      }
      try (Capture<Game> capture = Capture.open(file, home, GameOptions.all(spec))) {
        if (!addon.game().isEmpty() && !addon.game().equals(capture.game().id())) {
          throw new VisorException(
              addon.name()
                  + " is for "
                  + addon.game()
                  + ", and "
                  + file
                  + " is of "
                  + capture.game().title()
                  + ".");
        }
        Iterator<FeedEvent> first = Stream.ofNullable(capture.next()).iterator();
        return play(
            capture.game(),
            capture.startTime(),
            () -> first.hasNext() ? first.next() : capture.next(),
            library,
            addons,
            orders);
      }
    }

    private DryRun.Order order(String line) {
      List<String> words = CommandLines.split(line);
      boolean timed = !words.isEmpty() && TIME.matcher(words.get(0)).matches();
      if (words.size() < (timed ? 2 : 1)) {
        throw new ParameterException(spec.commandLine(), "--command needs a command");
      }
      return new DryRun.Order(
          timed ? Double.parseDouble(words.get(0).substring(1)) : Double.POSITIVE_INFINITY,
          words.subList(timed ? 1 : 0, words.size()));
    }

    private int play(
        Game game,
        long start,
        Supplier<@Nullable FeedEvent> events,
        Library library,
        List<Manifest> addons,
        List<DryRun.Order> orders) {
      DryRun run =
          new DryRun(
              Dissector.load(game, library.home()),
              Fonts.metrics(),
              size,
              start,
              System.out::println);
      List<Sketch> picture =
          run.play(library, addons, events, at == null ? Double.POSITIVE_INFINITY : at, orders);
      List<String> texts =
          picture.stream()
              .flatMap(sketch -> sketch.texts().stream())
              .filter(text -> !text.isBlank())
              .toList();
      System.out.println(texts.isEmpty() ? "It drew no text." : "It last drew:");
      texts.forEach(System.out::println);
      if (output != null) {
        List<Panel> panels =
            picture.stream()
                .filter(Sketch::standsAlone)
                .map(sketch -> sketch.placed(sketch.key(), sketch.origin(), 1, null))
                .toList();
        Snapshots.write(
            new Scene(size, panels), new PixelRect(0, 0, size.width(), size.height()), output);
      }
      return run.errors() > 0 ? 1 : 0;
    }
  }
}
