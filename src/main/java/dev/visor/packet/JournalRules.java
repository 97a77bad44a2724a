package dev.visor.packet;

import org.jspecify.annotations.Nullable;

/**
 * A game's say in which packets a restarted overlay needs. The journal holds one packet per key and
 * a log, and replays each packet once, in the order in which they arrived. Called on the relay's
 * thread: no allocation.
 */
public interface JournalRules {
  /** Decides on one packet. A packet for which it does nothing is not journalled. */
  void file(Direction direction, int opcode, byte[] buffer, int offset, int length, Filing filing);

  /** The rules for one more connection, where they have to remember what it was told. */
  default JournalRules forConnection() {
    return this;
  }

  /**
   * Whether a packet that is merely kept must stay all the same. Asked when the journal is full.
   */
  default boolean needs(long key) {
    return false;
  }

  /**
   * For a game whose packets are changes to many things at once, so that no choice of them adds up
   * to the present. Called once for each connection.
   */
  default @Nullable Digest newDigest() {
    return null;
  }

  /** Follows one connection, and sums it up in packets that the game's decoder understands. */
  interface Digest {
    void accept(long time, Direction direction, int opcode, byte[] buffer, int offset, int length);

    /** Comes before the packets that were filed. */
    void replay(int connection, PacketSink sink);
  }

  /** The journal of one connection, while it holds out a packet for a decision. */
  interface Filing {
    /** Keeps the packet in place of the last one with this key. Never evicted for lack of room. */
    void pin(long key);

    /** Like {@link #pin}, but the oldest of these go when the journal is full. */
    void keep(long key);

    /** Forgets every packet for which {@code (key & mask) == value}. */
    void forget(long mask, long value);

    /**
     * Adds the packet to the log, where none supersedes another and the oldest go when it is full.
     *
     * @param ours false for the doings of passers-by, which have a smaller room of their own
     */
    default void log(boolean ours) {}

    default void forgetLog() {}
  }
}
