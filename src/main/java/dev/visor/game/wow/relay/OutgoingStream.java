package dev.visor.game.wow.relay;

import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.HeaderCipher;
import dev.visor.game.wow.wire.SessionKey;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.relay.TcpRoute;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a world connection on its way out. In key mode the first bytes go on as they
 * came, before their key is known; the cipher then runs over them to catch up.
 */
final class OutgoingStream {
  private final TcpRoute.Link link;
  private final Direction direction;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private Version version = Version.VANILLA;
  private @Nullable HeaderCipher cipher;

  /** How many bytes have been copied whose frames have yet to be written. */
  private long ahead;

  OutgoingStream(TcpRoute.Link link, Direction direction) {
    this.link = link;
    this.direction = direction;
  }

  void encryptWith(Version known, SessionKey key) {
    version = known;
    cipher = HeaderCipher.of(known, direction, key);
  }

  void copy(byte[] bytes, int offset, int length) {
    ahead += length;
    link.send(direction, bytes, offset, length);
  }

  /** Whether the next frame is still Visor's to change or hold back. */
  boolean isLevel() {
    return ahead == 0;
  }

  void writePlain(Frame frame) {
    write(frame.toWire(version, direction, null));
  }

  void writeEncrypted(Frame frame) {
    write(frame.toWire(version, direction, cipher));
  }

  private void write(byte[] wire) {
    int sent = (int) Math.min(ahead, wire.length);
    ahead -= sent;
    pending.write(wire, sent, wire.length - sent);
  }

  void flush() {
    if (pending.size() > 0) {
      link.send(direction, pending.toByteArray(), 0, pending.size());
      pending.reset();
    }
  }
}
