package dev.visor.overlay;

import dev.visor.base.Micros;
import dev.visor.command.Commands;
import dev.visor.input.Click;
import dev.visor.input.InputEvent;
import dev.visor.input.KeyPlan;
import dev.visor.rules.ServerRules;
import dev.visor.scene.Panel;
import dev.visor.scene.Placement;
import dev.visor.scene.Point;
import dev.visor.scene.Tip;
import dev.visor.scene.UnitRow;
import dev.visor.widget.Drawing;
import dev.visor.widget.Feature;
import dev.visor.widget.FeatureSettings;
import dev.visor.widget.Frame;
import dev.visor.widget.RowArea;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.kit.Ink;
import dev.visor.widget.kit.Theme;
import dev.visor.widget.kit.Tooltip;
import dev.visor.widget.place.Places;
import dev.visor.world.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The widgets of one game window, taken as one. Every call into a widget goes through here and is
 * fenced, so that one that fails costs only itself.
 */
final class Stage implements AutoCloseable {
  /** A widget, with what it said once of its features. */
  private record Member(Widget widget, String name, List<Feature> features, boolean allowed) {}

  private final WidgetHost host;
  private final Places places;
  private final FeatureSettings settings;
  private final List<Member> all;

  /** Those that the rules allow. The others are only asked for their commands' names. */
  private final List<Member> allowed;

  private final Map<String, Member> owners = new HashMap<>();
  private Theme theme = Theme.USUAL;

  /** The host must give the same places and settings each time that it is asked. */
  Stage(List<Widget> widgets, WidgetHost host) {
    this.host = host;
    places = host.places();
    settings = host.features();
    all = widgets.stream().map(widget -> member(widget, host.rules())).toList();
    allowed = all.stream().filter(Member::allowed).toList();
  }

  private static Member member(Widget widget, ServerRules rules) {
    String name = widget.getClass().getSimpleName();
    List<Feature> features = Fence.get(name, widget::features, List.of());
    return new Member(widget, name, features, anyOrNone(features, each -> rules.allow(each.id())));
  }

  private static boolean anyOrNone(List<Feature> features, Predicate<Feature> test) {
    return features.isEmpty() || features.stream().anyMatch(test);
  }

  private boolean isOn(Member member) {
    return anyOrNone(member.features, settings::isOn);
  }

  List<Widget> widgets() {
    return all.stream().map(Member::widget).toList();
  }

  /** Each followed by the parts that it has now. */
  List<Feature> features() {
    List<Feature> features = new ArrayList<>();
    for (Member member : all) {
      features.addAll(member.features);
      features.addAll(member.allowed ? ask(member, Widget::parts, List.of()) : List.of());
    }
    return features;
  }

  /** That of the last drawing. */
  Theme theme() {
    return theme;
  }

  Optional<Panel> preview(Feature feature) {
    return allowed.stream()
        .filter(member -> member.features.contains(feature))
        .findFirst()
        .flatMap(
            member ->
                ask(
                    member,
                    widget -> Optional.ofNullable(widget.preview(theme)),
                    Optional.<Panel>empty()));
  }

  void register(Commands commands) {
    for (Member member : all) {
      String refusal = member.allowed ? "" : host.rules().whyNot(member.features.get(0).id());
      tell(
          member,
          widget ->
              widget
                  .commands()
                  .forEach(
                      command ->
                          commands.add(refusal.isEmpty() ? command : command.refusing(refusal))));
    }
    allowed.forEach(
        member -> commands.addChanging(() -> ask(member, Widget::changingCommands, List.of())));
  }

  Drawing draw(Frame frame) {
    settings.follow(frame.world());
    theme = Theme.USUAL;
    for (Member member : allowed) {
      theme =
          ask(
              member,
              widget -> Objects.requireNonNullElse(widget.theme(frame.world()), theme),
              theme);
    }
    Drawing drawing = drawEach(frame);
    return places.needsRedrawing() ? drawEach(frame) : drawing;
  }

