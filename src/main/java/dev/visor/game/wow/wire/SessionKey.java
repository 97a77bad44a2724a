package dev.visor.game.wow.wire;

import java.security.MessageDigest;
import java.util.Arrays;

/** The secret that a logon leaves with client and server. It never appears as text. */
public final class SessionKey {
  public static final int SIZE = 40;

  private final byte[] bytes;

  /** The bytes are in the order in which they are hashed. */
  public SessionKey(byte[] bytes) {
    if (bytes.length != SIZE) {
      throw new IllegalArgumentException("a session key has " + SIZE + " bytes");
    }
    this.bytes = bytes.clone();
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** As read from a database that keeps it as a big-endian number. */
  public SessionKey reversed() {
    return new SessionKey(Srp.reversed(bytes));
  }

  /** What a client shows a world server. */
  public byte[] worldDigest(byte[] account, byte[] clientSeed, byte[] serverSeed) {
    return Sha1.of(account, new byte[Integer.BYTES], clientSeed, serverSeed, bytes);
  }

  /** What a client shows the logon server when it comes back for the realm list. */
  public byte[] reconnectProof(byte[] account, byte[] clientData, byte[] serverData) {
    return Sha1.of(account, clientData, serverData, bytes);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SessionKey that && MessageDigest.isEqual(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return "(session key)";
  }
}
