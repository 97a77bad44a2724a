package dev.visor.game.ffxi.wire;

import java.security.DigestException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/** The game's checksum. An instance allocates nothing and serves one thread. */
final class Md5 {
  static final int LENGTH = 16;

  private final MessageDigest digest;
  private final byte[] computed = new byte[LENGTH];

  Md5() {
    try {
      digest = MessageDigest.getInstance("MD5");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no MD5", e);
    }
  }

  static byte[] of(byte[] bytes) {
    return new Md5().digest.digest(bytes);
  }

  /** Writes the checksum of a range just after it. */
  void append(byte[] bytes, int offset, int length) {
    compute(bytes, offset, length);
    System.arraycopy(computed, 0, bytes, offset + length, LENGTH);
  }

  /** Whether a range is followed by its checksum. */
  boolean follows(byte[] bytes, int offset, int length) {
    compute(bytes, offset, length);
    int end = offset + length;
    return Arrays.equals(computed, 0, LENGTH, bytes, end, end + LENGTH);
  }

  private void compute(byte[] bytes, int offset, int length) {
    digest.update(bytes, offset, length);
    try {
      digest.digest(computed, 0, LENGTH);
    } catch (DigestException e) {
      throw new IllegalStateException(e);
    }
  }
}
