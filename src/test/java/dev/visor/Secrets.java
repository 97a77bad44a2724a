package dev.visor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for secrets in what Visor wrote: as they are, as UTF-16, in hex and in Base64. */
public final class Secrets {
  /** Half of a key gives too much away, and is still too long to occur by chance. */
  private static final int TELLING_BYTES = 8;

  private final Map<String, String> namesByForm = new HashMap<>();

  public Secrets add(String name, byte[] secret) {
    for (int from : new int[] {0, secret.length - TELLING_BYTES}) {
      byte[] part = Arrays.copyOfRange(secret, from, from + TELLING_BYTES);
      if (IntStream.range(0, part.length).filter(i -> part[i] == 0).count() < 2) {
        String plain = new String(part, ISO_8859_1);
        List.of(
                plain,
                new String(plain.getBytes(UTF_16LE), ISO_8859_1),
                HexFormat.of().formatHex(part),
                HexFormat.of().withUpperCase().formatHex(part),
                HexFormat.ofDelimiter(" ").formatHex(part),
                HexFormat.ofDelimiter(" ").withUpperCase().formatHex(part),
                Base64.getEncoder().encodeToString(Arrays.copyOf(part, 6)))
            .forEach(form -> namesByForm.put(form, name));
      }
    }
    return this;
  }

  public Secrets addDigest(String name, byte[] source) {
    try {
      return add(name, MessageDigest.getInstance("MD5").digest(source));
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** The names of those that occur. */
  public List<String> foundIn(String text) {
    return namesByForm.keySet().stream()
        .filter(text::contains)
        .map(namesByForm::get)
        .distinct()
        .toList();
  }

  /** Such as "logs/relay.log: a key". */
  public List<String> foundUnder(Path folder) throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        foundIn(Files.readString(file, ISO_8859_1))
            .forEach(name -> found.add(folder.relativize(file) + ": " + name));
      }
    }
    return found;
  }
}
