package dev.visor.game.ffxi.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Await;
import dev.visor.VisorCli;
import dev.visor.base.Home;
import dev.visor.game.ffxi.Checkpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code visor bridge install} and {@code visor run --bridge}. */
class BridgeCommandsTest {
  @TempDir Path folder;

  private Home home() {
    return new Home(folder.resolve("home"));
  }

  @Test
  void installsIntoTheHostThatItFinds() throws IOException {
    Path addons = Files.createDirectories(folder.resolve("Windower 4/Addons"));
    Files.createFile(addons.resolveSibling("WINDOWER.EXE"));
    try (VisorCli visor = new VisorCli(home().root())) {
      assertThat(visor.run("bridge", "install", addons.getParent()))
          .contains("//lua load visor", "nobody's list", "HorizonXI", "Square Enix", "out of date");
    }
    BridgeInstaller.install(addons, null, home());
    assertThat(addons.resolve("visor/visor.lua"))
        .hasSameBinaryContentAs(Path.of("native/bridge/windower/visor.lua"));

    Path ashita = Files.createDirectories(folder.resolve("ashita"));
    Files.createFile(ashita.resolve("Ashita-cli.exe"));
    BridgeInstaller.install(ashita, null, home());
    assertThat(ashita.resolve("addons/visor/visor.lua"))
        .hasSameBinaryContentAs(Path.of("native/bridge/ashita/visor.lua"));
  }

  @Test
  void leavesOtherFoldersAndAddonsAlone() throws IOException {
    assertThatThrownBy(() -> BridgeInstaller.install(folder, null, home()))
        .hasMessageContaining("--host");
    assertThatThrownBy(() -> BridgeInstaller.install(folder.resolve("no"), Host.ASHITA, home()))
        .hasMessageContaining("is not a folder");
    assertThat(folder).isEmptyDirectory();

    Path other = Files.createDirectories(folder.resolve("addons/Visor")).resolve("Visor.lua");
    Files.writeString(other, "-- hides helmets");
    assertThatThrownBy(() -> BridgeInstaller.install(folder, Host.WINDOWER, home()))
        .hasMessageContaining("another addon");
    assertThat(other).hasContent("-- hides helmets");
  }

  @Test
  void runShowsTheAllianceAlsoAfterTheOverlayRestarts() throws IOException {
    Checkpoint checkpoint = Checkpoint.of("alliance").get(3);
    try (VisorCli visor = new VisorCli(home().root());
        HostedGame game = new HostedGame(Host.WINDOWER, folder, home())) {
      game.order("game.load()");
      game.play("alliance", 1, checkpoint.frame());
      game.remember(checkpoint);
      game.run("");
      visor.start("run", "--game", "ffxi", "--bridge", "--headless");
      awaitState(visor, checkpoint);
      String overlay = visor.status().get("overlay_pid").toString();
      visor.ctl("restart");
      Await.until("a restart", () -> !visor.status().get("overlay_pid").toString().equals(overlay));
      awaitState(visor, checkpoint);
    }
  }

  private static void awaitState(VisorCli visor, Checkpoint checkpoint) {
    Await.until(
        () -> "no differences: " + checkpoint.differences(visor.state()),
        () -> checkpoint.differences(visor.state()).isEmpty());
  }

  @Test
  void refusesAshitaV3ByName() throws IOException {
    Path profile =
        Files.createDirectories(folder.resolve("Ashita/config/boot")).resolve("Eden.xml");
    Files.writeString(profile, "<settings/>");
    for (Host host : new Host[] {null, Host.ASHITA}) {
      assertThatThrownBy(() -> BridgeInstaller.install(folder.resolve("Ashita"), host, home()))
          .hasMessageContaining("is Ashita v3");
    }
    Files.delete(profile);
    Files.createFile(folder.resolve("Ashita/ashita.exe"));
    assertThatThrownBy(() -> BridgeInstaller.install(folder.resolve("Ashita"), null, home()))
        .hasMessageContaining("is Ashita v3");
    assertThat(folder.resolve("Ashita/addons")).doesNotExist();
  }
}
