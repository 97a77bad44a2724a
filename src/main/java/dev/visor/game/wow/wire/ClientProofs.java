package dev.visor.game.wow.wire;

/**
 * What a client proves besides its password. The relay passes these on untouched and never makes
 * one; they are for the stand-in client and server.
 */
public final class ClientProofs {
  private static final int HASH_SIZE = 20;

  private ClientProofs() {}

  /** Binds the client's program files to its public key. */
  public static byte[] version(byte[] files, byte[] salt, byte[] clientPublicKey) {
    return Sha1.of(clientPublicKey, Sha1.hmac(salt, files));
  }

  public static byte[] versionOnReconnect(byte[] clientData) {
    return Sha1.of(clientData, new byte[HASH_SIZE]);
  }

  /** A PIN, as the places of its digits on a pad that the seed has shuffled. */
  public static byte[] pin(String digits, long seed, byte[] serverSalt, byte[] clientSalt) {
    StringBuilder unused = new StringBuilder("0123456789");
    StringBuilder pad = new StringBuilder();
    for (long rest = seed; !unused.isEmpty(); ) {
      int taken = (int) (rest % unused.length());
      rest /= unused.length();
      pad.append(unused.charAt(taken));
      unused.deleteCharAt(taken);
    }
    byte[] places = new byte[digits.length()];
    for (int i = 0; i < places.length; i++) {
      places[i] = (byte) ('0' + pad.indexOf(digits.substring(i, i + 1)));
    }
    return Sha1.of(clientSalt, Sha1.of(serverSalt, places));
  }
}