  /** One that is off is asked too, as that is how it learns of the world. */
  private Drawing drawEach(Frame frame) {
    List<Panel> panels = new ArrayList<>();
    List<RowArea> rows = new ArrayList<>();
    long validFor = Micros.NEVER;
    owners.clear();
    for (Member member : allowed) {
      Frame own = frame.with(theme, Collections.unmodifiableList(rows));
      Drawing drawing = ask(member, widget -> widget.draw(own), Drawing.NOTHING);
      if (isOn(member)) {
        drawing.panels().forEach(panel -> owners.put(panel.id(), member));
        panels.addAll(drawing.panels());
        rows.addAll(ask(member, Widget::rowAreas, List.of()));
        validFor = Math.min(validFor, drawing.validFor());
      }
    }
    tooltip(panels, frame).ifPresent(panels::add);
    return new Drawing(panels, validFor);
  }

  private Optional<Panel> tooltip(List<Panel> panels, Frame frame) {
    Point pointer = frame.arranging() ? null : frame.pointer();
    for (int i = panels.size() - 1; pointer != null && i >= 0; i--) {
      for (Tip tip : panels.get(i).tips()) {
        if (tip.area().contains(pointer)) {
          Ink ink = new Ink(host.textMetrics(), theme, Ink.scaleFor(frame.size()));
          return Optional.of(Tooltip.paint(tip, panels.get(i).body(), frame.size(), ink));
        }
      }
    }
    return Optional.empty();
  }

  void place(String panelId, Placement placement, boolean done) {
    Member owner = owners.get(panelId);
    if (owner == null) {
      places.move(panelId, placement, done);
    } else if (places.claimOf(panelId) != null) {
      tell(owner, unused -> places.move(panelId, placement, done));
    } else {
      tell(owner, widget -> widget.place(panelId, placement, done));
    }
  }

  /** Returns whether any widget took the step, which is made only if one does. */
  boolean follow(Supplier<Step> step) {
    boolean taken = false;
    for (Member member : allowed) {
      if (ask(member, Widget::followsSteps, false)) {
        tell(member, widget -> widget.follow(step.get()));
        taken = true;
      }
    }
    return taken;
  }

  /** One that is off still learns that a key is no longer held. */
  void input(InputEvent event) {
    boolean ending = event instanceof InputEvent.KeyUp || event instanceof InputEvent.FocusLost;
    for (Member member : allowed) {
      if (ending || isOn(member)) {
        tell(member, widget -> widget.input(event));
      }
    }
  }

  KeyPlan keys() {
    return askThoseOn(Widget::keys, KeyPlan.NONE).reduce(KeyPlan.NONE, KeyPlan::and);
  }

  Set<Click> rowClicks() {
    return askThoseOn(Widget::rowClicks, Set.<Click>of())
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  void rowClicked(Click click, UnitRow row) {
    allowed.stream()
        .filter(this::isOn)
        .forEach(member -> tell(member, widget -> widget.rowClicked(click, row)));
  }

  boolean wantsGamepad() {
    return askThoseOn(Widget::wantsGamepad, false).anyMatch(wanted -> wanted);
  }

  boolean reloadChangedFiles() {
    boolean changed = settings.hasChanged();
    for (Member member : allowed) {
      changed |= ask(member, Widget::reloadChangedFiles, false);
    }
    return changed;
  }

  @Override
  public void close() {
    allowed.forEach(member -> tell(member, Widget::close));
  }

  private <T> Stream<T> askThoseOn(Function<Widget, T> question, T onFailure) {
    return allowed.stream().filter(this::isOn).map(member -> ask(member, question, onFailure));
  }

  private static <T> T ask(Member member, Function<Widget, T> question, T onFailure) {
    return Fence.get(member.name, () -> question.apply(member.widget), onFailure);
  }

  private static void tell(Member member, Consumer<Widget> call) {
    Fence.run(member.name, () -> call.accept(member.widget));
  }
}
