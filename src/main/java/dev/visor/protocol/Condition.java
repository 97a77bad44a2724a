package dev.visor.protocol;

import dev.visor.protocol.Definition.Single;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows an {@code if}. It holds when all the tests of any one alternative pass. */
record Condition(List<List<Test>> alternatives) {
  static final Condition ALWAYS = new Condition(List.of(List.of()));

  /** The numbers of the packet at hand. */
  interface Numbers {
    /** Null if the packet lacks it. */
    @Nullable Long of(Test test);
  }

  /** Both ends belong to it. */
  record Range(long low, long high) {}

  /**
   * Whether some bits of a number lie in one of the ranges, or in none of them.
   *
   * @param named whether the subject is an earlier field, and not a place that is only looked at
   */
  record Test(Single subject, boolean named, long mask, boolean inside, List<Range> ranges) {
    boolean passes(@Nullable Long number) {
      if (number == null) {
        return false;
      }
      for (Range range : ranges) {
        if (inOrder(subject, range.low(), number & mask)
            && inOrder(subject, number & mask, range.high())) {
          return inside;
        }
      }
      return !inside;
    }
  }

  static boolean inOrder(Single subject, long lower, long higher) {
    return subject.form().type() == FieldType.SIGNED
        ? lower <= higher
        : Long.compareUnsigned(lower, higher) <= 0;
  }

  boolean isAlways() {
    return alternatives.get(0).isEmpty();
  }

  boolean holds(Numbers numbers) {
    for (List<Test> tests : alternatives) {
      if (allPass(tests, numbers)) {
        return true;
      }
    }
    return false;
  }

  private static boolean allPass(List<Test> tests, Numbers numbers) {
    for (Test test : tests) {
      if (!test.passes(numbers.of(test))) {
        return false;
      }
    }
    return true;
  }
}
