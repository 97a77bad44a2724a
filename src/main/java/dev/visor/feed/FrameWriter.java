package dev.visor.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.PacketSink;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Gathers events as frames, in a buffer that is used again and again. */
final class FrameWriter implements PacketSink {
  private static final int USUAL_CAPACITY = 1 << 16;
  private static final int PACKET_HEAD = Integer.BYTES + Byte.BYTES + Integer.BYTES;
  private static final int LONGEST_NOTICE = 4096;

  private final byte[] game;
  private ByteBuffer frames = ByteBuffer.allocate(USUAL_CAPACITY);

  FrameWriter(String game) {
    this.game = game.getBytes(UTF_8);
  }

  static boolean canCarry(int packetLength) {
    return packetLength <= FeedFormat.LONGEST_FRAME - FeedFormat.FRAME_HEAD - PACKET_HEAD;
  }

  @Override
  public void opened(long time, int connection, int clientPort, boolean takesCommands) {
    begin(FeedFormat.OPENED, time, Integer.BYTES + Character.BYTES + Byte.BYTES + game.length);
    frames
        .putInt(connection)
        .putChar((char) clientPort)
        .put((byte) (takesCommands ? 1 : 0))
        .put(game);
  }

  @Override
  public void packet(
      long time,
      int connection,
      Direction direction,
      int opcode,
      byte[] buffer,
      int offset,
      int length) {
    begin(FeedFormat.PACKET, time, PACKET_HEAD + length);
    frames.putInt(connection).put((byte) FeedFormat.DIRECTIONS.indexOf(direction)).putInt(opcode);
    frames.put(buffer, offset, length);
  }

  @Override
  public void closed(long time, int connection) {
    begin(FeedFormat.CLOSED, time, Integer.BYTES);
    frames.putInt(connection);
  }

  void notice(FeedEvent.Notice notice) {
    byte[] text = notice.text().getBytes(UTF_8);
    int length = Math.min(text.length, LONGEST_NOTICE);
    begin(FeedFormat.NOTICE, notice.time(), Byte.BYTES + length);
    frames.put((byte) FeedFormat.LEVELS.indexOf(notice.level())).put(text, 0, length);
  }

  void caughtUp(long time) {
    begin(FeedFormat.CAUGHT_UP, time, 0);
  }

  int size() {
    return frames.position();
  }

  /** Writes all frames and forgets them, giving back the room that a burst took. */
  void drainTo(OutputStream out) throws IOException {
    out.write(frames.array(), 0, size());
    frames =
        frames.capacity() > USUAL_CAPACITY ? ByteBuffer.allocate(USUAL_CAPACITY) : frames.clear();
  }

  private void begin(byte type, long time, int bodyLength) {
    int length = FeedFormat.FRAME_HEAD + bodyLength;
    if (frames.remaining() < Integer.BYTES + length) {
      int needed = size() + Integer.BYTES + length;
      frames = ByteBuffer.allocate(Math.max(needed, frames.capacity() * 2)).put(frames.flip());
    }
    frames.putInt(length).put(type).putLong(time);
  }
}
