package dev.visor.game.ffxi.wire;

import static dev.visor.game.ffxi.wire.LittleEndian.put16;
import static dev.visor.game.ffxi.wire.LittleEndian.u16;

import dev.visor.packet.Direction;
import java.util.Arrays;

/** The packets that lie end to end in a datagram, as far as the transport needs to know them. */
public final class SubPackets {
  public static final int HEADER = 4;

  /** The client's request to enter a zone, and the server's answer. */
  public static final int ZONE_IN = 0x00A;

  public static final int ZONE_IN_REQUEST_SIZE = 0x5C;
  public static final int ZONE_IN_REQUEST_CHARACTER = 0x0C;

  private static final int SYNC = 2;
  private static final int OPCODE_BITS = 9;
  private static final int CREDENTIALS = 0x22;
  private static final int CREDENTIALS_END = 0x50;
  private static final int CERTIFICATE = 0x94;
  private static final int CERTIFICATE_END = 0x9C;

  private SubPackets() {}

  /** An empty packet with its header filled in. The size is rounded up to a multiple of four. */
  public static byte[] create(int opcode, int size) {
    int words = (size + 3) / 4;
    byte[] packet = new byte[words * 4];
    put16(packet, 0, words << OPCODE_BITS | opcode);
    return packet;
  }

  public static int opcode(byte[] plain, int at) {
    return u16(plain, at) & ((1 << OPCODE_BITS) - 1);
  }

  public static int size(byte[] plain, int at) {
    return (u16(plain, at) >>> OPCODE_BITS) * 4;
  }

  /** The sequence number of the first datagram that carried the packet. */
  public static int sync(byte[] plain, int at) {
    return u16(plain, at + SYNC);
  }

  public static void setSync(byte[] plain, int at, int sync) {
    put16(plain, at + SYNC, sync);
  }

  /** Whether a whole packet starts here. The first place where none does ends the datagram. */
  public static boolean startsAt(byte[] plain, int at, int end) {
    return at + HEADER <= end && size(plain, at) > 0 && at + size(plain, at) <= end;
  }

  /** The offset of the first packet with this opcode from a packet's offset on, or -1. */
  public static int find(byte[] plain, int from, int end, int opcode) {
    for (int at = from; startsAt(plain, at, end); at += size(plain, at)) {
      if (opcode(plain, at) == opcode) {
        return at;
      }
    }
    return -1;
  }

  /** Zeroes the account fields, ticket and certificate, if the packet has any. */
  public static void eraseSecrets(Direction direction, byte[] plain, int at) {
    if (opcode(plain, at) == ZONE_IN) {
      boolean request = direction == Direction.TO_SERVER;
      int end = Math.min(size(plain, at), request ? CREDENTIALS_END : CERTIFICATE_END);
      int start = Math.min(end, request ? CREDENTIALS : CERTIFICATE);
      Arrays.fill(plain, at + start, at + end, (byte) 0);
    }
  }
}
