package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import dev.visor.VisorCli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportAndCheckTest {
  @Test
  void aWarningPassesAndAnErrorFails(@TempDir Path folder) throws IOException {
    Path data = Files.createDirectories(folder.resolve("Windower 4/addons/XivParty/data"));
    Files.writeString(
        data.resolve("settings.xml"),
        "<settings><global><hideSolo>true</hideSolo><odd>1</odd></global></settings>");
    Path home = folder.resolve("home");
    try (VisorCli visor = new VisorCli(home)) {
      assertThat(visor.run("import", folder.resolve("Windower 4")))
          .contains("XivParty: 1 file copied");
      assertThat(visor.run("check")).contains("0 errors, 1 warning");

      Files.writeString(
          home.resolve("settings.xml"),
          "<settings><global>\n<pictureAspect>wide</pictureAspect></global></settings>");
      Child check = visor.start("check");
      assertThat(check.exitStatus()).isEqualTo(1);
      check.await("the fault", line -> line.contains("settings.xml:2: pictureAspect"));
    }
  }
}
