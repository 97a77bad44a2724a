package dev.visor.game.ffxi.wire;

import static dev.visor.game.ffxi.wire.LittleEndian.i32;
import static dev.visor.game.ffxi.wire.LittleEndian.i64;
import static dev.visor.game.ffxi.wire.LittleEndian.put32;
import static dev.visor.game.ffxi.wire.LittleEndian.put64;

/** The fixed Huffman code that compresses map traffic. Bits go lowest first. Immutable. */
public final class PrefixCode {
  /** The size of {@code compress.dat}: 256 codes and then 256 lengths, four bytes each. */
  public static final int TABLE_BYTES = 2048;

  /** {@link #unpack} writes eight bytes at a time, so its output needs this many to spare. */
  public static final int SLACK = Long.BYTES;

  static final int LONGEST = 12;

  private static final int SYMBOLS = 256;
  private static final int WINDOWS = 1 << LONGEST;
  private static final int LOOKUPS_PER_READ = 4;

  private final int[] codes;
  private final int[] lengths;

  /** For every twelve bits: the bytes, up to eight, whose codes lie wholly within them. */
  private final long[] runs = new long[WINDOWS];

  /** The size of each run: its bytes in the high four bits, the bits that it takes in the low. */
  private final byte[] sizes = new byte[WINDOWS];

  private PrefixCode(int[] codes, int[] lengths) {
    this.codes = codes;
    this.lengths = lengths;
    byte[] first = firstSymbols(codes, lengths);
    for (int window = 0; window < WINDOWS; window++) {
      int bits = 0;
      int count = 0;
      for (; count < Long.BYTES; count++) {
        int symbol = first[window >>> bits] & 0xFF;
        if (bits + lengths[symbol] > LONGEST) {
          break;
        }
        runs[window] |= (long) symbol << (count * 8);
        bits += lengths[symbol];
      }
      sizes[window] = (byte) (count << 4 | bits);
    }
  }

  private static byte[] firstSymbols(int[] codes, int[] lengths) {
    byte[] first = new byte[WINDOWS];
    boolean[] taken = new boolean[WINDOWS];
    int covered = 0;
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      for (int window = codes[symbol]; window < WINDOWS; window += 1 << lengths[symbol]) {
        if (taken[window]) {
          throw new IllegalArgumentException("two of its codes clash");
        }
        taken[window] = true;
        first[window] = (byte) symbol;
        covered++;
      }
    }
    if (covered < WINDOWS) {
      throw new IllegalArgumentException("its codes leave gaps");
    }
    return first;
  }

  /**
   * Reads the contents of {@code compress.dat}.
   *
   * @throws IllegalArgumentException saying what is wrong with them
   */
  public static PrefixCode parse(byte[] table) {
    if (table.length != TABLE_BYTES) {
      throw new IllegalArgumentException("it is not " + TABLE_BYTES + " bytes long");
    }
    int[] codes = new int[SYMBOLS];
    int[] lengths = new int[SYMBOLS];
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      int length = i32(table, TABLE_BYTES / 2 + entry(symbol));
      if (length < 1 || length > LONGEST) {
        throw new IllegalArgumentException("it holds a code of " + length + " bits");
      }
      lengths[symbol] = length;
      codes[symbol] = i32(table, entry(symbol)) & ((1 << length) - 1);
    }
    return new PrefixCode(codes, lengths);
  }

  /** The table is indexed by signed byte. */
  private static int entry(int symbol) {
    return (symbol ^ 0x80) * Integer.BYTES;
  }

  /** A code of Visor's own for the demo and tests, always the same. No real server uses it. */
  public static PrefixCode generated() {
    // Pairs of a length and how many byte values get it. As in the game, zero is the cheapest.
    int[][] shares = {{1, 1}, {5, 4}, {7, 16}, {9, 60}, {10, 123}, {LONGEST, 52}};
    int[] codes = new int[SYMBOLS];
    int[] lengths = new int[SYMBOLS];
    int symbol = 0;
    int used = 0;
    for (int[] share : shares) {
      for (int i = 0; i < share[1]; i++, symbol++) {
        lengths[symbol] = share[0];
        codes[symbol] = Integer.reverse(used) >>> (Integer.SIZE - LONGEST);
        used += WINDOWS >> share[0];
      }
    }
    return new PrefixCode(codes, lengths);
  }

  /** This code in the form of {@code compress.dat}. */
  public byte[] table() {
    byte[] table = new byte[TABLE_BYTES];
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      put32(table, entry(symbol), codes[symbol]);
      put32(table, TABLE_BYTES / 2 + entry(symbol), lengths[symbol]);
    }
    return table;
  }

  /** Returns the number of bits written: at most twelve for each byte. */
  public int pack(byte[] plain, int offset, int length, byte[] out, int outOffset) {
    int at = outOffset;
    int pending = 0;
    int pendingBits = 0;
    for (int i = offset; i < offset + length; i++) {
      int symbol = plain[i] & 0xFF;
      pending |= codes[symbol] << pendingBits;
      for (pendingBits += lengths[symbol]; pendingBits >= 8; pendingBits -= 8) {
        out[at++] = (byte) pending;
        pending >>>= 8;
      }
    }
    if (pendingBits > 0) {
      out[at] = (byte) pending;
    }
    return (at - outOffset) * 8 + pendingBits;
  }

  /**
   * Decodes exactly so many bits, leaving out a last code that they cut short.
   *
   * @param out has room for one byte for each bit, and {@link #SLACK}
   * @return the number of bytes decoded
   */
  public int unpack(byte[] packed, int offset, int bitCount, byte[] out) {
    int bit = 0;
    int written = 0;
    while (bit + LOOKUPS_PER_READ * LONGEST <= bitCount) {
      long ahead = peek(packed, offset, bit);
      for (int i = 0; i < LOOKUPS_PER_READ; i++) {
        int window = (int) ahead & (WINDOWS - 1);
        int size = sizes[window];
        put64(out, written, runs[window]);
        written += size >> 4 & 0xF;
        bit += size & 0xF;
        ahead >>>= size & 0xF;
      }
    }
    long ahead = peek(packed, offset, bit);
    while (true) {
      int window = (int) ahead & (WINDOWS - 1);
      int size = sizes[window];
      if (bit + (size & 0xF) > bitCount) {
        // The run reaches into the spare bits, which may hold anything: go byte by byte.
        size = 1 << 4 | lengths[(int) runs[window] & 0xFF];
        if (bit + (size & 0xF) > bitCount) {
          return written;
        }
      }
      put64(out, written, runs[window]);
      written += size >> 4 & 0xF;
      bit += size & 0xF;
      ahead >>>= size & 0xF;
    }
  }

  /** At least 57 bits from a position on, with zeros past the end of the array. */
  private static long peek(byte[] packed, int offset, int bit) {
    int at = offset + (bit >>> 3);
    if (at + Long.BYTES <= packed.length) {
      return i64(packed, at) >>> (bit & 7);
    }
    long bits = 0;
    for (int i = packed.length - 1; i >= at; i--) {
      bits = bits << 8 | (packed[i] & 0xFF);
    }
    return bits >>> (bit & 7);
  }
}
