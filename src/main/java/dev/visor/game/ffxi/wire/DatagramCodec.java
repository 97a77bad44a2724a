package dev.visor.game.ffxi.wire;

import static dev.visor.game.ffxi.wire.LittleEndian.i32;
import static dev.visor.game.ffxi.wire.LittleEndian.i64;
import static dev.visor.game.ffxi.wire.LittleEndian.put16;
import static dev.visor.game.ffxi.wire.LittleEndian.put32;
import static dev.visor.game.ffxi.wire.LittleEndian.u16;

import java.util.Arrays;

/**
 * Opens and seals map datagrams: a plain header, then an enciphered body of flag, packed bits, bit
 * count and MD5. An instance serves one thread, and allocates nothing to open a datagram.
 */
public final class DatagramCodec {
  public static final int HEADER = 0x1C;

  /** Three times what the game accepts. Anything longer is not opened. */
  public static final int LONGEST = 4096;

  /** Returned in place of a length for a datagram that is damaged or under another key. */
  public static final int UNOPENED = -1;

  private static final int SEQUENCE = 0x00;
  private static final int ACKNOWLEDGED = 0x02;
  private static final int UNIX_TIME = 0x08;
  private static final int FLAG_BITS = 8;
  private static final byte PACKED = 1;
  private static final int SHORTEST = HEADER + SubPackets.HEADER + Md5.LENGTH;

  private final PrefixCode code;
  private final Md5 md5 = new Md5();
  private final byte[] body = new byte[LONGEST];
  private final byte[] plain = new byte[LONGEST * 8 + PrefixCode.SLACK];
  private long fingerprint;

  public DatagramCodec(PrefixCode code) {
    this.code = code;
  }

  public static int sequence(byte[] datagram, int offset) {
    return u16(datagram, offset + SEQUENCE);
  }

  /** The last sequence number that the sender received. */
  public static int acknowledged(byte[] datagram, int offset) {
    return u16(datagram, offset + ACKNOWLEDGED);
  }

  public static byte[] header(int sequence, int acknowledged, long unixSeconds) {
    byte[] header = new byte[HEADER];
    put16(header, SEQUENCE, sequence);
    put16(header, ACKNOWLEDGED, acknowledged);
    put32(header, UNIX_TIME, (int) unixSeconds);
    return header;
  }

  public static boolean isPossibleLength(int length) {
    return length >= SHORTEST && length <= LONGEST;
  }

  /** The sub-packets of the datagram opened last, from index 0. The next one overwrites them. */
  public byte[] plain() {
    return plain;
  }

  /** Part of the MD5 of the datagram opened last, which tells a repeat from a new one. */
  public long fingerprint() {
    return fingerprint;
  }

  /** Returns how much of {@link #plain} it filled, or {@link #UNOPENED}. */
  public int open(MapCipher cipher, byte[] datagram, int offset, int length) {
    if (!isPossibleLength(length)) {
      return UNOPENED;
    }
    System.arraycopy(datagram, offset + HEADER, body, 0, length - HEADER);
    cipher.decrypt(body, 0, length - HEADER);
    int signed = length - HEADER - Md5.LENGTH;
    if (!md5.follows(body, 0, signed)) {
      return UNOPENED;
    }
    fingerprint = i64(body, signed);
    int block = signed - Integer.BYTES;
    int bits = i32(body, block);
    boolean counted = bits >= FLAG_BITS && bits <= block * 8;
    if (counted && body[0] == PACKED) {
      return code.unpack(body, 1, bits - FLAG_BITS, plain);
    }
    // Newer servers take flagged raw bytes, and older ones bare sub-packets.
    return counted && bits == block * 8 ? copy(body, 1, block - 1) : copy(body, 0, signed);
  }

  /** The same for the client's first datagram in a zone, which is neither packed nor enciphered. */
  public int openZoneEntry(byte[] datagram, int offset, int length) {
    int signed = length - HEADER - Md5.LENGTH;
    return isPossibleLength(length)
            && SubPackets.opcode(datagram, offset + HEADER) == SubPackets.ZONE_IN
            && md5.follows(datagram, offset + HEADER, signed)
        ? copy(datagram, offset + HEADER, signed)
        : UNOPENED;
  }

  private int copy(byte[] from, int offset, int length) {
    System.arraycopy(from, offset, plain, 0, length);
    return length;
  }

  /** Builds a datagram from the first {@link #HEADER} bytes of a header, and sub-packets. */
  public byte[] seal(MapCipher cipher, byte[] header, byte[] subPackets, int length) {
    byte[] datagram = new byte[SHORTEST + 2 + length * PrefixCode.LONGEST / 8];
    System.arraycopy(header, 0, datagram, 0, HEADER);
    datagram[HEADER] = PACKED;
    int bits = FLAG_BITS + code.pack(subPackets, 0, length, datagram, HEADER + 1);
    int block = (bits + 7) / 8;
    put32(datagram, HEADER + block, bits);
    int signed = block + Integer.BYTES;
    md5.append(datagram, HEADER, signed);
    cipher.encrypt(datagram, HEADER, signed + Md5.LENGTH);
    return Arrays.copyOf(datagram, HEADER + signed + Md5.LENGTH);
  }

  public byte[] sealZoneEntry(byte[] header, byte[] subPacket) {
    byte[] datagram = Arrays.copyOf(header, HEADER + subPacket.length + Md5.LENGTH);
    System.arraycopy(subPacket, 0, datagram, HEADER, subPacket.length);
    md5.append(datagram, HEADER, subPacket.length);
    return datagram;
  }
}
