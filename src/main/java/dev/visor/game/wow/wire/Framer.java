package dev.visor.game.wow.wire;

import dev.visor.packet.Direction;
import org.jspecify.annotations.Nullable;

/** Cuts one direction of a world connection into frames, however its bytes arrive. */
public final class Framer {
  private static final int UNKNOWN = -1;

  /** A plain refusal holds a result and little more. */
  private static final int LONGEST_REFUSAL = 32;

  private final Direction direction;
  private final Backlog backlog = new Backlog();
  private @Nullable HeaderCipher cipher;
  private boolean mayBeLarge;

  /** The header so far, most significant byte first: each of its bytes is decrypted only once. */
  private long header;

  private int headerRead;
  private int sizeBytes = Short.BYTES;
  private int bodySize = UNKNOWN;
  private int opcode;

  public Framer(Direction direction) {
    this.direction = direction;
  }

  public void add(byte[] buffer, int offset, int length) {
    backlog.add(buffer, offset, length);
  }

  /** Applies from the next header on. */
  public void decryptWith(Version version, SessionKey key) {
    cipher = HeaderCipher.of(version, direction, key);
    mayBeLarge = Frame.mayBeLarge(version, direction);
  }

  /** Bytes that belong to no finished frame yet. */
  public int waiting() {
    return headerRead + backlog.size();
  }

  /**
   * Whether what waits, read without the cipher, starts a short server message with this opcode.
   */
  public boolean startsPlain(int expectedOpcode) {
    return headerRead == 0
        && backlog.size() >= 2 * Short.BYTES
        && backlog.peek(0) == 0
        && backlog.peek(1) <= LONGEST_REFUSAL
        && (backlog.peek(2) | backlog.peek(3) << Byte.SIZE) == expectedOpcode;
  }

  /** Whether all has come of a frame for which {@link #startsPlain} holds. */
  public boolean holdsPlainFrame() {
    return backlog.size() >= Short.BYTES + backlog.peek(1);
  }

  /**
   * Null until a whole frame has come.
   *
   * @throws Malformed if a header is impossible, after which the stream cannot be followed
   */
  public @Nullable Frame next() {
    while (bodySize == UNKNOWN && backlog.size() > 0) {
      readHeaderByte();
    }
    if (bodySize == UNKNOWN || backlog.size() < bodySize) {
      return null;
    }
    Frame frame = new Frame(opcode, backlog.take(bodySize));
    bodySize = UNKNOWN;
    headerRead = 0;
    header = 0;
    return frame;
  }

  private void readHeaderByte() {
    byte sent = backlog.takeByte();
    int plain = Byte.toUnsignedInt(cipher == null ? sent : cipher.decrypt(sent));
    if (headerRead++ == 0) {
      boolean large = mayBeLarge && plain >= Frame.LARGE_FLAG;
      sizeBytes = Short.BYTES + (large ? 1 : 0);
      plain -= large ? Frame.LARGE_FLAG : 0;
    }
    header = header << Byte.SIZE | plain;
    int opcodeSize = Frame.opcodeSize(direction);
    if (headerRead == sizeBytes + opcodeSize) {
      int opcodeBits = opcodeSize * Byte.SIZE;
      int size = (int) (header >>> opcodeBits);
      if (size < opcodeSize) {
        throw new Malformed("a header gives the size " + size);
      }
      opcode = Integer.reverseBytes((int) header) >>> (Integer.SIZE - opcodeBits);
      bodySize = size - opcodeSize;
    }
  }
}
