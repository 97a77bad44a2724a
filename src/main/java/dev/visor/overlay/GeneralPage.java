package dev.visor.overlay;

import dev.visor.config.Option;
import dev.visor.ui.Form;
import dev.visor.ui.Outcome;
import dev.visor.ui.Page;
import dev.visor.ui.Ui;
import imgui.ImGui;
import java.util.List;

/** The settings window's page for {@link OverlaySettings}. */
public final class GeneralPage implements Page {
  private static final String NO_LIMIT = OverlaySettings.NO_LIMIT;
  private static final float LABEL_WIDTH = 160;
  private static final List<String> ASPECTS = List.of(NO_LIMIT, "4:3", "16:10", "16:9", "21:9");

  private static final List<Integer> SIZES = List.of(0, 75, 100, 125, 150, 200, 250);

  private final Overlay overlay;
  private final Outcome outcome = new Outcome(() -> {});

  public GeneralPage(Overlay overlay) {
    this.overlay = overlay;
  }

  @Override
  public String title() {
    return "General";
  }

  @Override
  public boolean seesGameInFront() {
    return overlay.activeSeat().host().isInFront();
  }

  @Override
  public void draw(Ui ui) {
    OverlaySettings settings = overlay.settings().current();
    Form form = new Form(ui, "General", overlay.settings(), outcome, LABEL_WIDTH, Form.Extras.NONE);
    ui.heading("Overlay");
    if (ImGui.checkbox("Hide everything, until Visor starts again", overlay.isHidden())) {
      overlay.hide(!overlay.isHidden());
    }
    form.draw(OverlaySettings.INACTIVE);
    if (ui.arrangeButton(0)) {
      ui.afterFrame(() -> overlay.activeSeat().arrange(true));
    }

    ui.heading("Black side bars");
    ui.dim(
        "If the game's picture is narrower than its window, as on an ultrawide screen, choose its shape.");
    for (String aspect : ASPECTS) {
      boolean current = Math.abs(OverlaySettings.ratio(aspect) - settings.pictureAspect()) < 0.01;
      if (ImGui.radioButton(aspect.equals(NO_LIMIT) ? "Whole window" : aspect, current)) {
        form.choose(OverlaySettings.ASPECT, aspect);
      }
      ImGui.sameLine(0, ui.px(18));
    }
    ImGui.newLine();

    ui.heading("Keys");
    form.keys(OverlaySettings.SETTINGS_KEYS);
    form.keys(OverlaySettings.ARRANGE_KEYS);

    ui.heading("Size of this window");
    drawSizes(ui, form, settings);

    ui.heading("Close");
    if (ImGui.button("Close the overlay")) {
      overlay.stop();
    }
    ui.dim("If you are logged in through the relay, it stays up until you log out.");
    outcome.draw(ui);
  }

  private static void drawSizes(Ui ui, Form form, OverlaySettings settings) {
    for (int percent : SIZES) {
      String label = percent == 0 ? "Automatic" : percent + "%";
      if (ImGui.radioButton(label, percent == Math.round(settings.settingsZoom() * 100))) {
        form.choose(OverlaySettings.ZOOM, percent == 0 ? Option.AUTO : label);
      }
      ImGui.sameLine(0, ui.px(14));
    }
    ImGui.newLine();
  }
}
