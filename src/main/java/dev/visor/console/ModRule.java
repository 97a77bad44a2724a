package dev.visor.console;

import dev.visor.packet.Packet;
import dev.visor.protocol.FieldType;
import dev.visor.protocol.FieldWriter;
import dev.visor.protocol.Kind;
import dev.visor.protocol.Literals;
import dev.visor.protocol.PacketField;
import dev.visor.protocol.Place;
import dev.visor.protocol.Protocol;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One rule of the {@code mod} command. */
final class ModRule {
  static final int FOR_EVER = -1;

  private final PacketSelector selector;
  private final String field;
  private final @Nullable Place place;
  private final Operator operator;
  private final String operand;
  private volatile int lifetime;
  private boolean reported;

  /** The field is a number from the log, a name, or a type at an offset. */
  ModRule(PacketSelector selector, String field, Operator operator, String operand, int lifetime) {
    this.selector = selector;
    this.field = field;
    place = Place.parse(field);
    this.operator = operator;
    this.operand = operand;
    this.lifetime = lifetime;
  }

  boolean isFor(Kind kind, Protocol protocol) {
    return !isSpent() && selector.matches(kind, protocol);
  }

  boolean isSpent() {
    return lifetime == 0;
  }

  /** On the relay's thread alone, as is the next. */
  void spend() {
    int left = lifetime;
    lifetime = left > 0 ? left - 1 : left;
  }

  boolean isFirstFailure() {
    boolean first = !reported;
    reported = true;
    return first;
  }

  /** Null if the packet has no such field. Variables are read now, for each packet anew. */
  @Nullable Packet apply(Packet packet, Protocol protocol, Variables variables, ClientView view) {
    List<PacketField> targets =
        place == null ? find(protocol.fields(packet)) : place.in(protocol, packet);
    Packet changed = packet;
    // From the last, as a text that changes its length moves what follows it.
    for (int i = targets.size() - 1; i >= 0; i--) {
      PacketField target = targets.get(i);
      changed = FieldWriter.set(protocol, changed, target, result(target, variables, view));
    }
    return targets.isEmpty() ? null : changed;
  }

  private Object result(PacketField target, Variables variables, ClientView view) {
    Value right =
        target.value() instanceof String
            ? new Value.Text(variables.expand(operand, view))
            : variables.evaluate(operand, view);
    Object result = operator.apply(Value.of(target), right).forField(target.type());
    if (operator != Operator.SET
        && result instanceof Long number
        && target.type() != FieldType.PACKED_GUID) {
      result = number & (-1L >>> (Long.SIZE - target.bits())); // sums wrap, as in the game
    }
    return result;
  }

  /** A name means the first field that has it, unless it asks for any record. */
  private List<PacketField> find(List<PacketField> fields) {
    Long number = Literals.whole(field);
    if (number != null) {
      return number <= fields.size() ? List.of(fields.get(number.intValue() - 1)) : List.of();
    }
    return Stream.concat(
            fields.stream().filter(each -> each.path().equalsIgnoreCase(field)),
            fields.stream().filter(each -> each.isCalled(field)))
        .distinct()
        .limit(field.contains(PacketField.ANY_RECORD) ? fields.size() : 1)
        .toList();
  }

  String change() {
    return field + " " + operator.name().toLowerCase(Locale.ROOT) + " " + operand;
  }

  String describe(Protocol protocol) {
    return selector.describeWithDirection(protocol)
        + ": "
        + change()
        + (lifetime == FOR_EVER ? "" : ", " + lifetime + " more");
  }
}
