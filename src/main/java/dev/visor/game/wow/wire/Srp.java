package dev.visor.game.wow.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Random;

/** The formulas of the game's SRP6. Numbers travel and are hashed little-endian, 32 bytes wide. */
public final class Srp {
  public static final int WIDTH = 32;
  public static final BigInteger N =
      new BigInteger("894B645E89E1535BBDAD5B8B290650530801B18EBFBF5E8FAB3C82872A3E9BB7", 16);
  public static final BigInteger G = BigInteger.valueOf(7);

  private static final BigInteger K = BigInteger.valueOf(3);

  private Srp() {}

  public static BigInteger number(byte[] littleEndian) {
    return new BigInteger(1, reversed(littleEndian));
  }

  public static byte[] bytes(BigInteger number) {
    return Arrays.copyOf(reversed(number.toByteArray()), WIDTH);
  }

  static byte[] reversed(byte[] bytes) {
    byte[] reversed = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      reversed[i] = bytes[bytes.length - 1 - i];
    }
    return reversed;
  }

  /** An account or password as it is hashed. The game folds only a to z. The caller wipes it. */
  public static byte[] upperCase(CharSequence text) {
    ByteBuffer encoded = UTF_8.encode(CharBuffer.wrap(text));
    byte[] bytes = new byte[encoded.remaining()];
    for (int i = 0; i < bytes.length; i++) {
      byte b = encoded.get(i);
      bytes[i] = b >= 'a' && b <= 'z' ? (byte) (b - 'a' + 'A') : b;
    }
    encoded.put(0, new byte[bytes.length]);
    return bytes;
  }

  /** x. */
  public static BigInteger privateKey(byte[] account, byte[] password, byte[] salt) {
    return number(Sha1.of(salt, Sha1.of(account, new byte[] {':'}, password)));
  }

  /** The verifier v from x, and A from a. */
  public static BigInteger power(BigInteger exponent) {
    return G.modPow(exponent, N);
  }

  /** B. */
  static BigInteger serverPublic(BigInteger verifier, BigInteger secret) {
    return K.multiply(verifier).add(power(secret)).mod(N);
  }

  /** A public key that is a multiple of N would fix the shared secret whatever the password. */
  static boolean isSound(BigInteger publicKey) {
    return publicKey.mod(N).signum() != 0;
  }

  /** u. */
  static BigInteger scrambler(BigInteger clientPublic, BigInteger serverPublic) {
    return number(Sha1.of(bytes(clientPublic), bytes(serverPublic)));
  }

  /** S as the client finds it. */
  static BigInteger clientShared(
      BigInteger serverPublic, BigInteger secret, BigInteger privateKey, BigInteger scrambler) {
    BigInteger base = serverPublic.subtract(K.multiply(power(privateKey))).mod(N);
    return base.modPow(secret.add(scrambler.multiply(privateKey)), N);
  }

  /** S as the server finds it. */
  static BigInteger serverShared(
      BigInteger clientPublic, BigInteger verifier, BigInteger scrambler, BigInteger secret) {
    return clientPublic.multiply(verifier.modPow(scrambler, N)).modPow(secret, N);
  }

  /** K, leaving out the zeros that S starts with. */
  static SessionKey sessionKey(BigInteger shared) {
    byte[] bytes = bytes(shared);
    int start = 0;
    while (start < WIDTH && bytes[start] == 0) {
      start += 1;
    }
    return interleave(bytes, start + start % 2);
  }

  /** K as most emulators and third-party clients make it. It differs once in 256 logons. */
  static SessionKey sessionKeyWithZeros(BigInteger shared) {
    return interleave(bytes(shared), 0);
  }

  private static SessionKey interleave(byte[] shared, int start) {
    byte[] key = new byte[SessionKey.SIZE];
    for (int parity = 0; parity < 2; parity++) {
      byte[] half = new byte[(WIDTH - start) / 2];
      for (int i = 0; i < half.length; i++) {
        half[i] = shared[start + 2 * i + parity];
      }
      byte[] hash = Sha1.of(half);
      for (int i = 0; i < hash.length; i++) {
        key[2 * i + parity] = hash[i];
      }
    }
    return new SessionKey(key);
  }

  /** M1. */
  static byte[] clientProof(
      byte[] account,
      byte[] salt,
      BigInteger clientPublic,
      BigInteger serverPublic,
      SessionKey key) {
    byte[] group = Sha1.of(bytes(N));
    byte[] generator = Sha1.of(new byte[] {G.byteValue()});
    for (int i = 0; i < group.length; i++) {
      group[i] ^= generator[i];
    }
    return Sha1.of(
        group, Sha1.of(account), salt, bytes(clientPublic), bytes(serverPublic), key.bytes());
  }

  /** M2. */
  static byte[] serverProof(BigInteger clientPublic, byte[] clientProof, SessionKey key) {
    return Sha1.of(bytes(clientPublic), clientProof, key.bytes());
  }

  static BigInteger secret(Random random) {
    return new BigInteger(WIDTH * Byte.SIZE, random);
  }
}
