package dev.visor.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Damages input in the ways that find faults: odd lengths and counts, cuts, splices, odd words. */
public final class Mutator {
  private static final int[] EDGES = {
    0,
    1,
    -1,
    4,
    0x7F,
    0x80,
    0xFF,
    0x7FFF,
    0x8000,
    0xFFFF,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    0x7FC00000,
    0x7F800000
  };
  private static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "1e308",
          "-1e308",
          "NaN",
          "Infinity",
          "2147483647",
          "99999999999999999999",
          "0.00001",
          "0x",
          ",",
          "#",
          "true",
          "<",
          "</",
          ">",
          "&",
          "&#0;",
          "&#xFFFFFFFF;",
          "<![CDATA[",
          "<!--",
          "\"",
          "'",
          "%s",
          "\\",
          "../",
          "|",
          "\n",
          "\0",
          "ケアル",
          "x".repeat(300));
  private static final int LONGEST_PIECE = 64;

  private final Random random;

  Mutator(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** For binary input. Most changes keep the length, so that what follows is still reached. */
  public byte[] bytes(byte[] input) {
    byte[] bytes = input.clone();
    for (int changes = 1 << below(5); changes > 0 && bytes.length > 0; changes--) {
      // Headers come first, and decide the most.
      int at = below(below(4) == 0 ? Math.min(bytes.length, LONGEST_PIECE) : bytes.length);
      switch (below(20)) {
        case 0 -> bytes = below(4) == 0 ? Arrays.copyOf(bytes, at) : moved(bytes, at);
        case 1, 2, 3, 4, 5 -> bytes[at] ^= (byte) (1 << below(Byte.SIZE));
        case 6, 7, 8, 9 -> bytes[at] = (byte) random.nextInt();
        default -> putEdge(bytes, at);
      }
    }
    return bytes;
  }

  /** For text. Most changes put an odd word in place of a value, and leave the structure whole. */
  public byte[] text(byte[] input) {
    byte[] bytes = input;
    for (int changes = 1 << below(4); changes > 0 && bytes.length > 0; changes--) {
      int start = below(bytes.length);
      if (below(12) == 0) {
        bytes = random.nextBoolean() ? bytes(bytes) : moved(bytes, start);
        continue;
      }
      boolean number = below(8) != 0;
      while (number && start < bytes.length && !Character.isDigit(bytes[start])) {
        start++;
      }
      int end = start;
      while (end < bytes.length && Character.isLetterOrDigit(bytes[end])) {
        end++;
      }
      String word = oneOf(random.nextBoolean() ? WORDS.subList(0, WORDS.indexOf("<")) : WORDS);
      bytes = replaced(bytes, start, end, word.getBytes(UTF_8));
    }
    return bytes;
  }

  private void putEdge(byte[] bytes, int at) {
    ByteOrder order = random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    byte[] edge =
        ByteBuffer.allocate(Integer.BYTES).order(order).putInt(EDGES[below(EDGES.length)]).array();
    System.arraycopy(edge, 0, bytes, at, Math.min(bytes.length - at, 1 << below(3)));
  }

  private byte[] moved(byte[] bytes, int at) {
    int from = below(bytes.length);
    byte[] piece =
        Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + below(LONGEST_PIECE)));
    return replaced(bytes, at, Math.min(bytes.length, at + below(LONGEST_PIECE)), piece);
  }

  private static byte[] replaced(byte[] bytes, int start, int end, byte[] piece) {
    return ByteBuffer.allocate(bytes.length - (end - start) + piece.length)
        .put(bytes, 0, start)
        .put(piece)
        .put(bytes, end, bytes.length - end)
        .array();
  }
}
