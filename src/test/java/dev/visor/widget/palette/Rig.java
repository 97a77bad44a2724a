package dev.visor.widget.palette;

import dev.visor.Await;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.command.CommandLines;
import dev.visor.command.Commands;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.input.GameChat;
import dev.visor.input.InputEvent;
import dev.visor.input.Key;
import dev.visor.input.Modifier;
import dev.visor.input.TypingPace;
import dev.visor.render.Fonts;
import dev.visor.rules.ServerRules;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import dev.visor.scene.UnitRow;
import dev.visor.widget.ChatQueue;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.widget.PointedRow;
import dev.visor.widget.WidgetHost;
import dev.visor.world.Catalog;
import dev.visor.world.ChatLine;
import dev.visor.world.Job;
import dev.visor.world.Recast;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A palette without a window, over a game that only notes what it is sent. */
public final class Rig implements WidgetHost, GameChat, AutoCloseable {
  static final int WAR = 1;
  static final int WHM = 3;
  static final int RDM = 5;
  private static final Catalog CATALOG = new FfxiCatalog();

  final List<String> sent = new CopyOnWriteArrayList<>();
  final List<String> warnings = new CopyOnWriteArrayList<>();
  final List<List<String>> ran = new ArrayList<>();
  final Map<Recast.Timer, Recast> recasts = new HashMap<>();
  World.Phase phase = World.Phase.LOGGED_OUT;
  Size size = new Size(1920, 1080);
  long now;
  boolean chatLineOpen;
  @Nullable Unit self;
  @Nullable Point pointer;
  volatile @Nullable TypingPace pace;
  final List<String> hints = new ArrayList<>();
  final List<ChatLine> chat = new CopyOnWriteArrayList<>();
  @Nullable PointedRow pointed;
  boolean bridged;
  ServerRules rules = ServerRules.NONE;
  boolean inFront = true;
  volatile boolean seemsOpen;
  volatile BiConsumer<String, TypingPace> game = (line, speed) -> {};

  private final Home home;
  private final Commands commands = new Commands();
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final ChatQueue queue = new ChatQueue(this::chat, tasks::add);
  private final Consumer<Log.Entry> listener = this::note;
  private @Nullable PaletteWidget widget;
  private boolean arranging;

  public Rig(Path home) {
    this.home = new Home(home);
    Log.listen(listener);
    for (String name : List.of("xp", "settings")) {
      commands.add(Command.of(name, "", words -> ""));
    }
  }

  private void note(Log.Entry entry) {
    if (entry.level() != Log.Level.INFO) {
      warnings.add(entry.text());
    }
  }

  /** Made on first use, so that a test can lay out files beforehand. */
  public PaletteWidget widget() {
    if (widget == null) {
      widget = new PaletteWidget(this);
      widget.commands().forEach(commands::add);
    }
    return widget;
  }

  public Path data(String name) {
    return home.root().resolve("supermacro/data").resolve(name);
  }

