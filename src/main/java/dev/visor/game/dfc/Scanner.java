package dev.visor.game.dfc;

import dev.visor.packet.Direction;
import dev.visor.packet.PacketSink;
import dev.visor.packet.StreamReader;

/**
 * Cuts the server's stream at its marks and line ends, so the packets are the same however the
 * stream was split. Text before the first boundary is dropped: it is the dialogue of the login.
 */
final class Scanner implements StreamReader {
  /** A mark that is not closed within this many bytes was a chance pair of bytes. */
  static final int LONGEST = 4096;

  private static final int NONE = -1;

  private final int connection;
  private final PacketSink sink;
  private final byte[] piece = new byte[LONGEST + Code.MARK_SIZE];
  private int size;
  private Code inside = Code.TEXT;
  private int possibleMark = NONE;
  private boolean inGame;
  private long time;

  Scanner(int connection, PacketSink sink) {
    this.connection = connection;
    this.sink = sink;
  }

  @Override
  public void read(long now, Direction direction, byte[] bytes, int offset, int length) {
    time = now;
    if (direction == Direction.TO_SERVER) {
      if (inGame) {
        sink.packet(now, connection, direction, Code.ACTIVITY.opcode, piece, 0, 0);
      }
      return;
    }
    for (int i = 0; i < length; i++) {
      accept(Byte.toUnsignedInt(bytes[offset + i]));
    }
  }

  @Override
  public void end(long now) {
    time = now;
    if (possibleMark != NONE) {
      append(possibleMark);
      possibleMark = NONE;
    }
    publish(Code.TEXT);
  }

  private void accept(int next) {
    int first = possibleMark;
    possibleMark = NONE;
    if (first != NONE) {
      if (mark(first, next)) {
        return;
      }
      plain(first);
    }
    if (next == Code.BOUNDARY || next == Code.COLOUR) {
      possibleMark = next;
    } else {
      plain(next);
    }
  }

  private void plain(int value) {
    append(value);
    if (size >= LONGEST || (inside == Code.TEXT && value == '\n')) {
      publish(Code.TEXT);
    }
  }

  /**
   * Returns whether the two bytes were a mark. Inside a boundary, colours are part of its content.
   */
  private boolean mark(int first, int second) {
    Code opened = Code.openedBy(first, second);
    boolean closes =
        inside.isBoundary()
            ? opened == inside
            : inside.isColour() && first == Code.COLOUR && second == Code.END_OF_COLOUR;
    if (closes) {
      append(first);
      append(second);
      inGame |= inside.isBoundary();
      publish(inside);
      return true;
    }
    if (opened == null || (inside.isBoundary() && opened.isColour())) {
      return false;
    }
    publish(inside.isColour() && opened.isColour() ? inside : Code.TEXT);
    inside = opened;
    append(first);
    append(second);
    return true;
  }

  private void append(int value) {
    piece[size++] = (byte) value;
  }

  private void publish(Code as) {
    if (size > 0 && (inGame || as != Code.TEXT)) {
      sink.packet(time, connection, Direction.TO_CLIENT, as.opcode, piece, 0, size);
    }
    size = 0;
    inside = Code.TEXT;
  }
}
