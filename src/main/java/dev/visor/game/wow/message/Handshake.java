package dev.visor.game.wow.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.game.wow.wire.Version;
import java.util.Arrays;
import java.util.List;

/** How a world connection opens, and the client's proof that it has logged on. */
public final class Handshake {
  public static final int AUTH_OK = 0x0C;

  private static final int SEED = 4;
  private static final int DIGEST = 20;
  private static final int RANDOM = 32;

  /** In 4.3.4 the account's length takes bits 3 to 14 of a big-endian u16. */
  private static final int LENGTH_SHIFT = 3;

  private static final int LENGTH_MASK = 0xFFF;

  private Handshake() {}

  static void challenge(Walk walk) {
    if (walk.is(Version.CATACLYSM)) {
      walk.bytes("random", RANDOM);
    } else if (walk.is(Version.WRATH)) {
      walk.u32("difficulty");
    }
    walk.bytes("server_seed", SEED);
    if (walk.is(Version.CATACLYSM)) {
      walk.u8("difficulty");
    } else if (walk.is(Version.WRATH)) {
      walk.rest("random");
    }
  }

  static void session(Walk walk) {
    if (walk.is(Version.CATACLYSM)) {
      shuffledSession(walk);
      return;
    }
    walk.u32("build");
    walk.u32("server_id");
    walk.text("account");
    if (walk.is(Version.WRATH)) {
      walk.u32("server_type");
    }
    walk.bytes("client_seed", SEED);
    if (walk.is(Version.WRATH)) {
      List.of("region", "battlegroup", "realm_id").forEach(walk::u32);
      walk.number("puzzle", Type.U64);
    }
    walk.bytes("digest", DIGEST);
    walk.rest("addons");
  }

  private static void shuffledSession(Walk walk) {
    walk.u32("server_id");
    walk.u32("battlegroup");
    walk.u8("server_type");
    digestBytes(walk, 10, 18, 12, 5);
    walk.number("puzzle", Type.U64);
    digestBytes(walk, 15, 9, 19, 4, 7, 16, 3);
    walk.u16("build");
    digestBytes(walk, 8);
    walk.u32("realm_id");
    walk.u8("build_type");
    digestBytes(walk, 17, 6, 0, 1, 11);
    walk.bytes("client_seed", SEED);
    digestBytes(walk, 2);
    walk.u32("region");
    digestBytes(walk, 14, 13);
    walk.sized("addons_length", Type.U32, part -> part.rest("addons"));
    long bits =
        walk.derived(
            "account_length_bits",
            Type.U16,
            given -> swap(given.bytes("account").length << LENGTH_SHIFT));
    walk.bytes("account", swap(bits) >> LENGTH_SHIFT & LENGTH_MASK);
  }

  private static int swap(long u16) {
    return Short.toUnsignedInt(Short.reverseBytes((short) u16));
  }

  private static void digestBytes(Walk walk, int... indices) {
    for (int index : indices) {
      walk.u8(digestByte(index));
    }
  }

  private static String digestByte(int index) {
    return "digest_" + index;
  }

  /** The account of a CMSG_AUTH_SESSION, as it is hashed. */
  public static byte[] account(Fields session) {
    return session.get("account") instanceof String text
        ? text.getBytes(UTF_8)
        : session.bytes("account");
  }

  public static byte[] digest(Fields session) {
    byte[] digest = Arrays.copyOf(session.bytes("digest"), DIGEST);
    for (int i = 0; i < DIGEST && !session.has("digest"); i++) {
      digest[i] = (byte) session.number(digestByte(i));
    }
    return digest;
  }

  /** A whole CMSG_AUTH_SESSION with another digest, and every other byte as it was. */
  public static byte[] withDigest(Version version, byte[] body, byte[] digest) {
    Layout layout = Handshake::session;
    Reading session = layout.locate(version, body);
    if (version != Version.CATACLYSM) {
      return session.replace(body, "digest", Arrays.copyOf(digest, DIGEST));
    }
    byte[] changed = body;
    for (int i = 0; i < DIGEST; i++) {
      changed =
          session.replace(changed, digestByte(i), new byte[] {i < digest.length ? digest[i] : 0});
    }
    return changed;
  }

  /** 4.3.4 packs its result behind bits that say what else is there. */
  static void response(Walk walk) {
    if (!walk.is(Version.CATACLYSM)) {
      walk.u8("result");
    }
    walk.rest("details");
  }
}
