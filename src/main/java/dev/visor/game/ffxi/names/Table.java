package dev.visor.game.ffxi.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Reads this package's resources: tab-separated text whose first line names the columns. */
final class Table {
  static final class Row {
    private final List<String> columns;
    private final String[] cells;

    private Row(List<String> columns, String line) {
      this.columns = columns;
      this.cells = line.split("\t", -1);
    }

    String text(String column) {
      return cells[columns.indexOf(column)];
    }

    int number(String column) {
      return Integer.decode(text(column));
    }

    int id() {
      return number("id");
    }
  }

  private Table() {}

  static List<Row> rows(String name) {
    InputStream resource = Table.class.getResourceAsStream(name + ".tsv");
    Objects.requireNonNull(resource, name);
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(resource, UTF_8))) {
      List<String> columns = List.of(lines.readLine().split("\t", -1));
      return lines.lines().map(line -> new Row(columns, line)).toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** In the table's order. */
  static <T> Map<Integer, T> byId(String name, Function<Row, T> read) {
    Map<Integer, T> entries = new LinkedHashMap<>();
    rows(name).forEach(row -> entries.put(row.id(), read.apply(row)));
    return Collections.unmodifiableMap(entries);
  }
}
