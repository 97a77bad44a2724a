package dev.visor;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Damaged copies of a good text, for properties of parsers. */
public final class Mutated {
  private static final String TROUBLE = "0F9x-.,;|<>/&$@#%\"[]{}()=\n\r\t \0é\uFEFF";

  private Mutated() {}

  private record Change(int at, int removed, String added) {}

  /** One of the texts, with up to so many short stretches cut, replaced or added. */
  public static Arbitrary<String> texts(int mostChanges, String... good) {
    Arbitrary<Change> change =
        Combinators.combine(
                Arbitraries.integers()
                    .between(0, 1 << 20)
                    .withDistribution(RandomDistribution.uniform()),
                Arbitraries.integers().between(0, 3),
                Arbitraries.strings().withChars(TROUBLE).ofMaxLength(2))
            .as(Change::new);
    return Combinators.combine(
            Arbitraries.of(good), change.list().ofMinSize(1).ofMaxSize(mostChanges))
        .as(Mutated::apply);
  }

  private static String apply(String good, List<Change> changes) {
    StringBuilder text = new StringBuilder(good);
    for (Change change : changes) {
      int at = change.at() % (text.length() + 1);
      text.replace(at, at + change.removed(), change.added());
    }
    return text.toString();
  }
}
