package dev.visor.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogFileTest {
  @TempDir Path folder;

  @Test
  void keepsTheNewestLinesInAFewFiles() throws IOException {
    LogFile log = new LogFile(folder.resolve("logs/relay.log"));
    for (int i = 0; i < 6; i++) {
      log.append(new Log.Entry(0, Log.Level.INFO, i + "x".repeat(LogFile.MAX_BYTES)));
    }
    assertThat(folder.resolve("logs").toFile().list())
        .containsExactlyInAnyOrder("relay.log", "relay.log.1", "relay.log.2", "relay.log.3");
    assertThat(Files.readString(folder.resolve("logs/relay.log")))
        .startsWith("1970-01-01T00:00:00Z INFO 5x");
    assertThat(Files.readString(folder.resolve("logs/relay.log.3")))
        .startsWith("1970-01-01T00:00:00Z INFO 2x");
  }

  @Test
  void anUnwritableFolderIsNoFailure() throws IOException {
    Files.writeString(folder.resolve("logs"), "a file");
    assertThat(
            new LogFile(folder.resolve("logs/relay.log"))
                .append(new Log.Entry(0, Log.Level.INFO, "x")))
        .isFalse();
  }
}
