package dev.visor.cli;

import dev.visor.filter.Filter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose packets, as the inspector's two boxes do. */
final class FilterOptions {
  @Option(
      names = {"-f", "--filter"},
      paramLabel = "FILTER",
      description =
          "Only packets that match, such as 'in 0x0DF hp<500'. Terms: in, out, an opcode, part of a name, FIELD=VALUE (also != < <= > >= ~), size, time, frame, client, text:WORD, hex:BYTES, or, not, ( ).")
  private List<String> filters = List.of();

  @Option(
      names = "--search",
      paramLabel = "TEXT",
      description = "Only packets with this in their name, values or bytes.")
  private @Nullable String search;

  Filter filter() {
    List<Filter> all = new ArrayList<>(filters.stream().map(Filter::parse).toList());
    if (search != null) {
      all.add(Filter.search(search));
    }
    return all.stream()
        .reduce((first, second) -> row -> first.matches(row) && second.matches(row))
        .orElse(Filter.ALL);
  }
}
