package dev.visor.game.wow;

import static java.util.Objects.requireNonNullElse;

import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Layout;
import dev.visor.game.wow.message.Messages;
import dev.visor.game.wow.message.Reading;
import dev.visor.game.wow.message.UpdateValues;
import dev.visor.game.wow.message.Vec3;
import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.names.WowCatalog;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.FieldType;
import dev.visor.protocol.PacketField;
import dev.visor.protocol.Protocol;
import dev.visor.world.Position;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One version's packets, as the console, the inspector and the edit rules see them. */
record WowProtocol(Version version) implements Protocol {
  /** A name's first letter tells who sends it, if only one end does. */
  @Override
  public @Nullable String name(Direction direction, int opcode) {
    String name = Opcodes.of(version).name(opcode);
    String others = direction == Direction.TO_CLIENT ? "CMSG_" : "SMSG_";
    return name == null || direction == Direction.FROM_BRIDGE || name.startsWith(others)
        ? null
        : name;
  }

  @Override
  public List<PacketField> fields(Direction direction, int opcode, byte[] packet) {
    Version own = requireNonNullElse(Envelope.version(packet), version);
    Layout layout = Messages.layout(own, direction, opcode);
    if (layout == null) {
      return List.of();
    }
    List<PacketField> fields = new ArrayList<>();
    for (Reading.Place place : layout.locate(own, Envelope.body(packet)).places()) {
      add(fields, place, place.path(), place.value());
    }
    return fields;
  }

  private static void add(
      List<PacketField> fields, Reading.Place place, String path, Object value) {
    int offset = Envelope.HEADER_SIZE + place.offset();
    if (value instanceof Fields group) {
      group
          .asMap()
          .forEach((name, inner) -> add(fields, place.derived(), path + "." + name, inner));
    } else if (value instanceof UpdateValues values && !place.isDerived()) {
      int at = offset + place.length() - values.byIndex().size() * Integer.BYTES;
      for (Map.Entry<Integer, Integer> field : values.byIndex().entrySet()) {
        fields.add(
            PacketField.ofBytes(
                path + "[" + field.getKey() + "]",
                FieldType.UNSIGNED,
                at,
                Integer.BYTES,
                Integer.toUnsignedLong(field.getValue())));
        at += Integer.BYTES;
      }
    } else if (value instanceof UpdateValues values) {
      values
          .byIndex()
          .forEach(
              (index, field) ->
                  add(fields, place, path + "[" + index + "]", Integer.toUnsignedLong(field)));
    } else {
      fields.add(PacketField.ofBytes(path, type(place), offset, place.length(), plain(value)));
    }
  }

  private static FieldType type(Reading.Place place) {
    return switch (place.type()) {
      case "u8", "u16", "u32", "u64", "guid" -> FieldType.UNSIGNED;
      case "i16", "i32" -> FieldType.SIGNED;
      case "packed_guid" -> FieldType.PACKED_GUID;
      case "float" -> FieldType.FLOAT;
      case "vector" -> FieldType.VECTOR;
      case "text" -> FieldType.TEXT;
      case "sized_text" -> FieldType.SIZED_TEXT;
      default ->
          !place.isDerived() && place.value() instanceof byte[]
              ? FieldType.BYTES
              : FieldType.DERIVED;
    };
  }

  private static Object plain(Object value) {
    if (value instanceof Vec3 point) {
      return List.of(point.x(), point.y(), point.z());
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
  }

  /** For JSON: numbers that are not finite become text. */
  static Object shown(Object value) {
    Map<?, ?> map =
        value instanceof Fields group
            ? group.asMap()
            : value instanceof UpdateValues values ? values.byIndex() : null;
    if (map != null) {
      Map<String, Object> shown = new LinkedHashMap<>();
      map.forEach((name, inner) -> shown.put(name.toString(), shown(inner)));
      return shown;
    }
    if (plain(value) instanceof List<?> list) {
      return list.stream().map(WowProtocol::shown).toList();
    }
    if (value instanceof Integer bits) {
      return Integer.toUnsignedLong(bits);
    }
    return value instanceof Float real && !Float.isFinite(real) ? real.toString() : plain(value);
  }

  @Override
  public int headerSize() {
    return Envelope.HEADER_SIZE;
  }

  @Override
  public int envelopeSize() {
    return Envelope.HEADER_SIZE;
  }

  @Override
  public byte[] frame(Direction direction, int opcode, byte[] body) {
    Frame.checkFits(version, direction, body.length);
    return Envelope.wrap(version, opcode, body);
  }

  /** The handshake is never offered to an editor, and Warden's packets are never touched. */
  @Override
  public boolean isEditable(Direction direction, int opcode) {
    return !requireNonNullElse(name(direction, opcode), "")
        .matches(".*_WARDEN_DATA|.MSG_AUTH_(CHALLENGE|SESSION)|CMD_.*");
  }

  @Override
  public List<Float> coordinates(Position position) {
    Position own = new WowCatalog().coordinates(position);
    return List.of(own.x(), own.y(), own.z());
  }

  /** Movement carries it, and from 2.4.3 on the answer to the server's question for it. */
  @Override
  public @Nullable Long clientClock(Packet packet) {
    String name = requireNonNullElse(name(packet.direction(), packet.opcode()), "");
    return name.startsWith("MSG_MOVE_") || name.equals("CMSG_TIME_SYNC_RESP")
        ? Protocol.super.clientClock(packet)
        : null;
  }
}
