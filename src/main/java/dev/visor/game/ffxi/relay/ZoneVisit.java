package dev.visor.game.ffxi.relay;

import dev.visor.game.ffxi.wire.MapCipher;
import dev.visor.game.ffxi.wire.Seed;
import dev.visor.game.ffxi.wire.SequenceWindow;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** One stay in a zone. Each has its own key, and numbers its datagrams afresh. */
final class ZoneVisit {
  final Seed seed;
  final MapCipher cipher;
  final SequenceWindow toClient = new SequenceWindow();
  final SequenceWindow toServer = new SequenceWindow();

  /** The fingerprint of the datagram with which the server began the visit. */
  long welcome;

  /** Where the server first sent the client on from here. */
  @Nullable InetSocketAddress exit;

  /** Only while traffic is edited. */
  @Nullable VisitEdits edits;

  ZoneVisit(Seed seed) {
    this.seed = seed;
    cipher = new MapCipher(seed);
  }
}
