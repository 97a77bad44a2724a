package dev.visor.game.ffxi.icons;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Finding;
import dev.visor.base.Home;
import dev.visor.base.Installation;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.scene.EffectArt;
import dev.visor.scene.ImageSource;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FfxiEffectArtTest {
  private static final int HASTE = 33;

  @TempDir Path folder;

  private FfxiEffectArt art(Path... installations) {
    return new FfxiEffectArt(new Home(folder), () -> List.of(installations));
  }

  private void setting(byte[] content) throws IOException {
    Files.write(
        Files.createDirectories(folder.resolve("ffxi")).resolve("game-folder.txt"), content);
  }

  private static int blueOfHaste(EffectArt art) {
    return ((ImageSource.Pixels) art.icon(HASTE)).argb()[0] & 0xFF;
  }

  @Test
  void findsTheUsualFileInAnyLetterCaseAndReadsItOnce() throws IOException {
    Path file = folder.resolve("game/rom/119/57.dat");
    IconFiles.write(file, HASTE, 5);
    FfxiEffectArt art = art(folder.resolve("uninstalled"), folder.resolve("game"));

    assertThat(blueOfHaste(art)).isEqualTo(5);
    assertThat(List.of(-1, 0, HASTE + 1, Integer.MAX_VALUE)).allMatch(id -> art.icon(id) == null);
    ImageSource first = art.icon(HASTE);
    Files.delete(file);
    assertThat(art.icon(HASTE)).isSameAs(first);
  }

  @Test
  void theFileTableWinsUnlessItIsCutShort() throws IOException {
    Path game = folder.resolve("game");
    IconFiles.write(game.resolve("ROM/119/57.DAT"), HASTE, 5);
    IconFiles.write(game.resolve("ROM/300/7.DAT"), HASTE, 9);
    byte[] roms = new byte[100];
    roms[87] = 1;
    byte[] places = new byte[200];
    // 300 * 128 + 7 = 0x9607, which a signed short would get wrong.
    places[174] = 0x07;
    places[175] = (byte) 0x96;
    Files.write(game.resolve("VTABLE.DAT"), roms);
    Files.write(game.resolve("ftable.dat"), places);
    assertThat(blueOfHaste(art(game))).isEqualTo(9);

    Files.write(game.resolve("ftable.dat"), new byte[175]);
    assertThat(blueOfHaste(art(game))).isEqualTo(5);
  }

  @Test
  void theSettingWinsHoweverItWasSaved() throws IOException {
    Path chosen = folder.resolve("FINAL FANTASY XI");
    IconFiles.write(chosen.resolve("ROM/119/57.DAT"), HASTE, 7);
    IconFiles.write(folder.resolve("other/ROM/119/57.DAT"), HASTE, 5);

    for (byte[] content :
        List.of(
            (chosen + "\n").getBytes(UTF_8),
            ("\uFEFF# my game\r\n\r\n \"" + chosen + "\" \r\n").getBytes(UTF_8),
            chosen.toString().getBytes(UTF_16))) {
      setting(content);
      assertThat(blueOfHaste(art(folder.resolve("other")))).isEqualTo(7);
    }
  }

  @Test
  void theSettingMayNameAWinePrefix() throws IOException {
    Path prefix = folder.resolve("prefix");
    String game = "drive_c/Program Files (x86)/PlayOnline/SquareEnix/FINAL FANTASY XI";
    IconFiles.write(prefix.resolve(game + "/ROM/119/57.DAT"), HASTE, 3);
    Files.writeString(prefix.resolve("system.reg"), "WINE REGISTRY Version 2\n");
    setting(prefix.toString().getBytes(UTF_8));

    assertThat(blueOfHaste(art())).isEqualTo(3);
  }

  @Test
  void aWrongSettingIsExplained() throws IOException {
    assertThat(art().diagnose().verdict()).isEqualTo(Finding.Verdict.OK);
    setting("nowhere".getBytes(UTF_8));

    assertThat(art().icon(HASTE)).isNull();
    assertThat(art().diagnose().verdict()).isEqualTo(Finding.Verdict.WARNING);
    assertThat(art().diagnose().detail()).contains("game-folder.txt", "nowhere", "ROM");
  }

  @Test
  void everyEmblemIsOfAKnownEffectAndInTheFont() throws Exception {
    Font symbols =
        Font.createFont(
            Font.TRUETYPE_FONT, Installation.fonts().resolve("fa-solid-900.ttf").toFile());
    FfxiCatalog catalog = new FfxiCatalog();

    assertThat(Emblems.read())
        .hasSizeGreaterThan(150)
        .allSatisfy(
            (id, emblem) -> {
              assertThat(catalog.effect(id)).isNotNull();
              assertThat(symbols.canDisplayUpTo(emblem.symbol())).isEqualTo(-1);
            });
  }
}
