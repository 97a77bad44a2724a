package dev.visor.feed;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.visor.base.Log;
import dev.visor.packet.Direction;
import java.nio.ByteBuffer;
import java.util.List;

/** What both ends of the feed agree on. docs/relay.md describes the format. */
final class FeedFormat {
  static final byte[] MAGIC = "VFED".getBytes(US_ASCII);
  static final byte VERSION = 1;

  /** The type and the time, which follow every frame's length. */
  static final int FRAME_HEAD = Byte.BYTES + Long.BYTES;

  static final int LONGEST_FRAME = 1 << 20;

  static final byte OPENED = 1;
  static final byte PACKET = 2;
  static final byte CLOSED = 3;
  static final byte NOTICE = 4;
  static final byte CAUGHT_UP = 5;

  /** Each is sent as its place in these lists, which may only grow at the end. */
  static final List<Direction> DIRECTIONS =
      List.of(Direction.TO_CLIENT, Direction.TO_SERVER, Direction.FROM_BRIDGE);

  static final List<Log.Level> LEVELS = List.of(Log.Level.INFO, Log.Level.WARNING, Log.Level.ERROR);

  private FeedFormat() {}

  /** How each end opens: the reader before its token, the relay before its frames. */
  static byte[] greeting() {
    return ByteBuffer.allocate(MAGIC.length + 1).put(MAGIC).put(VERSION).array();
  }
}
