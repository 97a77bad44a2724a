package dev.visor.game.wow.wire;

import dev.visor.packet.Direction;
import dev.visor.packet.PacketSink;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A message as the feed carries it: the client's build and the opcode, each a little-endian u16,
 * then the body. With the build in it, every packet can be read without those before it.
 */
public final class Envelope {
  public static final int HEADER_SIZE = 4;

  /** Added to a logon server's command to make an opcode that no world message has. */
  public static final int LOGON = 0xFF00;

  private Envelope() {}

  public static byte[] wrap(Version version, int opcode, byte[] body) {
    return ByteBuffer.allocate(HEADER_SIZE + body.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort((short) version.build())
        .putShort((short) opcode)
        .put(body)
        .array();
  }

  public static @Nullable Version version(byte[] packet) {
    return packet.length < HEADER_SIZE
        ? null
        : Version.ofBuild((packet[0] & 0xFF) | (packet[1] & 0xFF) << Byte.SIZE);
  }

  public static byte[] body(byte[] packet) {
    return Arrays.copyOfRange(packet, Math.min(HEADER_SIZE, packet.length), packet.length);
  }

  public static void publish(
      PacketSink sink,
      long time,
      int connection,
      Version version,
      Direction direction,
      Frame frame) {
    byte[] packet = wrap(version, frame.opcode(), frame.body());
    sink.packet(time, connection, direction, frame.opcode(), packet, 0, packet.length);
  }
}
