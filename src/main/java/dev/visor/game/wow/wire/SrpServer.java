package dev.visor.game.wow.wire;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The server's half of one logon. */
public final class SrpServer {
  /** A client that knew the password, and the proof that it waits for in return. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Accepted(SessionKey key, byte[] serverProof) {}

  private final byte[] account;
  private final byte[] salt;
  private final BigInteger verifier;
  private final BigInteger secret;
  private final BigInteger publicKey;

  /** Draws until the public key has no zero on top, which clients hash in different ways. */
  public SrpServer(byte[] account, byte[] salt, BigInteger verifier, Random random) {
    this.account = account.clone();
    this.salt = salt.clone();
    this.verifier = verifier;
    BigInteger drawn;
    do {
      drawn = Srp.secret(random);
    } while (!SrpClient.isFullWidth(Srp.bytes(Srp.serverPublic(verifier, drawn))));
    secret = drawn;
    publicKey = Srp.serverPublic(verifier, drawn);
  }

  public byte[] publicKey() {
    return Srp.bytes(publicKey);
  }

  /** Null if the client does not know the password. */
  public @Nullable Accepted check(byte[] clientPublicKey, byte[] clientProof) {
    BigInteger theirs = Srp.number(clientPublicKey);
    if (!Srp.isSound(theirs)) {
      return null;
    }
    BigInteger shared =
        Srp.serverShared(theirs, verifier, Srp.scrambler(theirs, publicKey), secret);
    for (SessionKey key : List.of(Srp.sessionKey(shared), Srp.sessionKeyWithZeros(shared))) {
      byte[] expected = Srp.clientProof(account, salt, theirs, publicKey, key);
      if (MessageDigest.isEqual(clientProof, expected)) {
        return new Accepted(key, Srp.serverProof(theirs, clientProof, key));
      }
    }
    return null;
  }
}
