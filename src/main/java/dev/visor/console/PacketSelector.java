package dev.visor.console;

import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.packet.Direction;
import dev.visor.protocol.Kind;
import dev.visor.protocol.Literals;
import dev.visor.protocol.Protocol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Some kinds of packet. Names are looked up when a packet comes, as they depend on its release.
 *
 * @param direction null for both
 * @param opcode null for any
 * @param part of the name; empty for any
 */
record PacketSelector(@Nullable Direction direction, @Nullable Integer opcode, String part) {
  static PacketSelector all(@Nullable Direction direction) {
    return new PacketSelector(direction, null, "");
  }

  /** Reads an opcode, a whole name, or {@code name} and part of one. */
  static PacketSelector parse(@Nullable Direction direction, Arguments words, Protocol protocol) {
    if (words.skip("name")) {
      String part = words.next();
      if (part.isEmpty()) {
        throw words.misuse();
      }
      return new PacketSelector(direction, null, part);
    }
    String word = words.next();
    Long number = Literals.whole(word);
    if (number != null && number >= 0 && number <= Protocol.LAST_OPCODE) {
      return new PacketSelector(direction, number.intValue(), "");
    }
    List<Kind> named =
        new PacketSelector(direction, null, word)
            .kinds(protocol).stream()
                .filter(
                    kind -> word.equalsIgnoreCase(protocol.name(kind.direction(), kind.opcode())))
                .toList();
    if (named.isEmpty()) {
      throw new VisorException(
          Problem.quote(word)
              + " is neither an opcode such as 0x95 nor a packet's name. For part of a name, put \"name\" before it.");
    }
    // The same name may have another opcode the other way.
    Kind first = named.get(0);
    boolean bothWays = named.size() > 1 && named.get(1).opcode() == first.opcode();
    return new PacketSelector(bothWays ? null : first.direction(), first.opcode(), "");
  }

  boolean isAll() {
    return opcode == null && part.isEmpty();
  }

  boolean matches(Kind kind, Protocol protocol) {
    if ((direction != null && direction != kind.direction())
        || (opcode != null && opcode != kind.opcode())) {
      return false;
    }
    String name = part.isEmpty() ? "" : protocol.name(kind.direction(), kind.opcode());
    return name != null && name.toUpperCase(Locale.ROOT).contains(part.toUpperCase(Locale.ROOT));
  }

  /** Those that have a name: the outgoing ones first, and by rising opcode. */
  List<Kind> kinds(Protocol protocol) {
    List<Kind> kinds = new ArrayList<>();
    for (Direction way : List.of(Direction.TO_SERVER, Direction.TO_CLIENT)) {
      for (int code = 0; code <= Protocol.LAST_OPCODE; code++) {
        if (protocol.name(way, code) != null && matches(new Kind(way, code), protocol)) {
          kinds.add(new Kind(way, code));
        }
      }
    }
    return kinds;
  }

  PacketSelector requireAny(Protocol protocol) {
    if (!part.isEmpty() && kinds(protocol).isEmpty()) {
      throw new VisorException(
          "No packet has " + Problem.quote(part) + " in its name. Search with: lookup name PART");
    }
    return this;
  }

  /** An edit with no direction is for outgoing packets, unless only incoming ones match. */
  PacketSelector oneWay(Protocol protocol) {
    if (direction != null) {
      return this;
    }
    List<Kind> kinds = isAll() ? List.of() : kinds(protocol);
    return new PacketSelector(
        kinds.isEmpty() ? Direction.TO_SERVER : kinds.get(0).direction(), opcode, part);
  }

  /** Such as {@code packet MSG_MOVE_JUMP (0xBB)}. */
  String describe(Protocol protocol) {
    if (opcode == null) {
      return isAll() ? "all packets" : "packets containing \"" + part + "\"";
    }
    String names =
        kinds(protocol).stream()
            .map(kind -> kind.title(protocol))
            .distinct()
            .collect(Collectors.joining(" and "));
    return "packet " + (names.isEmpty() ? String.format("UNKNOWN (0x%X)", opcode) : names);
  }

  String describeWithDirection(Protocol protocol) {
    return describe(protocol)
        + (direction == null ? "" : direction == Direction.TO_SERVER ? ", outgoing" : ", incoming");
  }
}
