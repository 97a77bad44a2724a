package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Await;
import dev.visor.Hand;
import dev.visor.Panels;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.base.Home;
import dev.visor.config.Pair;
import dev.visor.config.TextFile;
import dev.visor.scene.PixelRect;
import dev.visor.ui.SettingsWindow;
import dev.visor.ui.WindowUser;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.PartySettingsStore;
import dev.visor.widget.party.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoArrangingTest {
  @TempDir Path home;

  private static boolean isShown(TestDisplay display) {
    return display.run("xwininfo", "-name", SettingsWindow.TITLE).stream()
        .anyMatch(line -> line.contains("IsViewable"));
  }

  private static Optional<PixelRect> offer(VisorCli visor) {
    return Panels.of(visor).all().stream()
        .filter(panel -> panel.get("texts").toString().contains("Keep for everyone"))
        .findFirst()
        .map(Panels::area);
  }

  private static void drag(Hand hand, JsonObject game, PixelRect part) {
    int x = game.get("x").getAsInt() + part.x() + 60;
    int y = game.get("y").getAsInt() + part.y() + 30;
    hand.moveTo(x, y)
        .rest(100)
        .button(true)
        .rest(100)
        .moveTo(x + 80, y - 40)
        .rest(100)
        .button(false);
  }

  @Test
  void theSettingsStepAsideAndWhatIsArrangedCanBeKept() throws IOException {
    Path lists = Files.createDirectories(home.resolve("xivparty/data")).resolve("settings.xml");
    Files.writeString(
        lists,
        "<settings><global></global><ann><party><pos>0.5,0.5</pos></party><hideSolo>true</hideSolo></ann></settings>");
    try (TestDisplay display = TestDisplay.composited();
        Hand hand = new Hand(display);
        VisorCli visor = new VisorCli(home).on(display)) {
      visor.start("demo");
      Await.until("the party", () -> Panels.of(visor).rows().containsKey("Aurelie"));
      assertThat(visor.status().get("players").getAsInt()).isOne();
      assertThat(offer(visor)).isEmpty();
      hand.down("LeftCtrl").down("LeftShift").tap("M").releaseAll();
      Await.until(
          "the key to begin arranging", () -> Panels.of(visor).texts("party").contains("Party"));
      hand.tap("Escape");
      Await.until("Esc to end it", () -> Panels.of(visor).panel("arrange").isEmpty());

      visor.ctl("settings", "general");
      try (WindowUser user = new WindowUser(display, SettingsWindow.TITLE)) {
        user.click(270, 180);
        Await.until("the settings to step aside", () -> !isShown(display));
        JsonObject game =
            JsonParser.parseString(visor.ctl("windows")).getAsJsonArray().get(0).getAsJsonObject();
        for (String panel : List.of("party", "palette")) {
          Await.until(panel, () -> Panels.of(visor).panel(panel).isPresent());
          drag(hand, game, Panels.area(Panels.of(visor).panel(panel).orElseThrow()));
        }
        Await.until(
            "the palette's place",
            () ->
                TextFile.read(home.resolve("demo/supermacro/data/settings.xml"))
                    .text()
                    .matches("(?s).*<posX>\\d.*"));
        Await.until("the offer", () -> offer(visor).isPresent());
        PixelRect offer = offer(visor).orElseThrow();
        hand.click(
            game.get("x").getAsInt() + offer.x() + offer.width() - 90,
            game.get("y").getAsInt() + offer.y() + offer.height() / 2);
        Await.until("it to be taken", () -> offer(visor).isEmpty());

        visor.ctl("arrange", "off");
        Await.until("the settings to come back", () -> isShown(display));
        user.click(625, 478);
        Await.until(
            "a larger window",
            () -> display.run("xwininfo", "-name", SettingsWindow.TITLE).contains("  Width: 1560"));
      }
      PartySettings anns = new PartySettingsStore(new Home(home)).settings("Ann", null);
      Pair usual = PartyPanel.PARTY.position().fallback();
      assertThat(anns.get(PartyPanel.PARTY.position()).x())
          .isBetween(usual.x() + 0.04, usual.x() + 0.06);
      assertThat(anns.get(Settings.HIDE_SOLO)).isTrue();
      assertThat(home.resolve("supermacro/data/settings.xml"))
          .content()
          .containsPattern("<posX>\\d")
          .contains("<typing>paced");
      assertThat(home.resolve("settings.xml")).content().contains("<settingsSize>150%");
      assertThat(visor.run("check", "--strict")).endsWith("all is well.");
    }
  }
}
