package dev.visor.base;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

  @Test
  void aKillInTheMiddleOfASaveLeavesTheOldFileAndALaterSaveTidiesUp() throws IOException {
    Path file = Files.writeString(folder.resolve("settings.xml"), "old");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    try (Child saver =
        new Child(
            Map.of(),
            List.of(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                HalfASave.class.getName(),
                file.toString()))) {
      saver.await("half written");
      saver.kill();
      saver.exitStatus();
    }
    assertThat(file).hasContent("old");

    // A young draft may be another process's, still being written.
    AtomicFiles.write(file, new byte[] {'a'});
    assertThat(folder.toFile().list()).hasSize(2);
    Stream.of(folder.toFile().listFiles()).forEach(each -> each.setLastModified(0));
    AtomicFiles.write(file, new byte[] {'b'});
    assertThat(file).hasContent("b");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  static final class HalfASave {
    public static void main(String[] arguments) throws IOException {
      AtomicFiles.write(
          Path.of(arguments[0]),
          out -> {
            out.write(new byte[100_000]);
            out.flush();
            System.out.println("half written");
            out.write(System.in.readAllBytes());
          });
    }
  }
}
