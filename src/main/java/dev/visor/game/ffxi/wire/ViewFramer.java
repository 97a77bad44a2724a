package dev.visor.game.ffxi.wire;

import java.util.Arrays;

/**
 * Finds the messages in one direction of a view connection, however it is cut up, and passes every
 * byte on. It holds back only what may be a hand-over, so a stream that makes no sense never
 * stalls.
 */
public final class ViewFramer {
  /** Where the messages and bytes go. Arrays are borrowed. */
  public interface Listener {
    /** Up to 0x48 bytes from the start of a message that has just ended, before they go on. */
    void message(byte[] head, int length);

    /** A whole hand-over, which goes on as this call leaves it. */
    void handOver(byte[] message);

    /** The next bytes of the stream. They never span two messages. */
    void pass(byte[] bytes, int offset, int length);
  }

  private static final byte[] HAND_OVER =
      ViewMessage.create(ViewMessage.HAND_OVER, ViewMessage.HAND_OVER_SIZE);

  private final Listener listener;
  private final byte[] head = new byte[ViewMessage.HAND_OVER_SIZE];
  private int position;

  /** How many bytes of this message, from earlier reads, have not gone on yet. */
  private int held;

  public ViewFramer(Listener listener) {
    this.listener = listener;
  }

  public void accept(byte[] bytes, int offset, int length) {
    if (position > 0 && ViewMessage.startsAt(bytes, offset, length)) {
      flush(); // The last message was shorter than it claimed.
    }
    int end = offset + length;
    int start = offset;
    for (int at = offset; at < end; at++) {
      if (position < head.length) {
        head[position] = bytes[at];
      }
      position++;
      if (position == ViewMessage.PREAMBLE && !ViewMessage.startsAt(head, 0, position)) {
        // Out of step. The next read is the best guess for the start of a message.
        release(bytes, start, end);
        position = 0;
        return;
      }
      if (position >= ViewMessage.PREAMBLE && position == ViewMessage.size(head)) {
        endMessage(bytes, start, at + 1);
        start = at + 1;
      }
    }
    if (mayBeHandOver()) {
      held = position;
    } else {
      release(bytes, start, end);
    }
  }

  /** Passes on what is held back, and expects a new message. For the end of the stream. */
  public void flush() {
    release(head, 0, 0);
    position = 0;
  }

  private void endMessage(byte[] bytes, int start, int end) {
    if (mayBeHandOver()) {
      held = 0;
      listener.handOver(head);
      listener.pass(head, 0, head.length);
    } else {
      listener.message(head, Math.min(position, head.length));
      release(bytes, start, end);
    }
    position = 0;
  }

  private boolean mayBeHandOver() {
    int known = Math.min(position, ViewMessage.PREAMBLE);
    return Arrays.equals(head, 0, known, HAND_OVER, 0, known);
  }

  private void release(byte[] bytes, int start, int end) {
    byte[] joined = Arrays.copyOf(head, held + end - start);
    System.arraycopy(bytes, start, joined, held, end - start);
    held = 0;
    if (joined.length > 0) {
      listener.pass(joined, 0, joined.length);
    }
  }
}
