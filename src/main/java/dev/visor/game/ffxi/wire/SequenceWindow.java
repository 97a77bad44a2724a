package dev.visor.game.ffxi.wire;

/** Which of the last 64 sequence numbers of one direction were seen. They wrap at 65536. */
public final class SequenceWindow {
  private int newest;

  /** Bit n stands for the number n before the newest. Zero until the first arrives. */
  private long seen;

  public static boolean isAfter(int sequence, int other) {
    return (short) (sequence - other) > 0;
  }

  public boolean isEmpty() {
    return seen == 0;
  }

  /** The server's rule for running a packet, which the client repeats until it is acknowledged. */
  public boolean admits(int sync, int datagramSequence) {
    return (isEmpty() || isAfter(sync, newest)) && !isAfter(sync, datagramSequence);
  }

  /** What {@link #add} would say. */
  public boolean isNew(int sequence) {
    int behind = (short) (newest - sequence);
    return isEmpty()
        || isAfter(sequence, newest)
        || (behind >= 0 && behind < Long.SIZE && (seen >>> behind & 1) == 0);
  }

  /** Notes a number, and says whether it is new. One from before the window counts as seen. */
  public boolean add(int sequence) {
    int ahead = isEmpty() ? Long.SIZE : (short) (sequence - newest);
    if (ahead > 0) {
      seen = (ahead < Long.SIZE ? seen << ahead : 0) | 1;
      newest = sequence;
      return true;
    }
    if (-ahead >= Long.SIZE || (seen >>> -ahead & 1) != 0) {
      return false;
    }
    seen |= 1L << -ahead;
    return true;
  }
}
