package dev.visor.game.ffxi.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Shared;
import dev.visor.base.Finding;
import dev.visor.base.Home;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompressionTableTest {
  @Test
  void aMissingOrDamagedTableNamesTheCure(@TempDir Path folder) throws IOException {
    Home home = new Home(folder);
    String place = CompressionTable.path(home).toString();
    assertThatThrownBy(() -> CompressionTable.load(home))
        .hasMessageContainingAll("is missing", "Save ", place);

    Files.createDirectories(CompressionTable.path(home).getParent());
    Files.writeString(CompressionTable.path(home), "<html>");
    assertThatThrownBy(() -> CompressionTable.load(home))
        .hasMessageContainingAll("is damaged", place);

    Files.write(CompressionTable.path(home), PrefixCode.generated().table());
    assertThat(CompressionTable.diagnose(home).verdict()).isEqualTo(Finding.Verdict.WARNING);
  }

  @Test
  void aDownloadIsSavedOnlyIfItIsTheGamesTable(@TempDir Path folder) throws IOException {
    Home home = new Home(folder.resolve("home"));
    URI other = Files.write(folder.resolve("other"), PrefixCode.generated().table()).toUri();
    assertThatThrownBy(() -> CompressionTable.download(home, other))
        .hasMessageContaining("SHA-256 differs");
    assertThat(CompressionTable.isMissing(home)).isTrue();

    CompressionTable.download(home, Shared.path("ffxi/tables/compress.dat").toUri());
    assertThat(CompressionTable.diagnose(home).verdict()).isEqualTo(Finding.Verdict.OK);
  }
}
