package dev.visor.game.wow.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads this package's resources: tab-separated text whose first line names the columns. */
final class Table {
  private Table() {}

  static List<List<String>> rows(String name) {
    InputStream resource = requireNonNull(Table.class.getResourceAsStream(name + ".tsv"), name);
    try (BufferedReader text = new BufferedReader(new InputStreamReader(resource, UTF_8))) {
      return text.lines().skip(1).map(line -> List.of(line.split("\t", -1))).toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