  public Rig write(String name, String text) {
    try {
      Files.createDirectories(Objects.requireNonNull(data(name).getParent()));
      Files.writeString(data(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(data(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Rig profile(String name, String... bars) {
    return write(
        "profiles/" + name + ".xml",
        "<bars><bar>" + String.join("</bar><bar>", bars) + "</bar></bars>");
  }

  /** A bar with these actions, whose buttons are labelled with its name and their numbers. */
  public Rig bar(String name, String... actions) {
    StringBuilder text = new StringBuilder("<bar>\n");
    for (int number = 1; number <= actions.length; number++) {
      text.append(
          "<%d><text1>%s%d</text1><action>%s</action><modAction>/echo mod %s%d</modAction></%d>\n"
              .formatted(number, name, number, actions[number - 1], name, number, number));
    }
    return write("bars/" + name + ".xml", text + "</bar>\n");
  }

  public Rig settings(String leaves) {
    return write("settings.xml", "<settings><global>" + leaves + "</global></settings>");
  }

  /** Logs in Ayame, a white mage with red mage as her sub job. */
  public Rig logIn() {
    return logIn("Ayame", WHM, RDM);
  }

  Rig logIn(String name, int job, int subJob) {
    self =
        Unit.builder(name.hashCode(), Unit.Kind.PLAYER)
            .name(name)
            .job(new Job(job, 75))
            .subJob(new Job(subJob, 37))
            .build();
    phase = World.Phase.PLAYING;
    draw();
    return this;
  }

  void pools(int mana, int power) {
    self =
        Objects.requireNonNull(self).toBuilder()
            .mana(new Resource(mana, null, null))
            .power(new Resource(power, null, null))
            .build();
  }

  void recast(String command, long startedAt, long readyAt) {
    Recast.Timer timer = Objects.requireNonNull(CATALOG.actionOf(command)).timer();
    recasts.put(Objects.requireNonNull(timer), new Recast(startedAt, readyAt));
  }

  public Drawing draw() {
    for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
      task.run();
    }
    World world =
        new World(
            phase,
            0,
            100,
            self == null ? null : self.id(),
            List.of(),
            self == null ? Map.of() : Map.of(self.id(), self),
            null,
            null,
            Map.copyOf(recasts),
            List.copyOf(chat),
            chatLineOpen);
    return widget().draw(new Frame(world, size, now, now, pointer, arranging, true));
  }

  List<Shape> shapes() {
    return draw().panels().stream().flatMap(panel -> panel.shapes().stream()).toList();
  }

  List<Shape.Label> labels() {
    return shapes().stream()
        .filter(Shape.Label.class::isInstance)
        .map(Shape.Label.class::cast)
        .toList();
  }

  List<String> texts() {
    return labels().stream().map(Shape.Label::text).toList();
  }

  Shape.Label label(String text) {
    return labels().stream().filter(label -> label.text().equals(text)).findFirst().orElseThrow();
  }

  static Key key(String name) {
    return Key.parse(name).orElseThrow();
  }

  /** A row of a list at the left edge, under the pointer. */
  UnitRow pointAt(String name) {
    UnitRow row = new UnitRow(7, name, new Rect(20, 500, 300, 40));
    pointed = new PointedRow(row, new Rect(20, 420, 500, 260));
    return row;
  }

  /** A key's macro ends before the next key, as pressing one that still runs would add nothing. */
  Rig input(InputEvent event) {
    widget().input(event);
    draw();
    if (event instanceof InputEvent.KeyDown || event instanceof InputEvent.Pad) {
      finish();
    }
    return this;
  }

  Rig down(String key, Modifier... modifiers) {
    return input(new InputEvent.KeyDown(key(key), Set.of(modifiers), false, ""));
  }

  Rig repeat(String key) {
    return input(new InputEvent.KeyDown(key(key), Set.of(), true, ""));
  }

  Rig up(String key) {
    return input(new InputEvent.KeyUp(key(key)));
  }

  Rig tap(String... keys) {
    for (String key : keys) {
      down(key).up(key);
    }
    return this;
  }

  Rig type(String text) {
    for (String letter : text.codePoints().mapToObj(Character::toString).toList()) {
      input(new InputEvent.KeyDown(key("A"), Set.of(), false, letter)).up("A");
    }
    return this;
  }

  public String sm(String words) {
    draw();
    return commands.run(CommandLines.split("sm " + words));
  }

  /** Waits until no macro runs, and returns all that the game has been sent. */
  List<String> finish() {
    Await.until(
        "the macros to end",
        () -> {
          draw();
          return queue.jobs().isEmpty() && tasks.isEmpty();
        });
    return sent;
  }

  void awaitSent(String line) {
    Await.until(line, () -> sent.contains(line));
  }

  void awaitWarning(String part) {
    Await.until(
        () -> part + " among " + warnings,
        () -> warnings.stream().anyMatch(text -> text.contains(part)));
  }

  @Override
  public void check(String line) {
    if (line.contains("☃")) {
      throw new VisorException("The keyboard has no key for a snowman.");
    }
  }

  @Override
  public void send(String line, TypingPace pace, BooleanSupplier cancelled) {
    if (line.equals("/fail")) {
      throw new VisorException("The game is not in front.");
    }
    this.pace = pace;
    sent.add(line);
    game.accept(line, pace);
  }

  @Override
  public boolean seemsOpen() {
    return seemsOpen;
  }

  @Override
  public void overrule() {
    seemsOpen = false;
  }

  @Override
  public void closeLine(TypingPace pace) {
    sent.add("Esc");
  }

  @Override
  public ChatQueue queue() {
    return queue;
  }

  @Override
  public @Nullable PointedRow pointedRow() {
    return pointed;
  }

  @Override
  public ServerRules rules() {
    return rules;
  }

  @Override
  public boolean isBridged() {
    return bridged;
  }

  @Override
  public boolean isInFront() {
    return inFront;
  }

  @Override
  public void hint(String text, List<String> command) {
    hints.add(text);
  }

  @Override
  public boolean isOwnCommand(List<String> command) {
    return commands.claims(command);
  }

  @Override
  public Home home() {
    return home;
  }

  @Override
  public Catalog catalog() {
    return CATALOG;
  }

  @Override
  public TextMetrics textMetrics() {
    return Fonts.metrics();
  }

  @Override
  public GameChat chat() {
    return this;
  }

  @Override
  public Executor drawingThread() {
    return tasks::add;
  }

  @Override
  public String run(List<String> command) {
    ran.add(command);
    return commands.run(command);
  }

  @Override
  public void arrange(boolean on) {
    arranging = on;
  }

  @Override
  public void close() {
    Log.unlisten(listener);
    if (widget != null) {
      widget.close();
    }
  }
}
