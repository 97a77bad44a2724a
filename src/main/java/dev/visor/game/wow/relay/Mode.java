package dev.visor.game.wow.relay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.visor.game.wow.wire.SessionKey;
import dev.visor.game.wow.wire.Srp;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the relay comes by the keys of a world connection. */
public sealed interface Mode {
  /** The logon passes untouched, and the server's owner supplies its key. */
  record Key(KeySource source) implements Mode {}

  /** Visor logs on for the player, and so has one key with the client and one with the server. */
  final class Password implements Mode {
    record Keys(SessionKey client, SessionKey server) {}

    private final byte[] password;

    /** Only of accounts that proved the password. For the relay's thread. */
    private final Map<String, Keys> keys = new HashMap<>();

    /** Wipes the array. */
    public Password(char[] typed) {
      password = Srp.upperCase(CharBuffer.wrap(typed));
      Arrays.fill(typed, '\0');
    }

    BigInteger privateKey(byte[] account, byte[] salt) {
      return Srp.privateKey(account, password, salt);
    }

    void remember(byte[] account, Keys both) {
      keys.put(new String(account, ISO_8859_1), both);
    }

    @Nullable Keys recall(byte[] account) {
      return keys.get(new String(account, ISO_8859_1));
    }
  }
}
