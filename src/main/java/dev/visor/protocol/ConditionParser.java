package dev.visor.protocol;

import dev.visor.protocol.Condition.Range;
import dev.visor.protocol.Condition.Test;
import dev.visor.protocol.Definition.Single;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what follows an {@code if}. */
final class ConditionParser {
  private static final Pattern TEST =
      Pattern.compile("([^ &=!<>]+)(?: ?& ?([^ &=!<>]+))?(?: ?(==?|!=|[<>]=?) ?([^&=!<>]+))?");
  private static final long EVERY_BIT = -1;

  private final Line line;
  private final Map<String, Single> numbers;

  private ConditionParser(Line line, Map<String, Single> numbers) {
    this.line = line;
    this.numbers = numbers;
  }

  /** The line's words from this one on. The numbers are the packet's so far, by key. */
  static Condition parse(Line line, int from, Map<String, Single> numbers) {
    ConditionParser parser = new ConditionParser(line, numbers);
    List<List<Test>> alternatives = new ArrayList<>();
    List<Test> tests = new ArrayList<>();
    int start = from;
    for (int i = from; i <= line.words().size(); i++) {
      boolean last = i == line.words().size() || line.keyword(i).equals("or");
      if (last || line.keyword(i).equals("and")) {
        tests.add(parser.test(String.join(" ", line.words().subList(start, i))));
        start = i + 1;
      }
      if (last) {
        alternatives.add(List.copyOf(tests));
        tests.clear();
      }
    }
    return new Condition(List.copyOf(alternatives));
  }

  private Test test(String text) {
    Matcher parts = TEST.matcher(text);
    if (!parts.matches()) {
      throw line.expected("a test such as \"type = 2, 5\" or \"mask & 0x04\"", text);
    }
    boolean named = !parts.group(1).contains("@");
    Single subject = named ? line.earlier(numbers, parts.group(1)) : unnamed(parts.group(1));
    long mask = parts.group(2) == null ? EVERY_BIT : whole(parts.group(2));
    String operator = parts.group(3) == null ? "!=" : parts.group(3);
    String values = parts.group(3) == null ? "0" : parts.group(4);
    boolean signed = subject.form().type() == FieldType.SIGNED;
    List<Range> ranges =
        switch (operator) {
          case "<", ">=" ->
              List.of(new Range(value(subject, values), signed ? Long.MAX_VALUE : EVERY_BIT));
          case ">", "<=" -> List.of(new Range(signed ? Long.MIN_VALUE : 0, value(subject, values)));
          default -> ranges(subject, values);
        };
    return new Test(subject, named, mask, !List.of("!=", "<", ">").contains(operator), ranges);
  }

  private Single unnamed(String word) {
    String[] parts = word.split("@", 2);
    Single subject = line.field("value", "value", parts[0], parts[1]);
    if (!subject.form().isWholeNumber()) {
      throw line.fault("a condition can test only a whole number, such as u8@0x34");
    }
    return subject;
  }

  private List<Range> ranges(Single subject, String values) {
    List<Range> ranges = new ArrayList<>();
    for (String item : values.split(",", -1)) {
      int dots = item.indexOf("..");
      long low = value(subject, dots < 0 ? item : item.substring(0, dots));
      long high = dots < 0 ? low : value(subject, item.substring(dots + 2));
      if (!Condition.inOrder(subject, low, high)) {
        throw line.expected("a range with its lower end first", item);
      }
      ranges.add(new Range(low, high));
    }
    return List.copyOf(ranges);
  }

  private long value(Single subject, String word) {
    if (word.strip().startsWith("-") && subject.form().type() != FieldType.SIGNED) {
      throw line.expected("a number without a sign, as the field is", word);
    }
    return whole(word.strip());
  }

  private long whole(String word) {
    Long number = Literals.whole(word);
    if (number == null) {
      throw line.expected("a whole number", word);
    }
    return number;
  }
}
