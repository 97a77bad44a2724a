package dev.visor.overlay;

import dev.visor.base.Micros;
import dev.visor.command.Commands;
import dev.visor.input.Click;
import dev.visor.input.InputEvent;
import dev.visor.input.KeyPlan;
import dev.visor.rules.ServerRules;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.UnitRow;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.widget.Widget;
import dev.visor.world.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The widgets of one game window, taken as one. A widget that fails costs only itself. */
final class Stage implements AutoCloseable {
  private static final Rgba OUTLINE = new Rgba(0x6FC3FFC0);
  private static final Rgba WASH = new Rgba(0x6FC3FF1C);

  private final List<Widget> all;
  private final ServerRules rules;

  /** Those that the rules allow. The others are never called. */
  private final List<Widget> widgets;

  private final Map<String, Widget> owners = new HashMap<>();

  Stage(List<Widget> all, ServerRules rules) {
    this.all = all;
    this.rules = rules;
    widgets = all.stream().filter(widget -> rules.allow(widget.feature())).toList();
  }

  List<Widget> widgets() {
    return all;
  }

  void register(Commands commands) {
    for (Widget widget : all) {
      String refusal = rules.whyNot(widget.feature());
      widget
          .commands()
          .forEach(
              command -> commands.add(refusal.isEmpty() ? command : command.refusing(refusal)));
    }
    widgets.forEach(widget -> commands.addChanging(widget::changingCommands));
  }

  Drawing draw(Frame frame) {
    List<Drawing> drawings = new ArrayList<>();
    owners.clear();
    each(
        widget -> {
          Drawing drawing = widget.draw(frame);
          drawing.panels().forEach(panel -> owners.put(panel.id(), widget));
          drawings.add(drawing);
        });
    List<Panel> panels = new ArrayList<>();
    long validFor = Micros.NEVER;
    for (Drawing drawing : drawings) {
      for (Panel panel : drawing.panels()) {
        if (rules.allow(PanelReport.idOf(panel))) {
          panels.add(frame.arranging() ? outlined(panel) : panel);
        }
      }
      validFor = Math.min(validFor, drawing.validFor());
    }
    return new Drawing(panels, validFor);
  }

  private static Panel outlined(Panel panel) {
    if (panel.placement() == null) {
      return panel;
    }
    List<Shape> shapes = new ArrayList<>();
    shapes.add(new Shape.Box(panel.body().grow(2), 6, WASH, WASH, OUTLINE, 1));
    shapes.addAll(panel.shapes());
    return new Panel(
        panel.id(), panel.body(), shapes, panel.hotspots(), panel.placement(), panel.rows());
  }

  void place(String panelId, Placement placement, boolean done) {
    Widget owner = owners.get(panelId);
    if (owner != null) {
      fenced(owner, widget -> widget.place(panelId, placement, done));
    }
  }

  /** Returns whether any widget took the step, which is made only if one does. */
  boolean follow(Supplier<Step> step) {
    boolean taken = false;
    for (Widget widget : widgets) {
      if (widget.followsSteps()) {
        fenced(widget, follower -> follower.follow(step.get()));
        taken = true;
      }
    }
    return taken;
  }

  void input(InputEvent event) {
    each(widget -> widget.input(event));
  }

  KeyPlan keys() {
    return widgets.stream().map(Widget::keys).reduce(KeyPlan.NONE, KeyPlan::and);
  }

  Set<Click> rowClicks() {
    Set<Click> clicks = new HashSet<>();
    each(widget -> clicks.addAll(widget.rowClicks()));
    return clicks;
  }

  void rowClicked(Click click, UnitRow row) {
    each(widget -> widget.rowClicked(click, row));
  }

  boolean wantsGamepad() {
    return widgets.stream().anyMatch(Widget::wantsGamepad);
  }

  boolean reloadChangedFiles() {
    List<Boolean> changed = new ArrayList<>();
    each(widget -> changed.add(widget.reloadChangedFiles()));
    return changed.contains(true);
  }

  @Override
  public void close() {
    each(Widget::close);
  }

  private void each(Consumer<Widget> call) {
    widgets.forEach(widget -> fenced(widget, call));
  }

  private static void fenced(Widget widget, Consumer<Widget> call) {
    Fence.run(widget.getClass().getSimpleName(), () -> call.accept(widget));
  }
}
