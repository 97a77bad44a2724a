package dev.visor.game.dfc;

import dev.visor.packet.Direction;
import dev.visor.packet.JournalRules;
import dev.visor.protocol.FieldType;
import dev.visor.protocol.PacketField;
import dev.visor.protocol.Protocol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names and fields, and what a restarted overlay needs. */
final class DfcProtocol implements Protocol, JournalRules {
  private static final long SIGHTING = 1L << 62;

  @Override
  public @Nullable String name(Direction direction, int opcode) {
    Code code = Code.of(opcode);
    return code == null || (code == Code.ACTIVITY) != (direction == Direction.TO_SERVER)
        ? null
        : code.name();
  }

  @Override
  public List<PacketField> fields(Direction direction, int opcode, byte[] packet) {
    List<PacketField> fields = new ArrayList<>();
    values(opcode, packet)
        .forEach(
            (name, value) ->
                fields.add(
                    PacketField.ofBytes(
                        name,
                        FieldType.DERIVED,
                        0,
                        packet.length,
                        value instanceof List<?> ? value.toString() : value)));
    return fields;
  }

  static Map<String, Object> values(int opcode, byte[] packet) {
    Code code = Code.of(opcode);
    if (code == null || code == Code.ACTIVITY) {
      return Map.of();
    }
    Content content = Content.of(code, packet);
    Map<String, Object> values = new LinkedHashMap<>(Map.of("text", content.text()));
    Content.Place place = code == Code.ROOM ? content.place() : null;
    Content.Amount amount = code.isBoundary() && code != Code.CHAT ? content.amount() : null;
    if (place != null) {
      values.put("room", place.id());
      values.put("exits", place.exits());
    } else if (amount != null) {
      values.put("value", (long) amount.current());
      if (amount.max() != null) {
        values.put("max", (long) amount.max());
      }
    }
    return values;
  }

  @Override
  public boolean isPrivateChat(Direction direction, int opcode) {
    Code code = Code.of(opcode);
    return code == Code.CHAT || code == Code.CHAT_TEXT || code == Code.SEND_TEXT;
  }

  @Override
  public void file(
      Direction direction, int opcode, byte[] buffer, int offset, int length, Filing filing) {
    Code code = Code.of(opcode);
    if (code == Code.ROOM) {
      filing.forget(SIGHTING, SIGHTING);
    }
    if (code == Code.MONSTER || code == Code.ITEM || code == Code.PLAYER) {
      long hash = 0;
      for (int i = 0; i < length; i++) {
        hash = 31 * hash + buffer[offset + i];
      }
      filing.keep(SIGHTING | hash);
    } else if (code == Code.ACTIVITY || (code != null && code.isBoundary() && code != Code.CHAT)) {
      filing.pin(opcode);
    }
  }
}
