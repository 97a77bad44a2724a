package dev.visor.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.visor.base.VisorException;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.world.Position;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One release of a game's packets, as the console, the inspector and the edit rules see them. */
public interface Protocol {
  /** No game's opcode is higher. */
  int LAST_OPCODE = 0xFFFF;

  /** Null if no packet with this opcode is known to go this way. */
  @Nullable String name(Direction direction, int opcode);

  /** The described fields that the bytes hold, in the order of their description. Never throws. */
  default List<PacketField> fields(Direction direction, int opcode, byte[] packet) {
    return List.of();
  }

  default List<PacketField> fields(Packet packet) {
    return fields(packet.direction(), packet.opcode(), packet.bytes());
  }

  /** Null if the game's description fixes no places for such a packet. */
  default @Nullable Outline outline(Direction direction, int opcode) {
    return null;
  }

  /** Where a packet's body starts. */
  default int headerSize() {
    return 0;
  }

  /** How many of the header's bytes are Visor's own. Users neither see nor count them. */
  default int envelopeSize() {
    return 0;
  }

  /** A whole packet with this body. Throws a {@code VisorException} if the wire cannot carry it. */
  default byte[] frame(Direction direction, int opcode, byte[] body) {
    throw new VisorException("Visor cannot build this game's packets.");
  }

  /** Whether bytes that a user gave as a body are plainly a packet with its header. */
  default boolean isWhole(int opcode, byte[] bytes) {
    return false;
  }

  default Charset charset() {
    return UTF_8;
  }

  /** A text in these bytes that may hold the game's own codes, such as those for phrases. */
  default String gameText(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, charset()).split("\0", 2)[0];
  }

  /** False for what the transport itself rests on, which is neither held back nor changed. */
  default boolean isEditable(Direction direction, int opcode) {
    return true;
  }

  /** Whether it may hold what people wrote to each other. Recordings leave such packets out. */
  default boolean isPrivateChat(Direction direction, int opcode) {
    String name = requireNonNullElse(name(direction, opcode), "");
    return Stream.of("CHAT", "WHISPER", "MAIL", "TICKET", "GMRESPONSE", "COMPLAIN", "ITEM_TEXT")
        .anyMatch(name::contains);
  }

  /** Whether it may hold an account, a password or a proof of one. No file gets such a packet. */
  default boolean holdsSecrets(Direction direction, int opcode) {
    String name = requireNonNullElse(name(direction, opcode), "");
    return Stream.of(
            "PASSW",
            "JOIN_CHANNEL",
            "_LOGON_",
            "RECONNECT",
            "AUTH_SESSION",
            "AUTH_CONTINUED",
            "AUTH_SRP",
            "REDIRECTION_AUTH")
        .anyMatch(name::contains);
  }

  /** The client's own clock in milliseconds, if this packet from it tells that. */
  default @Nullable Long clientClock(Packet packet) {
    for (PacketField field : fields(packet)) {
      if (field.value() instanceof Long time
          && (field.isCalled("time") || field.isCalled("milliseconds"))) {
        return time;
      }
    }
    return null;
  }

  /** A position as the game's packets have it. */
  default List<Float> coordinates(Position position) {
    return List.of(position.x(), position.y(), position.z());
  }
}
