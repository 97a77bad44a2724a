package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import dev.visor.Await;
import dev.visor.Hand;
import dev.visor.Panels;
import dev.visor.StandInGame;
import dev.visor.TestDisplay;
import dev.visor.VisorCli;
import dev.visor.Wine;
import dev.visor.base.Installation;
import dev.visor.config.TextFile;
import dev.visor.game.ffxi.demo.LongPlay;
import dev.visor.input.Click;
import dev.visor.scene.PixelRect;
import dev.visor.ui.Theme;
import dev.visor.ui.WindowUser;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A Windows player's first minute, under Wine, where only Visor lacks an administrator's rights.
 */
class WindowsStartTest {
  private static final PixelRect AREA = new PixelRect(40, 60, 1280, 720);
  private static final String START = "Start Visor";

  /** The ports are below those that the system hands out to other tests. */
  private static final String REST =
      " --authport 24231 --dataport 24230 --viewport 24001 --pass s3cret";

  @TempDir Path folder;

  private static Optional<PixelRect> warning(VisorCli visor) {
    return Panels.of(visor).all().stream()
        .filter(panel -> panel.get("texts").toString().contains("Restart as administrator"))
        .findFirst()
        .map(Panels::area);
  }

  private static long nextOverlay(VisorCli visor, long last) {
    Await.until(
        "another overlay",
        () -> {
          JsonElement now = visor.status().get("overlay_pid");
          return !now.isJsonNull() && now.getAsLong() != last;
        });
    return visor.pidOf("overlay");
  }

  /** Wine opens a window for the tray's icon, which takes the focus. */
  private static void awaitParty(VisorCli visor, StandInGame game) {
    Await.until(
        "the party",
        () -> {
          game.focus();
          return Panels.of(visor).panel("party").isPresent();
        });
  }

  @Test
  void theWarningRestartsTheOverlayAsAdministratorAndTheRelayGoesOn() throws IOException {
    Path profiles =
        Files.writeString(
            folder.resolve("profiles.xml"),
            "<settings><global><profiles><profile1><name>Mine</name></profile1></profiles></global></settings>");
    try (TestDisplay display = TestDisplay.managed();
        Wine wine = new Wine(display);
        Hand hand = new Hand(display);
        VisorCli visor =
            new VisorCli(fromProfile("Mine", wine.launcherAsPlainUser(folder)), folder)
                .withTable()
                .on(display);
        LongPlay play = new LongPlay()) {
      StandInGame game = wine.openGame("Vana'diel", AREA);
      play.start(visor, "--window", "Vana'diel");
      play.logIn();
      play.awaitSameParties(visor);
      awaitParty(visor, game);
      long relay = visor.pidOf("relay");
      long overlay = visor.pidOf("overlay");

      PixelRect banner = warning(visor).orElseThrow();
      hand.moveTo(
              AREA.x() + banner.x() + banner.width() - 90,
              AREA.y() + banner.y() + banner.height() / 2)
          .rest(300)
          .click(Click.Button.LEFT);
      overlay = nextOverlay(visor, overlay);
      play.awaitSameParties(visor);
      awaitParty(visor, game);
      assertThat(warning(visor)).isEmpty();
      assertThat(visor.pidOf("relay")).isEqualTo(relay);
      assertThat(profiles).content().contains("<administrator>true<");
      visor.ctl("xp", "target", "Brannoch");
      game.await("line /ta Brannoch");

      wine.start(Map.of(), List.of("taskkill", "/f", "/pid", Long.toString(overlay))).finish();
      nextOverlay(visor, overlay);
      awaitParty(visor, game);
      assertThat(warning(visor)).isEmpty();

      wine.start(Map.of(), List.of("taskkill", "/f", "/pid", Long.toString(relay))).finish();
      Await.until("a new relay", () -> visor.status().get("relay_restarts").getAsInt() == 1);
      play.playUntil(World.Phase.ZONING);
      play.awaitSameParties(visor);
      assertThat(visor.status().get("administrator").getAsBoolean()).isTrue();
    }
  }

  private static List<String> fromProfile(String name, List<String> launcher) {
    return Stream.concat(Stream.of("env", "VISOR_PROFILE=" + name), launcher.stream()).toList();
  }

  @Test
  void theStartWindowStartsAshitaWithACopyOfItsBootProfile() throws IOException {
    Path ashita = folder.resolve("My server/Game");
    Wine.installAshita(ashita);
    String original =
        "[ashita.boot]\r\nfile = loader.exe\r\ncommand = --server 127.84.0.1" + REST + "\r\n";
    Path boot = Files.writeString(ashita.resolve("config/boot/mine.ini"), original);
    Path home = folder.resolve("home");
    try (TestDisplay display = TestDisplay.managed();
        Wine wine = new Wine(display);
        VisorCli visor =
            new VisorCli(wine.launcherAsPlainUser(home), home).withTable().on(display)) {
      visor.start();
      try (WindowUser user = new WindowUser(display, START)) {
        user.click(300, 187).type(Wine.path(ashita.getParent()));
        Await.until(
            "the advice",
            () -> user.click(580, 680).shows(Theme.WARNING) && !user.shows(Theme.DANGER));
        user.click(580, 632);
        Await.until("Ashita", () -> Files.exists(ashita.resolve("launched.txt")));
      }
      assertThat(ashita.resolve("launched.txt"))
          .content()
          .startsWith("administrator")
          .contains("command = --server 127.0.0.1" + REST);
      assertThat(boot).content().isEqualTo(original);
      assertThat(visor.status().get("source").getAsString()).isEqualTo("relay to 127.84.0.1");
      assertThat(visor.status().get("administrator").getAsBoolean()).isTrue();
      assertThat(home.resolve("profiles.xml"))
          .content()
          .contains("mine.ini", "<administrator>true<");
      try (Stream<Path> files = Files.walk(home)) {
        assertThat(files.filter(Files::isRegularFile))
            .noneMatch(file -> TextFile.read(file).text().contains("s3cret"));
      }
    }
  }

  @Test
  void theWindowsOpenFromAPathWithLettersOutsideAscii() throws IOException {
    Path root = Files.createDirectory(folder.resolve("Zoë"));
    Files.createSymbolicLink(root.resolve("assets"), Path.of("assets").toAbsolutePath());
    Files.createSymbolicLink(root.resolve("fonts"), Installation.fonts());
    try (TestDisplay display = TestDisplay.managed();
        Wine wine = new Wine(display);
        VisorCli visor =
            new VisorCli(wine.launcherFrom(root, root.resolve("André")), folder).on(display)) {
      visor.start();
      try (WindowUser user = new WindowUser(display, START)) {
        user.awaitColor(Theme.TEXT);
      }
    }
  }
}
