package dev.visor.addon;

import dev.visor.Await;
import dev.visor.base.Futures;
import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.command.CommandLines;
import dev.visor.command.Commands;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.input.GameChat;
import dev.visor.input.TypingPace;
import dev.visor.render.Fonts;
import dev.visor.scene.Panel;
import dev.visor.scene.Rect;
import dev.visor.scene.Shape;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.Frame;
import dev.visor.widget.RowArea;
import dev.visor.widget.WidgetHost;
import dev.visor.world.Catalog;
import dev.visor.world.World;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One game window's addons as the overlay drives them, with the test as the drawing thread. */
public final class Window implements WidgetHost, GameChat, AutoCloseable {
  static final Rect ROW = new Rect(100, 200, 300, 40);

  static final Rect WITH_BUFFS = new Rect(100, 200, 450, 40);

  final List<String> log = new CopyOnWriteArrayList<>();
  final List<String> sent = new CopyOnWriteArrayList<>();
  final AddonWidget widget;
  private World world = World.EMPTY;

  private final Home home;
  private final Game game = new Ffxi();
  final AddonHub hub;
  private final Commands commands = new Commands();
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final Consumer<Log.Entry> listener = this::note;

  public Window(Path root) {
    home = new Home(root);
    Log.listen(listener);
    hub = new AddonHub(home, game);
    widget = new AddonWidget(hub, this, () -> List.of(new RowArea(1, ROW, WITH_BUFFS)));
    widget.commands().forEach(commands::add);
    commands.addChanging(widget::changingCommands);
    draw();
  }

  private void note(Log.Entry entry) {
    log.add(entry.text());
  }

  List<Panel> draw() {
    for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
      task.run();
    }
    widget.addons().follow(world, 1, Lab.START);
    return widget
        .draw(new Frame(world, Lab.SCREEN, Lab.START, Micros.monotonic(), null, false, true))
        .panels();
  }

  public void show(World now) {
    world = now;
    draw();
  }

  List<String> texts() {
    return draw().stream()
        .flatMap(panel -> panel.shapes().stream())
        .flatMap(
            shape -> shape instanceof Shape.Label label ? Stream.of(label.text()) : Stream.empty())
        .toList();
  }

  void awaitText(String text) {
    Await.until(() -> text + " in " + texts() + log, () -> texts().contains(text));
  }

  /** As {@code visor ctl} runs it. */
  public String ctl(String line) {
    try {
      return Futures.await(hub.answer(() -> run(CommandLines.split(line))));
    } finally {
      draw();
    }
  }

  @Override
  public void check(String line) {}

  @Override
  public void send(String line, TypingPace pace, BooleanSupplier cancelled) {
    sent.add(line);
  }

  @Override
  public Home home() {
    return home;
  }

  @Override
  public Catalog catalog() {
    return game.catalog();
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
    return commands.run(command);
  }

  @Override
  public void arrange(boolean on) {}

  @Override
  public void close() {
    widget.close();
    Log.unlisten(listener);
  }
}
