package dev.visor.firstrun;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.game.ffxi.ashita.Ashita;
import dev.visor.game.ffxi.bridge.FfxiAddonHosts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserFoldersTest {
  @Test
  void findsWindowerInAWinePrefixBeforeAshita(@TempDir Path user) throws IOException {
    Files.createDirectories(user.resolve("Downloads/Windower-empty"));
    Files.createDirectories(user.resolve("Ashita v4/addons"));
    Path windower = user.resolve("Games/ffxi/drive_c/Program Files (x86)/WINDOWER4");
    Files.createDirectories(windower.resolve("Addons"));
    assertThat(UserFolders.addonHost(UserFolders.roots(user), new FfxiAddonHosts().names()))
        .contains(windower);
  }

  @Test
  void readsPathsAsPeoplePasteThem() {
    assertThat(UserFolders.parse(" \"/a b/c\" ")).isEqualTo(Path.of("/a b/c"));
    assertThat(UserFolders.parse("~/x")).isEqualTo(UserFolders.user().resolve("x"));
  }

  @Test
  void aWindowsLoaderRunsInItsOwnPrefixWithAConsole() {
    ProcessBuilder launcher =
        LoaderLauncher.onLinux(
            Path.of("/p/drive_c/a b/xiloader.EXE"), List.of("--server", "127.0.0.1"));
    assertThat(launcher.command())
        .containsExactly("wineconsole", "/p/drive_c/a b/xiloader.EXE", "--server", "127.0.0.1");
    assertThat(launcher.environment().get("WINEPREFIX")).isEqualTo("/p");
  }

  @Test
  void findsAshitaInsideAServersLauncher(@TempDir Path drive) throws IOException {
    Path game = Files.createDirectories(drive.resolve("Games/HorizonXI/Game"));
    assertThat(UserFolders.launcher(List.of(drive), new Ashita())).isEmpty();
    Files.createFile(game.resolve("Ashita-cli.exe"));
    assertThat(UserFolders.launcher(List.of(drive), new Ashita())).contains(game);
  }
}
