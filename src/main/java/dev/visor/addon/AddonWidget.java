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
import dev.visor.scene.Placement;
import dev.visor.widget.Drawing;
import dev.visor.widget.Feature;
import dev.visor.widget.Frame;
import dev.visor.widget.RowArea;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Shows what the addons last drew, and offers their commands and keys. It never waits for them. */
public final class AddonWidget implements Widget {
  public static final Feature FEATURE =
      Feature.withPage(
          "addons", "Addons", "What your Lua addons draw, and their keys.", List.of(), "Addons");

  /** Stands for an addon's name in the id of the panel with all addons' messages. */
  static final String MESSAGES = "lua";

  private final AddonHub hub;
  private final WidgetHost host;
  private final Addons addons;
  private final AddonPanels panels;
  private final Function<Frame, List<RowArea>> rows;

  public AddonWidget(AddonHub hub, WidgetHost host) {
    this(hub, host, Frame::rows);
  }

  /**
   * With rows from elsewhere than the host.
   *
   * @deprecated each frame has the rows
   */
  @Deprecated
  public AddonWidget(AddonHub hub, WidgetHost host, Supplier<List<RowArea>> rows) {
    this(hub, host, (Frame unused) -> rows.get());
  }

  private AddonWidget(AddonHub hub, WidgetHost host, Function<Frame, List<RowArea>> rows) {
    this.hub = hub;
    this.host = host;
    this.rows = rows;
    addons = new Addons(hub, host);
    panels = addons.panels();
  }

  public Addons addons() {
    return addons;
  }

  @Override
  public List<Feature> features() {
    return List.of(FEATURE);
  }

  @Override
  public List<Feature> parts() {
    return panels.parts();
  }

  @Override
  public Drawing draw(Frame frame) {
    addons.resize(frame.size());
    Map<String, List<Sketch>> pictures = new LinkedHashMap<>();
    addons.running().forEach(addon -> pictures.put(addon.name(), addon.picture()));
    addons
        .messages()
        .sketch(frame, host.textMetrics(), frame.arranging() && addons.isInUse())
        .ifPresent(sketch -> pictures.put(MESSAGES, List.of(sketch)));
    return new Drawing(
        panels.place(pictures, rows.apply(frame), frame.size()),
        addons.messages().validFor(frame.animationTime()));
  }

  @Override
  public void place(String panelId, Placement placement, boolean done) {
    panels.move(panelId, placement, done);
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
