package dev.visor.widget.party;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.input.GameChat;
import dev.visor.input.TypingPace;
import dev.visor.scene.Point;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.Frame;
import dev.visor.widget.WidgetHost;
import dev.visor.world.Catalog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A party widget in a home of its own, on a picture of 2000 by 1440, where the automatic scale is
 * 1. The party list starts at 100,360. Every character of a text is half an em wide.
 */
final class Rig implements WidgetHost, GameChat, AutoCloseable {
  static final Catalog CATALOG = new FfxiCatalog();
  static final TextMetrics METRICS = (text, style) -> text.length() * style.size() / 2;
  static final long START = 100 * Micros.SECOND;

  private static final String XIV_IMAGES =
      "BgTop BgMid BgBottom Hover Cursor BarBG Bar BarFG BarGlow BarGlowSides Leader AllianceLeader QuarterMaster Range RangeFar";

  final BlockingQueue<String> typed = new LinkedBlockingQueue<>();
  final List<String> log = new CopyOnWriteArrayList<>();
  Catalog catalog = CATALOG;
  Size size = new Size(2000, 1440);
  long now = START;
  @Nullable Point pointer;
  boolean settled = true;

  private final Home home;
  private final Consumer<Log.Entry> listener;
  private @Nullable PartyWidget widget;
  private boolean arranging;
  private long saves;

  Rig(Path folder) {
    home = new Home(folder);
    listener = entry -> log.add(entry.text());
    Log.listen(listener);
    images("xiv", XIV_IMAGES);
    images("jobIcons", "highlight bg gradient frame war pld whm brd");
    settings("");
  }

  /** Empty files, which is enough for shapes. */
  void images(String folder, String names) {
    for (String name : names.split(" ", -1)) {
      save("assets/" + folder + "/" + name + ".png", "");
    }
  }

  /** More keys for {@code <global>}; they win over the rig's own. */
  Rig settings(String xml) {
    return partySettings("", xml);
  }

  Rig partySettings(String party, String others) {
    save(
        "data/settings.xml",
        "<settings><global><layout>test</layout><party><pos>0.05,0.25</pos>%s</party>%s</global></settings>"
            .formatted(party, others));
    return this;
  }

  Rig layout(Draft draft) {
    save("layouts/test.xml", draft.xml());
    return this;
  }

  Path save(String path, String text) {
    Path file = home.folder("xivparty").resolve(path);
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.writeString(file, text);
      // Saves in a test come faster than a file system's clock ticks.
      Files.setLastModifiedTime(file, FileTime.fromMillis(++saves * 10_000));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return file;
  }

  PartyWidget widget() {
    if (widget == null) {
      widget = new PartyWidget(this);
    }
    return widget;
  }

  /** Twice, since a file counts as removed only at the second look. */
  boolean reload() {
    boolean first = widget().reloadChangedFiles();
    return widget().reloadChangedFiles() || first;
  }

  Drawn draw(Worlds world) {
    return new Drawn(
        widget().draw(new Frame(world.build(), size, now, now, pointer, arranging, settled)));
  }

  @Override
  public Home home() {
    return home;
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public TextMetrics textMetrics() {
    return METRICS;
  }

  @Override
  public GameChat chat() {
    return this;
  }

  @Override
  public Executor drawingThread() {
    return Runnable::run;
  }

  @Override
  public String run(List<String> command) {
    return widget().commands().stream()
        .filter(known -> known.names().contains(command.get(0)))
        .findFirst()
        .orElseThrow()
        .handler()
        .run(command.subList(1, command.size()));
  }

  @Override
  public void arrange(boolean on) {
    arranging = on;
  }

  @Override
  public void check(String line) {}

  @Override
  public void send(String line, TypingPace pace, BooleanSupplier cancelled) {
    typed.add(line);
  }

  @Override
  public void close() {
    Log.unlisten(listener);
    if (widget != null) {
      widget.close();
    }
  }
}
