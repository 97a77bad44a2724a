package dev.visor.game.wow.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads this package's resources: tab-separated text whose first line names the columns. */
final class Table {
  private Table() {}

  static List<List<String>> rows(String name) {
    return text(name + ".tsv").lines().skip(1).map(line -> List.of(line.split("\t", -1))).toList();
  }

  static String text(String file) {
    try (InputStream in = requireNonNull(Table.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
