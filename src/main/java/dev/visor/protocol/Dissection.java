package dev.visor.protocol;

import static java.util.Objects.requireNonNullElse;

import dev.visor.packet.Packet;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A packet with its name and fields, which are worked out when first asked for. */
public final class Dissection {
  private final Packet packet;
  private final Protocol protocol;
  private @Nullable List<PacketField> fields;

  public Dissection(Packet packet, Protocol protocol) {
    this.packet = packet;
    this.protocol = protocol;
  }

  public Packet packet() {
    return packet;
  }

  public Protocol protocol() {
    return protocol;
  }

  public @Nullable String name() {
    return protocol.name(packet.direction(), packet.opcode());
  }

  /** Such as {@code CHAT_STD (0xB5)}. */
  public String title() {
    return String.format("%s (0x%X)", requireNonNullElse(name(), "UNKNOWN"), packet.opcode());
  }

  public List<PacketField> fields() {
    if (fields == null) {
      fields = protocol.fields(packet);
    }
    return fields;
  }

  /** The fields as JSON can have them, each under its path and its alias. */
  public Map<String, Object> valuesByPath() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (PacketField field : fields()) {
      values.put(field.path(), field.jsonValue());
      if (field.alias() != null) {
        values.putIfAbsent(field.alias(), field.jsonValue());
      }
    }
    return values;
  }

  /** What users see of the bytes: all but Visor's own envelope. */
  public byte[] bytes() {
    byte[] all = packet.bytes();
    return size() == all.length ? all : Arrays.copyOfRange(all, all.length - size(), all.length);
  }

  public int size() {
    return Math.max(0, packet.bytes().length - protocol.envelopeSize());
  }

  public boolean isPrivateChat() {
    return protocol.isPrivateChat(packet.direction(), packet.opcode());
  }

  public boolean holdsSecrets() {
    return protocol.holdsSecrets(packet.direction(), packet.opcode());
  }
}
