package dev.visor.game.ffxi.wire;

import static dev.visor.game.ffxi.wire.LittleEndian.i32;
import static dev.visor.game.ffxi.wire.LittleEndian.i64;
import static dev.visor.game.ffxi.wire.LittleEndian.put32;
import static dev.visor.game.ffxi.wire.LittleEndian.put64;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;

/**
 * One zone's key. The cipher is Blowfish in ECB mode with three oddities that rule out a library: a
 * round function of its own, sign-extended key bytes, and little-endian blocks. Immutable.
 */
public final class MapCipher {
  private static final int ROUNDS = 16;
  private static final int SUBKEYS = ROUNDS + 2;
  private static final int BOX = 256;
  private static final int BLOCK = 8;
  private static final int[] PI = readPi();

  private final int[] forward = Arrays.copyOf(PI, SUBKEYS);
  private final int[] backward = new int[SUBKEYS];

  /** The four S-boxes end to end, each word reduced to what it adds to a round's sum. */
  private final int[] boxes = new int[4 * BOX];

  public MapCipher(Seed seed) {
    for (int i = 0; i < boxes.length; i++) {
      setBox(i, PI[SUBKEYS + i]);
    }
    byte[] key = key(seed);
    for (int i = 0; i < SUBKEYS; i++) {
      int word = 0;
      for (int j = 0; j < Integer.BYTES; j++) {
        int signExtended = key[(i * Integer.BYTES + j) % key.length];
        word = word << 8 | signExtended;
      }
      forward[i] ^= word;
    }
    long block = 0;
    for (int i = 0; i < SUBKEYS; i += 2) {
      block = oneBlock(forward, block);
      forward[i] = (int) block;
      forward[i + 1] = (int) (block >>> 32);
    }
    for (int i = 0; i < boxes.length; i += 2) {
      block = oneBlock(forward, block);
      setBox(i, (int) block);
      setBox(i + 1, (int) (block >>> 32));
    }
    Arrays.setAll(backward, i -> forward[SUBKEYS - 1 - i]);
  }

  /** The game copies the digest as a C string, so all after its first zero is lost. */
  private static byte[] key(Seed seed) {
    byte[] key = Md5.of(seed.bytes());
    for (int i = 1; i < key.length; i++) {
      if (key[i - 1] == 0) {
        key[i] = 0;
      }
    }
    return key;
  }

  /** The second and fourth box each give only their lowest bit, plus 32. */
  private void setBox(int index, int word) {
    boxes[index] = index / BOX % 2 == 0 ? word : (word & 1) + 32;
  }

  public boolean hasKeyOf(MapCipher other) {
    return Arrays.equals(forward, other.forward);
  }

  /** Enciphers the whole blocks of a range in place. Bytes left over stay as they are. */
  public void encrypt(byte[] bytes, int offset, int length) {
    run(forward, bytes, offset, offset + length);
  }

  public void decrypt(byte[] bytes, int offset, int length) {
    run(backward, bytes, offset, offset + length);
  }

  private void run(int[] subkeys, byte[] bytes, int start, int end) {
    int at = start;
    for (; at + 2 * BLOCK <= end; at += 2 * BLOCK) {
      twoBlocks(subkeys, bytes, at);
    }
    if (at + BLOCK <= end) {
      put64(bytes, at, oneBlock(subkeys, i64(bytes, at)));
    }
  }

  private long oneBlock(int[] subkeys, long block) {
    int left = (int) block ^ subkeys[0];
    int right = (int) (block >>> 32);
    for (int i = 1; i < ROUNDS; i += 2) {
      right = right ^ subkeys[i] ^ mix(boxes, left);
      left = left ^ subkeys[i + 1] ^ mix(boxes, right);
    }
    return Integer.toUnsignedLong(right ^ subkeys[SUBKEYS - 1]) | (long) left << 32;
  }

  /** Each round waits for the one before, so the processor has room for a second block. */
  private void twoBlocks(int[] subkeys, byte[] bytes, int at) {
    int[] table = boxes;
    int leftA = i32(bytes, at) ^ subkeys[0];
    int rightA = i32(bytes, at + 4);
    int leftB = i32(bytes, at + BLOCK) ^ subkeys[0];
    int rightB = i32(bytes, at + BLOCK + 4);
    for (int i = 1; i < ROUNDS; i += 2) {
      rightA = rightA ^ subkeys[i] ^ mix(table, leftA);
      rightB = rightB ^ subkeys[i] ^ mix(table, leftB);
      leftA = leftA ^ subkeys[i + 1] ^ mix(table, rightA);
      leftB = leftB ^ subkeys[i + 1] ^ mix(table, rightB);
    }
    put32(bytes, at, rightA ^ subkeys[SUBKEYS - 1]);
    put32(bytes, at + 4, leftA);
    put32(bytes, at + BLOCK, rightB ^ subkeys[SUBKEYS - 1]);
    put32(bytes, at + BLOCK + 4, leftB);
  }

  private static int mix(int[] table, int half) {
    return outerBytes(table, half) + innerBytes(table, half);
  }

  // The sum is in two parts, each short enough for the JVM's quick compiler to inline.
  private static int outerBytes(int[] table, int half) {
    return table[half & 0xFF] + table[3 * BOX + (half >>> 24)];
  }

  private static int innerBytes(int[] table, int half) {
    return table[BOX + (half >>> 8 & 0xFF)] + table[2 * BOX + (half >>> 16 & 0xFF)];
  }

  /** Blowfish starts from the hexadecimal digits of pi after the point. */
  private static int[] readPi() {
    try (InputStream in = Objects.requireNonNull(MapCipher.class.getResourceAsStream("pi.hex"))) {
      String digits = new String(in.readAllBytes(), US_ASCII).replace("\r", "").replace("\n", "");
      int[] words = new int[SUBKEYS + 4 * BOX];
      ByteBuffer.wrap(HexFormat.of().parseHex(digits)).asIntBuffer().get(words);
      return words;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
