package dev.visor.addon;

import dev.visor.addon.engine.Engine;
import dev.visor.addon.engine.Running;
import dev.visor.addon.engine.Sketch;
import dev.visor.addon.engine.Table;
import dev.visor.command.Command;
import dev.visor.input.Chord;
import dev.visor.input.InputEvent;
import dev.visor.input.Key;
import dev.visor.input.KeyPlan;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.widget.RowArea;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows what the addons last drew, and offers their commands and keys. It never waits for them. */
public final class AddonWidget implements Widget {
  private static final float BESIDE_ROW = 6;

  /** What a panel belongs to, and where the addon puts that. */
  private record Anchor(String key, Point origin) {}

  private record Placed(
      String id, Sketch sketch, Point at, float scale, @Nullable Placement placement) {}

  private final AddonHub hub;
  private final WidgetHost host;
  private final Addons addons;
  private final Supplier<List<RowArea>> rows;
  private final Map<String, Anchor> anchors = new HashMap<>();
  private final Map<String, Placement> dragged = new HashMap<>();
  private Map<Placed, Panel> panels = Map.of();

  /** The supplier gives the party rows of the drawing that is under way. */
  public AddonWidget(AddonHub hub, WidgetHost host, Supplier<List<RowArea>> rows) {
    this.hub = hub;
    this.host = host;
    this.rows = rows;
    addons = new Addons(hub, host);
  }

  public Addons addons() {
    return addons;
  }

  @Override
  public String feature() {
    return "addons";
  }

  @Override
  public Drawing draw(Frame frame) {
    addons.resize(frame.size());
    anchors.clear();
    List<Placed> placed = new ArrayList<>();
    for (Running addon : addons.running()) {
      place(addon.name(), addon.picture(), placed);
    }
    addons
        .messages()
        .sketch(frame, host.textMetrics(), frame.arranging() && addons.isInUse())
        .ifPresent(sketch -> place("lua", List.of(sketch), placed));
    Map<Placed, Panel> before = panels;
    panels = new LinkedHashMap<>();
    for (Placed each : placed) {
      panels.put(
          each,
          Objects.requireNonNullElseGet(
              before.get(each),
              () -> each.sketch.placed(each.id, each.at, each.scale, each.placement)));
    }
    return new Drawing(
        List.copyOf(panels.values()), addons.messages().validFor(frame.animationTime()));
  }

  private void place(String addon, List<Sketch> picture, List<Placed> placed) {
    Map<String, Anchor> firsts = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Sketch sketch : picture) {
      String key = addon + "." + sketch.key();
      String id = "lua." + key + "#" + counts.merge(key, 1, Integer::sum);
      if (sketch.slot().isEmpty()) {
        Anchor anchor = firsts.computeIfAbsent(key, unused -> new Anchor(key, sketch.origin()));
        Placement move = dragged.getOrDefault(key, hub.settings().place(key));
        Point pivot =
            new Point(anchor.origin.x() + move.origin().x(), anchor.origin.y() + move.origin().y());
        Point at =
            new Point(
                pivot.x() + (sketch.origin().x() - anchor.origin.x()) * move.scale(),
                pivot.y() + (sketch.origin().y() - anchor.origin.y()) * move.scale());
        anchors.put(id, anchor);
        placed.add(new Placed(id, sketch, at, move.scale(), new Placement(pivot, move.scale())));
      } else if (sketch.slot().startsWith("party.row")) {
        placeInRow(id, sketch, placed);
      }
    }
  }

  /** Left out where it would cover another member, as in a raid's grid. */
  private void placeInRow(String id, Sketch sketch, List<Placed> placed) {
    List<RowArea> all = rows.get();
    for (RowArea row : all) {
      if (sketch.isFor(row.unitId())) {
        Point at = inRow(sketch, row, placed);
        Point middle =
            new Point(at.x() + sketch.body().right() / 2, at.y() + sketch.body().bottom() / 2);
        if (all.stream().noneMatch(other -> !other.equals(row) && other.area().contains(middle))) {
          placed.add(new Placed(id, sketch, at, 1, null));
        }
        return;
      }
    }
  }

  /** Beside a row, each addon's part follows those before it. */
  private static Point inRow(Sketch sketch, RowArea place, List<Placed> placed) {
    Rect row = place.area();
    double taken =
        placed.stream()
                .map(Placed::sketch)
                .filter(
                    other ->
                        other.slot().equals(sketch.slot()) && other.unit().equals(sketch.unit()))
                .mapToDouble(other -> other.body().right() + BESIDE_ROW)
                .sum()
            + BESIDE_ROW;
    float middle = Math.round(row.y() + (row.height() - sketch.body().bottom()) / 2);
    return switch (sketch.slot()) {
      case "party.row.right" -> new Point(Math.round(place.extent().right() + taken), middle);
      case "party.row.left" ->
          new Point(Math.round(place.extent().x() - taken - sketch.body().right()), middle);
      default -> new Point(row.x(), row.y());
    };
  }

  @Override
  public void place(String panelId, Placement placement, boolean done) {
    Anchor anchor = anchors.get(panelId);
    if (anchor != null) {
      Placement move =
          new Placement(
              new Point(
                  placement.origin().x() - anchor.origin.x(),
                  placement.origin().y() - anchor.origin.y()),
              placement.scale());
      dragged.put(anchor.key, move);
      if (done) {
        dragged.clear();
        hub.settings().place(anchor.key, move);
      }
    }
  }

  @Override
  public List<Command> commands() {
    return new LuaCommand(hub, addons).commands();
  }

  @Override
  public List<Command> changingCommands() {
    List<Command> commands = new ArrayList<>();
    for (Running addon : addons.running()) {
      for (String name : addon.commands()) {
        commands.add(
            Command.of(
                name,
                "From the addon " + addon.name(),
                words ->
                    new LuaCommand(hub, addons)
                        .later(addons.tell(addon.name(), Engine.command(name, words)), "")));
      }
    }
    return commands;
  }

  @Override
  public KeyPlan keys() {
    KeyPlan plan = KeyPlan.NONE;
    for (Running addon : addons.running()) {
      if (addon.watchesKeys() || !addon.chords().isEmpty()) {
        plan =
            plan.and(
                new KeyPlan(
                    null,
                    Set.of(),
                    addon.chords(),
                    addon.watchesKeys() ? Set.copyOf(Key.named()) : Set.of(),
                    false));
      }
    }
    return plan;
  }

  @Override
  public void input(InputEvent event) {
    if (event instanceof InputEvent.FocusLost) {
      addons.stopTyping();
    }
    for (Running addon : addons.running()) {
      if (event instanceof InputEvent.KeyDown down && !down.repeat()) {
        Chord chord = new Chord(down.modifiers(), down.key());
        if (addon.watchesKeys() || addon.chords().contains(chord)) {
          Addons.reporting(
              () ->
                  addons.tell(
                      addon.name(),
                      Table.event("key")
                          .with("code", down.key().code())
                          .with("down", true)
                          .with("chord", chord)));
        }
      } else if (event instanceof InputEvent.KeyUp up && addon.watchesKeys()) {
        Addons.reporting(
            () ->
                addons.tell(
                    addon.name(),
                    Table.event("key").with("code", up.key().code()).with("down", false),
                    false));
      }
    }
  }

  @Override
  public boolean reloadChangedFiles() {
    hub.settings().reloadIfChanged();
    return addons.followSettings();
  }

  @Override
  public void close() {
    addons.close();
  }
}
