package dev.visor.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileKindTest {
  @TempDir Path folder;

  private Optional<FileKind> kindOf(String text) throws IOException {
    return FileKind.of(Files.writeString(folder.resolve("a.xml"), text));
  }

  @Test
  void rulesAreKnownByTheirRootAlone() throws IOException {
    assertThat(kindOf("<!-- ours --><Rules/>")).contains(FileKind.RULES);
    assertThat(kindOf("<rules name='x'><targetBar>no</targetBar></rules>"))
        .contains(FileKind.RULES);
    assertThat(kindOf("<profiles><a><options><rules>display-only</rules></options></a></profiles>"))
        .isEmpty();
    assertThat(kindOf("<!-- <rules> --><layout><partyList/></layout>")).contains(FileKind.LAYOUT);
  }
}
