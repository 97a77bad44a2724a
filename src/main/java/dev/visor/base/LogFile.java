package dev.visor.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A log that rotates: {@code relay.log}, then {@code relay.log.1} to {@code relay.log.3}. */
public final class LogFile {
  static final int MAX_BYTES = 1 << 20;
  static final int OLD_FILES = 3;

  private final Path file;

  public LogFile(Path file) {
    this.file = file.toAbsolutePath();
  }

  /** Returns false if the line could not be written; there is nowhere left to say so. */
  public boolean append(Log.Entry entry) {
    String line =
        Micros.toInstant(entry.time())
            + " "
            + entry.level()
            + " "
            + entry.text()
            + System.lineSeparator();
    try {
      if (!Files.exists(file)) {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
      } else if (Files.size(file) >= MAX_BYTES) {
        rotate();
      }
      Files.write(file, line.getBytes(UTF_8), CREATE, APPEND);
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }

  private void rotate() throws IOException {
    for (int age = OLD_FILES - 1; age >= 0; age--) {
      if (Files.exists(aged(age))) {
        Files.move(aged(age), aged(age + 1), REPLACE_EXISTING);
      }
    }
  }

  private Path aged(int age) {
    return age == 0 ? file : file.resolveSibling(file.getFileName() + "." + age);
  }
}
