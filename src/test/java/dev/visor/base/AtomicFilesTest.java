package dev.visor.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void savesThroughALinkAndKeepsPermissions() throws IOException {
    Path real = Files.writeString(folder.resolve("real.xml"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.xml"), real);

    AtomicFiles.write(link, new byte[] {'n'});

    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-rw----");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aSecretIsForItsOwnerAloneEvenOverAnOpenFile() throws IOException {
    Path file = Files.writeString(folder.resolve("token"), "old");
    AtomicFiles.writePrivate(file, new byte[] {'s'});
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }
}
