package dev.visor.game.ffxi.names;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The jobs of trusts, which retail servers do not send. */
public final class Trusts {
  /** Job ids. The sub job is 0 if there is none. */
  public record Jobs(int main, int sub) {}

  private record Entry(String name, @Nullable Integer model, Jobs jobs) {}

  private static final List<Entry> ALL = Table.rows("trusts").stream().map(Trusts::read).toList();

  private Trusts() {}

  /** Some trusts share a name, and only the model tells them apart. Null if that does not. */
  public static @Nullable Jobs jobsOf(String name, @Nullable Integer model) {
    String joined = name.replace(" ", "").replace("_", "");
    List<Entry> namesakes =
        ALL.stream().filter(entry -> entry.name().equalsIgnoreCase(joined)).toList();
    for (Entry entry : namesakes) {
      if (entry.model() == null || entry.model().equals(model)) {
        return entry.jobs();
      }
    }
    List<Jobs> candidates = namesakes.stream().map(Entry::jobs).distinct().toList();
    return candidates.size() == 1 ? candidates.get(0) : null;
  }

  private static Entry read(Table.Row row) {
    return new Entry(
        row.text("name"),
        row.text("model").equals("-") ? null : row.number("model"),
        new Jobs(FfxiCatalog.jobId(row.text("job")), FfxiCatalog.jobId(row.text("sub_job"))));
  }
}
