package dev.visor.console;

import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.protocol.FieldType;
import dev.visor.protocol.Literals;
import dev.visor.protocol.PacketField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a variable holds. */
sealed interface Value {
  /** As {@code echo} prints it. */
  String text();

  /** An id has all 64 bits, and no sign. */
  record Whole(long number, boolean unsigned) implements Value {
    @Override
    public String text() {
      return unsigned ? Long.toUnsignedString(number) : Long.toString(number);
    }
  }

  record Real(double number) implements Value {
    @Override
    public String text() {
      return String.format(Locale.ROOT, "%f", number);
    }
  }

  record Vector(double x, double y, double z) implements Value {
    @Override
    public String text() {
      return String.format(Locale.ROOT, "{%.2f,%.2f,%.2f}", x, y, z);
    }
  }

  record Text(String text) implements Value {}

  /** A number or {@code {x,y,z}} if it reads as one, and otherwise text. */
  static Value parse(String word) {
    Long whole = Literals.whole(word);
    if (whole != null) {
      return new Whole(whole, whole < 0 && !word.startsWith("-"));
    }
    Double real = Literals.real(word);
    if (real != null) {
      return new Real(real);
    }
    if (word.startsWith("{") && word.endsWith("}")) {
      String[] parts = word.substring(1, word.length() - 1).split(",", -1);
      if (parts.length == 3
          && Arrays.stream(parts).allMatch(part -> Literals.real(part.strip()) != null)) {
        return new Vector(
            Double.parseDouble(parts[0]),
            Double.parseDouble(parts[1]),
            Double.parseDouble(parts[2]));
      }
    }
    return new Text(word);
  }

  static Value of(PacketField field) {
    Object value = field.value();
    if (value instanceof Long number) {
      return new Whole(number, field.type() != FieldType.SIGNED);
    }
    if (value instanceof Float number) {
      return new Real(number);
    }
    return value instanceof List<?> axes ? vector(axes) : new Text(value.toString());
  }

  static Vector vector(List<?> floats) {
    return new Vector((Float) floats.get(0), (Float) floats.get(1), (Float) floats.get(2));
  }

  default double asReal() {
    if (this instanceof Whole whole) {
      return Double.parseDouble(whole.text());
    }
    if (this instanceof Real real) {
      return real.number();
    }
    throw new VisorException(Problem.quote(text()) + " is not a number.");
  }

  /** A fraction is cut off. */
  default long asWhole() {
    return this instanceof Whole whole ? whole.number() : (long) asReal();
  }

  /** As the class that a field of this type holds. */
  default Object forField(FieldType type) {
    return switch (type) {
      case UNSIGNED, SIGNED, PACKED_GUID -> asWhole();
      case FLOAT -> single(asReal());
      case VECTOR -> {
        if (!(this instanceof Vector vector)) {
          throw new VisorException(Problem.quote(text()) + " is not a position such as {1,2,3}.");
        }
        yield List.of(single(vector.x()), single(vector.y()), single(vector.z()));
      }
      default -> text();
    };
  }

  private static float single(double number) {
    if (Math.abs(number) > Float.MAX_VALUE) {
      throw new VisorException(number + " is too large for a float.");
    }
    return (float) number;
  }
}
