package dev.visor.console;

import static java.util.Objects.requireNonNullElse;

import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.protocol.Protocol;
import dev.visor.world.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The user's variables, and the wildcards. Any thread may use it. */
final class Variables {
  private static final int MOST = 10_000;
  private static final int LONGEST_TEXT = 1 << 16;
  private static final String TIMESTAMP = "timestamp";
  private static final String NAME = "[A-Za-z_]\\w*";
  private static final Pattern REFERENCE =
      Pattern.compile("\\$(?:\\$|(" + NAME + ")|\\{(" + NAME + ")})");
  private static final Pattern WILDCARD = Pattern.compile("(" + UnitIds.PATTERN + ")[gpxyzn]");

  private final Map<String, Value> values = new ConcurrentSkipListMap<>();
  private final Function<ClientView, Protocol> protocols;
  private final LongSupplier clock;

  Variables(Function<ClientView, Protocol> protocols, LongSupplier clock) {
    this.protocols = protocols;
    this.clock = clock;
  }

  /** One line for each. */
  String list() {
    return values.isEmpty()
        ? "No variable is set."
        : values.entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue().text())
            .collect(Collectors.joining("\n"));
  }

  List<String> names() {
    return List.copyOf(values.keySet());
  }

  void change(String word, Operator operator, Value operand, ClientView view) {
    String name = word.replaceFirst("^\\$", "").toLowerCase(Locale.ROOT);
    if (!name.matches(NAME)) {
      throw new VisorException(
          Problem.quote(word) + " is no name for a variable. Use letters, digits and _.");
    }
    if (isWildcard(name)) {
      throw new VisorException(
          "$" + name + " is a wildcard, and cannot be changed. Choose another name.");
    }
    if (values.size() >= MOST && !values.containsKey(name)) {
      throw new VisorException("There can be " + MOST + " variables. Use one again.");
    }
    Value result = operator == Operator.SET ? operand : operator.apply(get(name, view), operand);
    requireShort(result.text());
    values.put(name, result);
  }

  /** With each {@code $name} written out. */
  String expand(String text, ClientView view) {
    return replace(text, name -> get(name, view).text());
  }

  /** Numbers keep all their digits here, where printing would round them. */
  Value evaluate(String text, ClientView view) {
    Matcher alone = REFERENCE.matcher(text);
    if (alone.matches() && !text.equals("$$")) {
      return get(nameIn(alone), view);
    }
    Value exact =
        Value.parse(
            replace(
                text,
                name ->
                    get(name, view) instanceof Value.Real real
                        ? Double.toString(real.number())
                        : get(name, view).text()));
    return exact instanceof Value.Text ? new Value.Text(expand(text, view)) : exact;
  }

  /** Refuses a text that names a variable which does not exist. */
  void requireKnown(String text) {
    replace(text, name -> isWildcard(name) ? "" : get(name, ClientView.NOBODY).text());
  }

  private static String replace(String text, UnaryOperator<String> meaning) {
    Matcher reference = REFERENCE.matcher(text);
    StringBuilder result = new StringBuilder();
    while (reference.find()) {
      reference.appendReplacement(result, "");
      requireShort(
          result.append(reference.group().equals("$$") ? "$" : meaning.apply(nameIn(reference))));
    }
    return reference.appendTail(result).toString();
  }

  private static void requireShort(CharSequence text) {
    if (text.length() > LONGEST_TEXT) {
      throw new VisorException("A text may have " + LONGEST_TEXT + " characters.");
    }
  }

  private static String nameIn(Matcher reference) {
    return requireNonNullElse(reference.group(1), reference.group(2)).toLowerCase(Locale.ROOT);
  }

  private static boolean isWildcard(String name) {
    return name.equals(TIMESTAMP) || WILDCARD.matcher(name).matches();
  }

  private Value get(String name, ClientView view) {
    if (name.equals(TIMESTAMP)) {
      long millis =
          clock.getAsLong() / Micros.MILLISECOND + requireNonNullElse(view.clockAhead(), 0L);
      return new Value.Whole(Integer.toUnsignedLong((int) millis), false);
    }
    Value value = isWildcard(name) ? ofUnit(name, view) : values.get(name);
    if (value == null) {
      throw new VisorException(
          "There is no variable $" + name + ". Set it with setv, or write $$ for a dollar sign.");
    }
    return value;
  }

  private Value ofUnit(String name, ClientView view) {
    String unitId = name.substring(0, name.length() - 1);
    char part = name.charAt(name.length() - 1);
    Long id = UnitIds.find(unitId, view.world());
    if (id == null) {
      throw new VisorException("$" + name + " has no value: there is no " + unitId + " now.");
    }
    if (part == 'g') {
      return new Value.Whole(id, true);
    }
    Unit unit = view.world().unit(id);
    if (part == 'n' && unit != null && unit.name() != null) {
      return new Value.Text(unit.name());
    }
    if (part == 'n' || unit == null || unit.position() == null) {
      throw new VisorException("$" + name + " has no value: the server has not told it yet.");
    }
    List<Float> axes = protocols.apply(view).coordinates(unit.position());
    return part == 'p' ? Value.vector(axes) : new Value.Real(axes.get(part - 'x'));
  }
}
