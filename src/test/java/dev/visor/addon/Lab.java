package dev.visor.addon;

import dev.visor.addon.engine.Engine;
import dev.visor.addon.engine.Moment;
import dev.visor.addon.engine.Outlet;
import dev.visor.addon.engine.Running;
import dev.visor.addon.engine.Sketch;
import dev.visor.addon.engine.Table;
import dev.visor.addon.host.Mounts;
import dev.visor.addon.manifest.Manifest;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.capture.Capture;
import dev.visor.command.CommandLines;
import dev.visor.game.Decoder;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Captures;
import dev.visor.packet.Packet;
import dev.visor.render.Fonts;
import dev.visor.scene.Hotspot;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.widget.palette.macro.Macro;
import dev.visor.world.World;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Addons in the real host, on a clock that the test turns. Starting the host takes a moment, so the
 * tests of a class share one and {@link #reset} it.
 */
final class Lab implements Outlet, AutoCloseable {
  static final Size SCREEN = new Size(1920, 1080);
  static final long START = 1_700_000_000 * Micros.SECOND;

  /** Stays loaded, and so keeps the host alive. */
  static final String KEEPER = "keeper";

  final List<String> printed = new ArrayList<>();
  final List<String> logged = new ArrayList<>();
  final List<String> errors = new ArrayList<>();
  final List<String> sent = new ArrayList<>();
  final List<String> managed = new ArrayList<>();
  final Engine engine;

  /** Whether addons are loaded as by autoload. */
  boolean atStart;

  private final Path root;
  private final Game game;
  private Shelf shelf;
  private Decoder decoder;
  private Moment moment = new Moment(World.EMPTY, START, 0, SCREEN);
  private int homes;

  Lab(Path root, Game game) {
    this.root = root;
    this.game = game;
    shelf = new Shelf(root.resolve("first"));
    decoder = game.newDecoder();
    engine = new Engine(new Engine.Setup(game, Fonts.metrics(), this, () -> {}), moment);
    shelf.addon(KEEPER, "require('ui').display(function() require('ui').text('here') end)");
    load(KEEPER);
  }

  /** An empty home, nobody logged in, and no addon but the keeper. */
  void reset() {
    running().stream().filter(name -> !name.equals(KEEPER)).forEach(engine::unload);
    shelf = new Shelf(root.resolve("home" + homes++));
    decoder = game.newDecoder();
    engine.recall(List.of());
    atStart = false;
    moment = new Moment(World.EMPTY, START, moment.clock(), SCREEN);
    engine.advance(moment, List.of());
    Stream.of(printed, logged, errors, sent, managed).forEach(List::clear);
  }

  Shelf shelf() {
    return shelf;
  }

  List<String> running() {
    return engine.running().stream().map(Running::name).toList();
  }

  /** Loads this as the addon {@code test}, and returns what it printed. */
  List<String> run(String lua, Permission... approved) {
    shelf.addon("test", lua);
    return load("test", approved);
  }

  List<String> load(String name, Permission... approved) {
    return load(shelf.library().read(name), approved);
  }

  List<String> load(Manifest addon, Permission... approved) {
    Mounts mounts = Mounts.of(addon, shelf.library().around(addon.folder()));
    return engine.load(addon, addon.granted(Set.of(approved)), mounts, atStart).printed();
  }

  /** Returns the reply. Throws a {@link VisorException} if the command was refused or failed. */
  String command(String line) {
    List<String> words = CommandLines.split(line);
    Table event = Engine.command(words.get(0), words.subList(1, words.size()));
    return engine.tell(engine.ownerOf(words.get(0)).orElseThrow().name(), event, true).reply();
  }

  /** Clicks the area that holds this text. */
  void click(String name, String text) {
    for (Sketch sketch : picture(name)) {
      for (Shape shape : sketch.shapes()) {
        if (shape instanceof Shape.Label label && label.text().equals(text)) {
          Hotspot spot =
              sketch.clicks().stream()
                  .filter(it -> it.area().contains(label.at()))
                  .findFirst()
                  .orElseThrow();
          engine.tell(name, Table.event("click").with("id", spot.command().get(3)), true);
          return;
        }
      }
    }
    throw new AssertionError(text + " is not among " + texts(name));
  }

  void show(World world) {
    moment = new Moment(world, moment.now(), moment.clock(), moment.size());
    engine.advance(moment, List.of());
  }

  void resize(Size size) {
    moment = new Moment(moment.world(), moment.now(), moment.clock(), size);
    engine.advance(moment, List.of());
  }

  /** Lets time pass, with a turn whenever an addon has asked for one. */
  void pass(double seconds) {
    long end = moment.clock() + Micros.ofSeconds(seconds);
    while (moment.clock() < end) {
      jump(Math.min(end, Math.max(engine.due(), moment.clock() + 1)) - moment.clock());
    }
  }

  /** The same in one step. */
  void jump(long micros) {
    moment =
        new Moment(moment.world(), moment.now() + micros, moment.clock() + micros, moment.size());
    engine.advance(moment, List.of());
  }

  /** Decodes the packets, and moves on to the time of the last. */
  void receive(List<Packet> packets) {
    packets.forEach(decoder::accept);
    long now = packets.isEmpty() ? moment.now() : packets.get(packets.size() - 1).time();
    long passed = moment.now() == START ? 0 : Math.max(0, now - moment.now());
    moment = new Moment(decoder.world(), now, moment.clock() + passed, moment.size());
    engine.advance(moment, packets);
  }

  /** Plays on to the end of this frame. */
  void play(Capture<Game> capture, long frame, UnaryOperator<Packet> change) {
    List<Packet> packets = new ArrayList<>();
    while (capture.frame() < frame
        && capture.nextFrame(
            event -> {
              if (event instanceof Packet packet) {
                packets.add(change.apply(packet));
              }
            })) {
      if (!packets.isEmpty()) {
        receive(List.copyOf(packets));
        packets.clear();
      }
    }
  }

  /** Plays one of FFXI's recordings from its start. */
  void play(String recording, long frame) {
    try (Capture<Game> capture = Captures.open(Captures.recording(recording))) {
      play(capture, frame, packet -> packet);
    }
  }

  World world() {
    return moment.world();
  }

  long now() {
    return moment.now();
  }

  List<Sketch> picture(String name) {
    return engine.running().stream()
        .filter(addon -> addon.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is not running: " + errors))
        .picture();
  }

  List<String> texts(String name) {
    return picture(name).stream()
        .filter(sketch -> !sketch.slot().equals("settings"))
        .flatMap(sketch -> sketch.texts().stream())
        .toList();
  }

  /** Where they lie on the screen, back to front. */
  <T extends Shape> List<T> shapes(String name, Class<T> kind) {
    return picture(name).stream()
        .flatMap(sketch -> sketch.placed("", sketch.origin(), 1, null).shapes().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  @Override
  public void print(String addon, String line) {
    printed.add(line);
  }

  @Override
  public void log(String addon, Log.Level level, String line) {
    logged.add(level + " " + line);
  }

  @Override
  public void error(String addon, String text) {
    errors.add(text);
  }

  @Override
  public void stopped(String addon, String text) {
    errors.add(text);
  }

  @Override
  public void send(String addon, Macro lines) {
    sent.addAll(lines.chatLines());
  }

  @Override
  public void manage(String verb, String addon) {
    managed.add(verb + " " + addon);
  }

  @Override
  public void close() {
    engine.close();
  }
}
