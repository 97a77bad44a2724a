package dev.visor.feed;

import dev.visor.packet.Direction;
import dev.visor.packet.PacketSink;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Packets in the order of their arrival, in a ring of a fixed size where the oldest make way. It
 * takes all its memory with the first, and allocates nothing afterwards.
 */
final class PacketLog {
  // The places in a record's head. The packet follows it in one piece.
  private static final int SERIAL = 0;
  private static final int TIME = SERIAL + Long.BYTES;
  private static final int OPCODE = TIME + Long.BYTES;
  private static final int LENGTH = OPCODE + Integer.BYTES;
  private static final int DIRECTION = LENGTH + Character.BYTES;
  static final int HEAD = DIRECTION + Byte.BYTES;

  private final int capacity;
  private @Nullable ByteBuffer ring;
  private int count;
  private int oldest;
  private int free;

  /** Where the records from the oldest on end, if the rest are at the ring's start. */
  private int turn;

  PacketLog(int capacity) {
    this.capacity = capacity;
    turn = capacity;
  }

  /** Leaves out a packet of over 64 KiB, or one that is too long for the whole ring. */
  void add(
      long serial,
      long time,
      Direction direction,
      int opcode,
      byte[] buffer,
      int offset,
      int length) {
    int size = HEAD + length;
    if (length > Character.MAX_VALUE || size > capacity) {
      return;
    }
    if (ring == null) {
      ring = ByteBuffer.allocate(capacity);
    }
    makeRoom(ring, size);
    ring.putLong(free + SERIAL, serial)
        .putLong(free + TIME, time)
        .putInt(free + OPCODE, opcode)
        .putChar(free + LENGTH, (char) length)
        .put(free + DIRECTION, (byte) FeedFormat.DIRECTIONS.indexOf(direction))
        .put(free + HEAD, buffer, offset, length);
    free += size;
    count++;
  }

  private void makeRoom(ByteBuffer records, int size) {
    while (count > 0 && free + size > (oldest >= free ? oldest : capacity)) {
      if (oldest < free) {
        turn = free;
        free = 0;
      } else {
        oldest = after(records, oldest);
        turn = oldest == 0 ? capacity : turn;
        count--;
      }
    }
    if (count == 0) {
      clear();
    }
  }

  private int after(ByteBuffer records, int at) {
    int next = at + HEAD + records.getChar(at + LENGTH);
    return next == turn ? 0 : next;
  }

  void clear() {
    count = 0;
    oldest = 0;
    free = 0;
    turn = capacity;
  }

  /** Goes through the packets from the oldest. Nothing may be added meanwhile. */
  final class Cursor {
    private int at = oldest;
    private int left = count;

    /** Of the next packet, or the largest number at the end. */
    long serial() {
      return ring == null || left == 0 ? Long.MAX_VALUE : ring.getLong(at + SERIAL);
    }

    void send(int connection, PacketSink sink) {
      ByteBuffer records = Objects.requireNonNull(ring);
      sink.packet(
          records.getLong(at + TIME),
          connection,
          FeedFormat.DIRECTIONS.get(records.get(at + DIRECTION)),
          records.getInt(at + OPCODE),
          records.array(),
          records.arrayOffset() + at + HEAD,
          records.getChar(at + LENGTH));
    }

    /** Moves on if the next packet is this one. */
    void pass(long serial) {
      if (ring != null && serial() == serial) {
        at = after(ring, at);
        left--;
      }
    }
  }
}
