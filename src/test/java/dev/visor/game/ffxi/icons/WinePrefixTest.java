package dev.visor.game.ffxi.icons;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WinePrefixTest {
  private static final String REGISTRY =
      """
      WINE REGISTRY Version 2

      [Software\\\\Other\\\\InstallFolder] 1700000000
      "0001"="C:\\\\Other"

      [Software\\\\Wow6432Node\\\\PlayOnlineEU\\\\InstallFolder] 1700000000
      #time=1da17ee2b0a6c00
      "0001"="D:\\\\Jeux vid\\x00e9o\\\\FFXI\\\\"
      "1000"="C:\\\\Other"
      """;

  @TempDir Path folder;

  private Path prefix(String name) throws IOException {
    Path root = Files.createDirectories(folder.resolve(name));
    Files.createDirectories(root.resolve("drive_c/Other"));
    Files.writeString(root.resolve("system.reg"), REGISTRY);
    return root;
  }

  @Test
  void followsTheRegistryToAnotherDrive() throws IOException {
    Path root = prefix("wine");
    Path game = Files.createDirectories(folder.resolve("disk/jeux vidéo/ffxi"));
    Files.createSymbolicLink(
        Files.createDirectory(root.resolve("dosdevices")).resolve("d:"), folder.resolve("disk"));

    assertThat(new WinePrefix(root).gameFolders())
        .map(Path::toRealPath)
        .containsExactly(game.toRealPath());
  }

  @Test
  void theChosenPrefixComesFirstAndOtherFoldersAreLeftOut() throws IOException {
    Path lutris = prefix("Games/final-fantasy-xi-online");
    Path plain = prefix(".wine");
    Path chosen = prefix("mine");
    Files.createDirectories(folder.resolve("Games/native"));

    assertThat(WinePrefix.usual(chosen.toString(), folder))
        .map(WinePrefix::root)
        .containsExactly(chosen, plain, lutris);
  }

  @Test
  void aDamagedRegistryYieldsOnlyFoldersThatExist() throws IOException {
    Path root = prefix("wine");
    Files.createDirectories(root.resolve("dosdevices/d:/Jeux vidéo/FFXI"));
    Random random = new Random(9);
    byte[] damage = "\\\"x0[]\n:\0\u007f".getBytes(UTF_8);
    for (int round = 0; round < 500; round++) {
      byte[] registry = REGISTRY.getBytes(UTF_8);
      for (int i = 0; i < 4; i++) {
        registry[random.nextInt(registry.length)] = damage[random.nextInt(damage.length)];
      }
      Files.write(root.resolve("system.reg"), registry);

      assertThat(new WinePrefix(root).gameFolders()).allMatch(Files::exists);
    }
  }
}
