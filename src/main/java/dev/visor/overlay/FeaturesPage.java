package dev.visor.overlay;

import dev.visor.base.Micros;
import dev.visor.ui.Form;
import dev.visor.ui.Outcome;
import dev.visor.ui.Page;
import dev.visor.ui.Ui;
import dev.visor.widget.Feature;
import dev.visor.widget.place.Claim;
import dev.visor.widget.place.Places;
import dev.visor.widget.place.Spot;
import dev.visor.widget.place.SpotOptions;
import imgui.ImGui;
import java.util.List;

/** The settings that the host makes for every feature: a switch each, and the chosen one's page. */
public final class FeaturesPage implements Page {
  private static final String TITLE = "Features";
  private static final String LAYERS = Character.toString(0xF5FD);
  private static final float LIST_WIDTH = 200;
  private static final float LABEL_WIDTH = 150;

  private final Seat seat;
  private final List<Feature> features;
  private final Outcome outcome;
  private Feature chosen;

  public FeaturesPage(Seat seat, List<Feature> features) {
    this.seat = seat;
    this.features = features;
    outcome = new Outcome(seat::invalidate);
    chosen = features.get(0);
  }

  @Override
  public String title() {
    return TITLE;
  }

  @Override
  public String icon() {
    return LAYERS;
  }

  /** The title of the page for a feature's id, which this page then shows. Other names stay. */
  public String pageFor(String name) {
    for (Feature feature : features) {
      if (feature.id().equalsIgnoreCase(name)) {
        chosen = feature;
        return feature.page().isEmpty() ? TITLE : feature.page();
      }
    }
    return name;
  }

  @Override
  public void draw(Ui ui) {
    ui.redrawIn(Micros.SECOND / 2);
    ImGui.beginChild("switches", ui.px(LIST_WIDTH), 0);
    features.forEach(feature -> drawSwitch(feature));
    ImGui.endChild();
    ImGui.sameLine(0, ui.px(20));
    ImGui.beginChild("page of " + chosen.id());
    ui.heading(chosen.title());
    ui.dim(chosen.summary());
    outcome.draw(ui);
    ui.greyedOutFor(seat.host().rules().whyNot(chosen.id()), () -> drawChosen(ui));
    ImGui.endChild();
  }

  private void drawSwitch(Feature feature) {
    boolean on = seat.host().features().isOn(feature);
    ImGui.beginDisabled(!seat.host().rules().allow(feature.id()));
    if (ImGui.checkbox("##on " + feature.id(), on)) {
      chosen = feature;
      outcome.attempt(() -> seat.host().features().of(feature).set(Feature.ENABLED, !on));
    }
    ImGui.endDisabled();
    ImGui.sameLine();
    ImGui.alignTextToFramePadding();
    if (ImGui.selectable(Ui.label(feature.title(), feature.id()), feature.equals(chosen))) {
      chosen = feature;
      outcome.forget();
    }
  }

  private void drawChosen(Ui ui) {
    Feature feature = chosen;

    Form form =
        new Form(
            ui,
            feature.title(),
            seat.host().features().of(feature),
            outcome,
            LABEL_WIDTH,
            Form.Extras.NONE);
    Places places = seat.host().places();
    List<Claim> claims =
        places.all().stream().filter(claim -> claim.feature().equals(feature.id())).toList();
    if (feature.page().isEmpty()) {
      feature.optionsByKey().values().stream()
          .filter(option -> !option.equals(Feature.ENABLED) && !SpotOptions.ALL.contains(option))
          .forEach(form::draw);
      claims.forEach(claim -> form.automatic(SpotOptions.SCALE, places.placement(claim).scale()));
    } else if (ImGui.button(Ui.label("Open its page: " + feature.page(), "own page"))) {
      ui.afterFrame(() -> seat.run(List.of("settings", feature.page())));
    }
    ImGui.spacing();
    if (ui.arrangeButton(0)) {
      ui.afterFrame(() -> seat.arrange(true));
    }
    for (Claim claim : claims) {
      ImGui.sameLine();
      ImGui.beginDisabled(claim.spot().equals(Spot.USUAL));
      if (ImGui.button("Reset its place and size")) {
        outcome.attempt(() -> places.reset(claim));
      }
      ImGui.endDisabled();
    }
    ImGui.spacing();
    seat.preview(feature)
        .ifPresent(panel -> ui.shapes(panel.shapes(), panel.body(), ui.px(100) / 100));
  }
}
