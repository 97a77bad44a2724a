package dev.visor.filter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.visor.base.Micros;
import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.packet.Direction;
import dev.visor.protocol.FieldType;
import dev.visor.protocol.Literals;
import dev.visor.protocol.PacketField;
import dev.visor.protocol.Place;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The single tests that a filter is made of. */
final class Terms {
  private Terms() {}

  static VisorException mistake(String what) {
    return new VisorException(
        "The filter " + SafeText.line(what) + ". Write it as in: in 0x0DF hp<500");
  }

  static Filter any(List<String> words, Function<String, Filter> term) {
    Filter[] terms = words.stream().map(term).toArray(Filter[]::new);
    return row -> {
      for (Filter each : terms) {
        if (each.matches(row)) {
          return true;
        }
      }
      return false;
    };
  }

  /** A direction, an opcode or part of a packet's name. */
  static Filter word(String word) {
    Long opcode = Literals.whole(word);
    if (opcode != null) {
      return row -> row.packet().packet().opcode() == opcode;
    }
    if (word.regionMatches(true, 0, "0x", 0, 2)) {
      throw mistake("has " + word + ", which is no opcode");
    }
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "in", "incoming" -> going(Direction.TO_CLIENT);
      case "out", "outgoing" -> going(Direction.TO_SERVER);
      case "bridge" -> going(Direction.FROM_BRIDGE);
      default -> row -> holds(requireNonNullElse(row.packet().name(), "UNKNOWN"), word);
    };
  }

  private static Filter going(Direction direction) {
    return row -> row.packet().packet().direction() == direction;
  }

  static Filter comparison(String subject, String operator, List<String> values) {
    if (operator.equals("!=")) {
      Filter equal = comparison(subject, "=", values);
      Filter present = isOfPacket(subject) ? Filter.ALL : anyField(subject, field -> true);
      return row -> present.matches(row) && !equal.matches(row);
    }
    return any(values, value -> comparison(subject, operator, value));
  }

  private static Filter comparison(String subject, String operator, String value) {
    if (operator.equals(":") && subject.equalsIgnoreCase("text")) {
      return text(value);
    }
    if (operator.equals(":") && subject.equalsIgnoreCase("hex")) {
      byte[] bytes = Literals.bytes(value);
      if (bytes == null) {
        throw mistake("has " + value + ", which is not bytes in hex");
      }
      return bytes(bytes);
    }
    Comparison test = new Comparison(operator, value);
    if (!isOfPacket(subject)) {
      return anyField(subject, test::holdsFor);
    }
    if (!test.isNumeric() && !subject.equalsIgnoreCase("packet")) {
      throw mistake("compares " + subject + " with " + value + ", which is no number");
    }
    Function<Row, Object> property = requireNonNull(property(subject));
    return row -> test.holdsFor(property.apply(row), true);
  }

  private static Filter anyField(String subject, Predicate<PacketField> test) {
    Place place = Place.parse(subject);
    if (place != null) {
      return row ->
          place.in(row.packet().protocol(), row.packet().packet()).stream().anyMatch(test);
    }
    String name = fieldName(subject);
    return row -> {
      for (PacketField field : row.packet().fields()) {
        if (field.isCalled(name) && test.test(field)) {
          return true;
        }
      }
      return false;
    };
  }

  /** A dot in front tells a field from a packet's property of the same name. */
  private static String fieldName(String subject) {
    return subject.startsWith(".") ? subject.substring(1) : subject;
  }

  private static boolean isOfPacket(String subject) {
    return property(subject) != null;
  }

  private static @Nullable Function<Row, Object> property(String subject) {
    return switch (subject.toLowerCase(Locale.ROOT)) {
      case "opcode" -> row -> (long) row.packet().packet().opcode();
      case "packet" -> row -> requireNonNullElse(row.packet().name(), "UNKNOWN");
      case "size" -> row -> (long) row.packet().size();
      case "client" -> row -> (long) row.packet().packet().connection();
      case "frame" -> Row::frame;
      case "time" -> row -> Micros.toSeconds(row.elapsed());
      default -> null;
    };
  }

  /** In any letter case, in a field's value or in the bytes. */
  static Filter text(String text) {
    return row -> {
      if (holds(new String(row.packet().bytes(), ISO_8859_1), text)) {
        return true;
      }
      for (PacketField field : row.packet().fields()) {
        if (field.type() != FieldType.BYTES && holds(field.value().toString(), text)) {
          return true;
        }
      }
      return false;
    };
  }

  static Filter bytes(byte[] wanted) {
    String asText = new String(wanted, ISO_8859_1);
    return row -> new String(row.packet().bytes(), ISO_8859_1).contains(asText);
  }

  static boolean holds(String text, String part) {
    for (int at = 0; at + part.length() <= text.length(); at++) {
      if (text.regionMatches(true, at, part, 0, part.length())) {
        return true;
      }
    }
    return false;
  }
}
