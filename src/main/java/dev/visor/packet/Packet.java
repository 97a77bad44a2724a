package dev.visor.packet;

import java.util.Arrays;
import java.util.Objects;

/** One plain message of a game, its own header included. Nobody changes the bytes. */
@SuppressWarnings("ArrayRecordComponent") // equals and hashCode look inside the array
public record Packet(
    long time, String game, int connection, Direction direction, int opcode, byte[] bytes)
    implements FeedEvent {
  @Override
  public boolean equals(Object other) {
    return other instanceof Packet that
        && time == that.time
        && game.equals(that.game)
        && connection == that.connection
        && direction == that.direction
        && opcode == that.opcode
        && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(time, game, connection, direction, opcode, Arrays.hashCode(bytes));
  }

  /** Leaves the bytes out, as they may be private. */
  @Override
  public String toString() {
    return String.format("%s %s 0x%03X, %d bytes", game, direction, opcode, bytes.length);
  }
}
