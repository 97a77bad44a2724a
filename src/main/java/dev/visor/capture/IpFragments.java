package dev.visor.capture;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins IPv4 fragments. A VPN splits the game's larger datagrams. */
final class IpFragments {
  record Key(InetAddress from, InetAddress to, int protocol, int id) {}

  private static final int MOST_UNFINISHED = 64;

  private static final class Partial {
    final BitSet present = new BitSet();
    byte[] bytes = new byte[0];
    int length = Integer.MAX_VALUE;
  }

  private final Map<Key, Partial> unfinished = new LinkedHashMap<>();

  /** The whole payload once this piece completes it, else null. */
  @Nullable ByteBuffer add(Key key, int offset, boolean last, ByteBuffer piece) {
    Partial partial = unfinished.computeIfAbsent(key, unused -> new Partial());
    int end = offset + piece.limit();
    partial.bytes = Arrays.copyOf(partial.bytes, Math.max(end, partial.bytes.length));
    piece.get(0, partial.bytes, offset, piece.limit());
    partial.present.set(offset, end);
    partial.length = last ? end : partial.length;
    if (partial.present.nextClearBit(0) >= partial.length) {
      unfinished.remove(key);
      return ByteBuffer.wrap(partial.bytes, 0, partial.length);
    }
    if (end > Character.MAX_VALUE) { // more than IP can carry
      unfinished.remove(key);
    } else if (unfinished.size() > MOST_UNFINISHED) {
      unfinished.remove(unfinished.keySet().iterator().next());
    }
    return null;
  }
}
