package dev.visor.game.wow.pkt;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.visor.base.Micros;
import dev.visor.capture.Export;
import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.protocol.Dissection;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Writes format 3.1, with zeros for the session key. It holds the world's packets of one version.
 */
final class PktWriter implements Export {
  /** None of those to which WowPacketParser gives a meaning. */
  private static final byte SNIFFER = 'V';

  private static final int HEADER_SIZE = 66;
  private static final int RECORD_HEAD_SIZE = 24;

  private final OutputStream out;
  private @Nullable Version version;
  private long start;

  PktWriter(OutputStream out) {
    this.out = out;
  }

  @Override
  public boolean holds(Packet packet) {
    Version own = Envelope.version(packet.bytes());
    return own != null && packet.opcode() < Opcodes.SUMMARY && (version == null || version == own);
  }

  @Override
  public void packet(Dissection dissection) throws IOException {
    Packet packet = dissection.packet();
    Version own = requireNonNull(Envelope.version(packet.bytes()));
    if (version == null) {
      version = own;
      start = packet.time() / Micros.SECOND * Micros.SECOND;
      out.write(
          buffer(HEADER_SIZE)
              .put(PktFormat.MAGIC)
              .putShort((short) PktReader.FORMAT_3_1)
              .put(SNIFFER)
              .putInt(own.build())
              .put("enUS".getBytes(US_ASCII))
              .put(new byte[PktReader.KEY])
              .putInt((int) (start / Micros.SECOND))
              .array());
    }
    byte[] body = Envelope.body(packet.bytes());
    out.write(
        buffer(RECORD_HEAD_SIZE)
            .putInt(
                packet.direction() == Direction.TO_CLIENT
                    ? PktReader.FROM_SERVER
                    : PktReader.FROM_CLIENT)
            .putInt(packet.connection() - 1)
            .putInt((int) (Math.max(0, packet.time() - start) / Micros.MILLISECOND))
            .putInt(0)
            .putInt(Integer.BYTES + body.length)
            .putInt(packet.opcode())
            .array());
    out.write(body);
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
