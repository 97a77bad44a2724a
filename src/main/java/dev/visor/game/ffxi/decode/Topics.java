package dev.visor.game.ffxi.decode;

import dev.visor.packet.Direction;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The game's topics, and which of their rules look at which packet. */
final class Topics {
  /** They read a packet in this order, and each may use those above it. */
  static final List<Topic<?>> LIST =
      List.of(
          Zoning.TOPIC,
          GameClock.TOPIC,
          Self.TOPIC,
          Party.TOPIC,
          Surroundings.TOPIC,
          Casts.TOPIC,
          Units.TOPIC,
          Recasts.TOPIC,
          OwnActions.TOPIC,
          ChatLog.TOPIC,
          Combat.TOPIC,
          DateAndWeather.TOPIC,
          AddonMemory.TOPIC);

  static final Topics ALL = new Topics(LIST);

  private static final int OPCODES = 0x200;

  /** The number tells the rule's keys in the journal from those of other rules. */
  record Entry(int number, Topic.Reading<?> reading) {}

  private final List<Topic<?>> list;
  private final Map<Direction, List<List<Entry>>> entries = new EnumMap<>(Direction.class);

  Topics(List<Topic<?>> list) {
    this.list = list;
    for (Direction direction : Direction.values()) {
      List<List<Entry>> byOpcode = new ArrayList<>();
      while (byOpcode.size() < OPCODES) {
        byOpcode.add(new ArrayList<>());
      }
      int number = 0;
      for (Topic<?> topic : list) {
        for (Topic.Reading<?> reading : topic.readings()) {
          Entry entry = new Entry(number++, reading);
          for (int opcode : reading.rule().opcodesOf(direction)) {
            byOpcode.get(opcode).add(entry);
          }
        }
      }
      entries.put(direction, byOpcode);
    }
  }

  List<Topic<?>> list() {
    return list;
  }

  /** Allocates nothing. */
  List<Entry> lookingAt(Borrowed packet) {
    return packet.opcode >= 0 && packet.opcode < OPCODES
        ? Objects.requireNonNull(entries.get(packet.direction)).get(packet.opcode)
        : List.of();
  }
}
