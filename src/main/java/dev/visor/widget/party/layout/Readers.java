package dev.visor.widget.party.layout;

import dev.visor.base.SafeText;
import dev.visor.config.ConfigException;
import dev.visor.config.Leaf;
import dev.visor.config.Pair;
import dev.visor.config.Problem;
import dev.visor.scene.Rgba;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of keys. What XivParty puts up with is a doubt here, not a refusal. */
final class Readers {
  private static final Pattern CODE_POINT = Pattern.compile("U\\+(\\p{XDigit}{4,5})");
  private static final int LONGEST_LABEL = 200;
  private static final int LONGEST_LIST = 100;

  private Readers() {}

  static Boolean flag(Leaf leaf, Consumer<Problem> doubts) {
    try {
      return leaf.asBoolean();
    } catch (ConfigException unclear) {
      doubts.accept(doubt(unclear, "it counts as true, as in XivParty"));
      return true;
    }
  }

  static Param.Reader<Double> number(double least, double most) {
    return (leaf, doubts) -> leaf.asNumber(least, most);
  }

  static Param.Reader<Integer> whole(int least, int most) {
    return (leaf, doubts) -> (int) leaf.asNumber(least, most);
  }

  static Param.Reader<Pair> pair(int most) {
    return (leaf, doubts) -> {
      List<Double> parts = numbers(leaf, -most, most, doubts);
      if (parts.size() < 2) {
        doubts.accept(doubt(leaf.expected("two numbers such as 10,20"), "the rest counts as 0"));
      } else if (parts.size() > 2) {
        doubts.accept(doubt(leaf.expected("two numbers such as 10,20"), "the first two count"));
      }
      return new Pair(parts.isEmpty() ? 0 : parts.get(0), parts.size() < 2 ? 0 : parts.get(1));
    };
  }

  /** A pair, or one number for both directions. */
  static Param.Reader<Pair> scale(int most) {
    Param.Reader<Pair> pair = pair(most);
    return (leaf, doubts) -> {
      if (leaf.asList().size() != 1) {
        return pair.read(leaf, doubts);
      }
      double both = numbers(leaf, -most, most, doubts).get(0);
      return new Pair(both, both);
    };
  }

  static Param.Reader<List<Double>> numbers(int least, int most) {
    return (leaf, doubts) -> numbers(leaf, least, most, doubts);
  }

  private static List<Double> numbers(Leaf leaf, int least, int most, Consumer<Problem> doubts) {
    return items(leaf).stream()
        .map(text -> new Leaf(leaf.file(), leaf.line(), leaf.key(), text))
        .map(item -> numberOrZero(item, least, most, doubts))
        .toList();
  }

  static List<String> paths(Leaf leaf, Consumer<Problem> unused) {
    return items(leaf).stream().map(path -> path.toLowerCase(Locale.ROOT)).toList();
  }

  static @Nullable Rgba color(Leaf leaf, Consumer<Problem> doubts) {
    Optional<Rgba> color = Rgba.parse(leaf.text());
    if (color.isEmpty() && !leaf.text().isEmpty()) {
      doubts.accept(doubt(leaf.expected("#RRGGBB or #RRGGBBAA"), "it counts as unset"));
    }
    return color.orElse(null);
  }

  static String label(Leaf leaf, Consumer<Problem> unused) {
    if (leaf.text().length() > LONGEST_LABEL) {
      throw leaf.expected("at most " + LONGEST_LABEL + " characters long");
    }
    return SafeText.line(
        CODE_POINT
            .matcher(leaf.text())
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16)))));
  }

  private static List<String> items(Leaf leaf) {
    List<String> items = leaf.asList();
    if (items.size() > LONGEST_LIST) {
      throw leaf.expected("a list of at most " + LONGEST_LIST + " items");
    }
    return items;
  }

  private static double numberOrZero(Leaf item, int least, int most, Consumer<Problem> doubts) {
    try {
      if (item.asNumbers().size() != 1) {
        throw item.expected("numbers between commas");
      }
    } catch (ConfigException unreadable) {
      doubts.accept(doubt(unreadable, "that part counts as 0"));
      return 0;
    }
    return item.asNumber(least, most);
  }

  static Problem doubt(ConfigException oddity, String outcome) {
    Problem problem = oddity.problem();
    return Problem.warning(problem.file(), problem.line(), problem.cause() + "; " + outcome);
  }
}
