package dev.visor.overlay;

import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.input.Chord;
import dev.visor.ui.Page;
import dev.visor.ui.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import java.util.List;

/** The settings window's page for {@link OverlaySettings}. */
public final class GeneralPage implements Page {
  private static final String NO_LIMIT = "off";
  private static final List<String> ASPECTS = List.of(NO_LIMIT, "4:3", "16:10", "16:9", "21:9");

  private static final List<Integer> SIZES = List.of(0, 75, 100, 125, 150, 200, 250);

  private final Overlay overlay;
  private String refusal = "";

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
    ui.heading("Overlay");
    if (ImGui.checkbox("Hide everything, until Visor starts again", overlay.isHidden())) {
      overlay.hide(!overlay.isHidden());
    }
    if (ImGui.checkbox(
        "Keep showing while another program is in front", settings.showWhenInactive())) {
      save(OverlaySettings.SHOW_WHEN_INACTIVE, String.valueOf(!settings.showWhenInactive()));
    }
    ui.tooltip(
        "For a game on a second monitor. The overlay then also covers windows that lie over the game.");
    if (ImGui.button("Move and scale the panels")) {
      ui.afterFrame(() -> overlay.activeSeat().run(List.of("arrange")));
    }

    ui.heading("Black side bars");
    ui.dim(
        "If the game's picture is narrower than its window, as on an ultrawide screen, choose its shape.");
    for (String aspect : ASPECTS) {
      boolean current = Math.abs(OverlaySettings.ratio(aspect) - settings.pictureAspect()) < 0.01;
      if (ImGui.radioButton(aspect.equals(NO_LIMIT) ? "Whole window" : aspect, current)) {
        save(OverlaySettings.PICTURE_ASPECT, aspect);
      }
      ImGui.sameLine(0, ui.px(18));
    }
    ImGui.newLine();

    ui.heading("Keys that open this window");
    drawKey(ui, settings);

    ui.heading("Size of this window");
    drawSizes(ui, settings);

    ui.heading("Close");
    if (ImGui.button("Close the overlay")) {
      overlay.stop();
    }
    ui.dim("If you are logged in through the relay, it stays up until you log out.");
    if (!refusal.isEmpty()) {
      ui.error(refusal);
    }
  }

  private void drawSizes(Ui ui, OverlaySettings settings) {
    for (int percent : SIZES) {
      String label = percent == 0 ? "Automatic" : percent + "%";
      if (ImGui.radioButton(label, percent == Math.round(settings.settingsZoom() * 100))) {
        save(OverlaySettings.SETTINGS_SIZE, percent == 0 ? OverlaySettings.AUTOMATIC : label);
      }
      ImGui.sameLine(0, ui.px(14));
    }
    ImGui.newLine();
  }

  private void drawKey(Ui ui, OverlaySettings settings) {
    ImGui.setNextItemWidth(ui.px(220));
    ui.edits()
        .keys(
            "The key that opens this window",
            settings.settingsKey().toString(),
            text -> ui.fields().line("##key", "", text, ImGuiInputTextFlags.AutoSelectAll),
            this::saveKey);
  }

  private void saveKey(String typed) {
    if (Chord.parse(typed).isEmpty()) {
      throw new VisorException(
          Problem.quote(typed)
              + " names no keys. Write them like Ctrl+Shift+O."
              + Chord.advice(typed));
    }
    overlay.settings().set(OverlaySettings.SETTINGS_KEY, typed.strip());
  }

  private void save(String key, String value) {
    try {
      overlay.settings().set(key, value);
      refusal = "";
    } catch (VisorException failure) {
      refusal = String.valueOf(failure.getMessage());
    }
  }
}
