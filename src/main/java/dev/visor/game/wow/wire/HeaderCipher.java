package dev.visor.game.wow.wire;

import dev.visor.packet.Direction;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** One direction's cipher. It runs over header bytes only, and either encrypts or decrypts. */
public abstract sealed class HeaderCipher {
  private static final byte[] BURNING_CRUSADE_SEED = hex("38A78315F8922530719867B18C04E2AA");
  private static final byte[] TO_CLIENT_SEED = hex("CC98AE04E897EACA12DDC09342915357");
  private static final byte[] TO_SERVER_SEED = hex("C2B3723CC6AED9B5343C53EE2F4367CE");

  public static HeaderCipher of(Version version, Direction direction, SessionKey key) {
    byte[] seed = direction == Direction.TO_CLIENT ? TO_CLIENT_SEED : TO_SERVER_SEED;
    return switch (version) {
      case VANILLA -> new Chained(key.bytes());
      case BURNING_CRUSADE -> new Chained(Sha1.hmac(BURNING_CRUSADE_SEED, key.bytes()));
      case WRATH, CATACLYSM -> new Rc4(Sha1.hmac(seed, key.bytes()));
    };
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  public abstract byte encrypt(byte plain);

  public abstract byte decrypt(byte cipher);

  private static final class Chained extends HeaderCipher {
    private final byte[] key;
    private int index;
    private byte previous;

    Chained(byte[] key) {
      this.key = key;
    }

    private byte next() {
      byte current = key[index];
      index = (index + 1) % key.length;
      return current;
    }

    @Override
    public byte encrypt(byte plain) {
      previous = (byte) ((plain ^ next()) + previous);
      return previous;
    }

    @Override
    public byte decrypt(byte cipher) {
      byte plain = (byte) ((cipher - previous) ^ next());
      previous = cipher;
      return plain;
    }
  }

  /** Written out, as a Java whose policy has dropped RC4 must not cost a player the connection. */
  private static final class Rc4 extends HeaderCipher {
    private static final int DISCARDED = 1024;

    private final int[] state = IntStream.range(0, 256).toArray();
    private int i;
    private int j;

    Rc4(byte[] key) {
      for (int at = 0, other = 0; at < state.length; at++) {
        other = (other + state[at] + key[at % key.length]) & 0xFF;
        swap(at, other);
      }
      for (int n = 0; n < DISCARDED; n++) {
        encrypt((byte) 0);
      }
    }

    private void swap(int a, int b) {
      int held = state[a];
      state[a] = state[b];
      state[b] = held;
    }

    @Override
    public byte encrypt(byte plain) {
      i = (i + 1) & 0xFF;
      j = (j + state[i]) & 0xFF;
      swap(i, j);
      return (byte) (plain ^ state[(state[i] + state[j]) & 0xFF]);
    }

    @Override
    public byte decrypt(byte cipher) {
      return encrypt(cipher);
    }
  }
}
