package dev.visor.filter;

import dev.visor.protocol.FieldType;
import dev.visor.protocol.Literals;
import dev.visor.protocol.PacketField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The right side of a term such as {@code hp<500}. */
final class Comparison {
  /** Floats count as equal to the three decimals that people copy. */
  private static final double CLOSE = 0.0005;

  private final String operator;
  private final String text;
  private final @Nullable Long whole;
  private final @Nullable Double real;

  Comparison(String operator, String text) {
    this.operator = operator;
    this.text = text;
    whole = Literals.whole(text);
    real = whole != null ? Double.valueOf(whole.doubleValue()) : Literals.real(text);
    if (real == null && (operator.startsWith("<") || operator.startsWith(">"))) {
      throw Terms.mistake("has " + text + " after " + operator + ", which needs a number");
    }
  }

  boolean isNumeric() {
    return real != null;
  }

  boolean holdsFor(PacketField field) {
    return holdsFor(field.value(), field.type() == FieldType.SIGNED);
  }

  /** For a vector, any one of its parts will do. */
  boolean holdsFor(Object value, boolean signed) {
    if (operator.equals("~")) {
      return Terms.holds(value.toString(), text);
    }
    if (value instanceof List<?> parts) {
      return parts.stream().anyMatch(part -> holdsFor(part, true));
    }
    if (value instanceof Long number && whole != null) {
      return accepts(
          signed
              ? Long.compare(number, whole)
              : text.startsWith("-") ? 1 : Long.compareUnsigned(number, whole));
    }
    if (value instanceof Number number) {
      double difference = real == null ? Double.NaN : number.doubleValue() - real;
      return !Double.isNaN(difference)
          && accepts(Math.abs(difference) <= CLOSE ? 0 : (int) Math.signum(difference));
    }
    return !operator.startsWith("<")
        && !operator.startsWith(">")
        && value.toString().equalsIgnoreCase(text);
  }

  private boolean accepts(int order) {
    return switch (operator) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      default -> order == 0;
    };
  }
}
