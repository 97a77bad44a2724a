package dev.visor.game.ffxi.bridge;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.gson.JsonParseException;
import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.BridgePackets.Input;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.packet.Direction;
import dev.visor.packet.PacketSink;
import java.io.ByteArrayOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns one addon's messages into packets of the feed. */
final class AddonFeed {
  private static final int LARGEST_STATE = 2 << 20;
  private static final Pattern CURSORS = Pattern.compile("(\\d{1,10}) (\\d{1,10}) ([01])");

  private final int connection;
  private final PacketSink sink;
  private final ByteArrayOutputStream state = new ByteArrayOutputStream();

  AddonFeed(int connection, PacketSink sink) {
    this.connection = connection;
    this.sink = sink;
  }

  /** False if the message makes no sense. It then changes nothing. */
  boolean accept(Message message) {
    return switch (message.kind()) {
      case Message.FROM_SERVER -> publish(Direction.TO_CLIENT, message.body());
      case Message.FROM_CLIENT -> publish(Direction.TO_SERVER, message.body());
      case Message.CURSORS -> cursors(message.text());
      case Message.STATE_PIECE -> gather(message.body());
      case Message.STATE -> state(message.body());
      default -> false;
    };
  }

  private boolean publish(Direction direction, byte[] packet) {
    if (!SubPackets.startsAt(packet, 0, packet.length)) {
      return false;
    }
    SubPackets.eraseSecrets(direction, packet, 0);
    int opcode = SubPackets.opcode(packet, 0);
    sink.packet(Micros.now(), connection, direction, opcode, packet, 0, SubPackets.size(packet, 0));
    return true;
  }

  private boolean cursors(String text) {
    Matcher cursors = CURSORS.matcher(text);
    if (!cursors.matches()) {
      return false;
    }
    byte[] packet = Input.LAYOUT.blank();
    Input.TARGET_ID.write(packet, Long.parseLong(cursors.group(1)));
    Input.SUB_TARGET_ID.write(packet, Long.parseLong(cursors.group(2)));
    Input.CHAT_LINE_OPEN.write(packet, Long.parseLong(cursors.group(3)));
    return publish(Direction.FROM_BRIDGE, packet);
  }

  private boolean gather(byte[] piece) {
    boolean fits = state.size() <= LARGEST_STATE;
    if (fits) {
      state.writeBytes(piece);
    }
    return fits;
  }

  private boolean state(byte[] lastPiece) {
    try {
      ClientState told = gather(lastPiece) ? ClientState.parse(state.toString(US_ASCII)) : null;
      if (told == null || told.self.id == 0) {
        return false;
      }
      StatePackets.of(told).forEach(packet -> publish(Direction.FROM_BRIDGE, packet));
      return true;
    } catch (JsonParseException | IllegalArgumentException senseless) {
      return false;
    } finally {
      state.reset();
    }
  }
}
