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
    PacketField target =
        place == null
            ? find(protocol.fields(packet))
            : place.in(protocol, packet).stream().findFirst().orElse(null);
    if (target == null) {
      return null;
    }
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
    return FieldWriter.set(protocol, packet, target, result);
  }

  private @Nullable PacketField find(List<PacketField> fields) {
    Long number = Literals.whole(field);
    if (number != null) {
      return number <= fields.size() ? fields.get(number.intValue() - 1) : null;
    }
    return fields.stream()
        .filter(each -> each.path().equalsIgnoreCase(field))
        .findFirst()
        .or(() -> fields.stream().filter(each -> each.isCalled(field)).findFirst())
        .orElse(null);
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
