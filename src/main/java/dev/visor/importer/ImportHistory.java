package dev.visor.importer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What earlier imports brought, so that a repeat can tell which side has changed a file since. */
final class ImportHistory {
  private static final String NAME = ".imported";
  private static final String HEADER = "visor-import 1";

  private final Path file;
  private final Map<String, String> digests = new TreeMap<>();

  /** One that is damaged or of another version counts as empty, which loses no file. */
  ImportHistory(Path folder) throws IOException {
    file = folder.resolve(NAME);
    List<String> lines =
        Files.isRegularFile(file)
            ? new String(Files.readAllBytes(file), UTF_8).lines().toList()
            : List.of();
    if (lines.indexOf(HEADER) == 0) {
      lines.stream()
          .skip(1)
          .map(line -> line.split(" ", 2))
          .filter(words -> words.length == 2)
          .forEach(words -> digests.put(words[1], words[0]));
    }
  }

  boolean knows(String key) {
    return digests.containsKey(key);
  }

  boolean brought(String key, byte[] content) {
    return digest(content).equals(digests.get(key));
  }

  void record(String key, byte[] content) {
    digests.put(key, digest(content));
  }

  void save() throws IOException {
    StringBuilder text = new StringBuilder(HEADER + "\n");
    digests.forEach((key, digest) -> text.append(digest).append(' ').append(key).append('\n'));
    AtomicFiles.write(file, text.toString().getBytes(UTF_8));
  }

  static String digest(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }
}
