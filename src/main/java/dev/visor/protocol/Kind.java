package dev.visor.protocol;

import static java.util.Objects.requireNonNullElse;

import dev.visor.packet.Direction;
import dev.visor.packet.Packet;

/** A kind of packet. In some games an opcode means one thing each way. */
public record Kind(Direction direction, int opcode) {
  /** What a bridge reports counts as coming from the server. */
  public Kind {
    direction = direction == Direction.TO_SERVER ? direction : Direction.TO_CLIENT;
  }

  public static Kind of(Packet packet) {
    return new Kind(packet.direction(), packet.opcode());
  }

  public boolean isOutgoing() {
    return direction == Direction.TO_SERVER;
  }

  /** Such as {@code CMSG_MESSAGECHAT (0x95)}. */
  public String title(Protocol protocol) {
    return String.format(
        "%s (0x%X)", requireNonNullElse(protocol.name(direction, opcode), "UNKNOWN"), opcode);
  }
}
