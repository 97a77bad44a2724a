package dev.visor.game.wow.wire;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The client's half of one logon. */
public final class SrpClient {
  private final BigInteger publicKey;
  private final SessionKey key;
  private final byte[] proof;

  private SrpClient(BigInteger publicKey, SessionKey key, byte[] proof) {
    this.publicKey = publicKey;
    this.key = key;
    this.proof = proof;
  }

  /**
   * Answers a server's challenge; null if its public key is unsound. Servers disagree on how to
   * hash a number with a zero byte at one end, so the secret is drawn until there is no such
   * number.
   */
  public static @Nullable SrpClient answer(
      byte[] account, BigInteger privateKey, byte[] salt, byte[] serverPublicKey, Random random) {
    BigInteger theirs = Srp.number(serverPublicKey);
    while (Srp.isSound(theirs)) {
      BigInteger secret = Srp.secret(random);
      BigInteger ours = Srp.power(secret);
      BigInteger shared = Srp.clientShared(theirs, secret, privateKey, Srp.scrambler(ours, theirs));
      if (shared.compareTo(BigInteger.ONE) <= 0) {
        return null;
      }
      SessionKey key = Srp.sessionKey(shared);
      byte[] proof = Srp.clientProof(account, salt, ours, theirs, key);
      if (shared.byteValue() != 0
          && isFullWidth(Srp.bytes(ours))
          && isFullWidth(key.bytes())
          && isFullWidth(proof)) {
        return new SrpClient(ours, key, proof);
      }
    }
    return null;
  }

  static boolean isFullWidth(byte[] littleEndian) {
    return littleEndian[littleEndian.length - 1] != 0;
  }

  public byte[] publicKey() {
    return Srp.bytes(publicKey);
  }

  public byte[] proof() {
    return proof.clone();
  }

  /** The key, if the server has shown that it knows the password too. */
  public @Nullable SessionKey confirm(byte[] serverProof) {
    return MessageDigest.isEqual(serverProof, Srp.serverProof(publicKey, proof, key)) ? key : null;
  }
}
