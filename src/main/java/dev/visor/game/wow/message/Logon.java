package dev.visor.game.wow.message;

import static java.util.Objects.requireNonNull;

import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The logon server's messages, each with its command byte. They have no common length field, so
 * reading one is the only way to find its end.
 */
public final class Logon {
  public static final int CHALLENGE = 0x00;
  public static final int PROOF = 0x01;
  public static final int RECONNECT_CHALLENGE = 0x02;
  public static final int RECONNECT_PROOF = 0x03;
  public static final int REALM_LIST = 0x10;

  public static final int SUCCESS = 0x00;
  public static final int UNKNOWN_ACCOUNT = 0x04;
  public static final int WRONG_PASSWORD = 0x05;
  public static final int BAD_VERSION = 0x09;

  public static final int PIN = 0x01;
  public static final int MATRIX_CARD = 0x02;
  public static final int AUTHENTICATOR = 0x04;

  /** The protocol in which security flags came. */
  private static final int WITH_SECURITY = 3;

  /** The protocol of every client after 1.12. */
  private static final int LATER = 8;

  private static final int REALM_HAS_BUILD = 0x04;
  private static final int KEY = 32;
  private static final int HASH = 20;
  private static final int SALT = 16;
  private static final int TAG = 4;

  private final int protocol;

  /** For the protocol that the client's challenge names. */
  public Logon(int protocol) {
    this.protocol = protocol;
  }

  public static Logon of(Version version) {
    return new Logon(version == Version.VANILLA ? WITH_SECURITY : LATER);
  }

  public int protocol() {
    return protocol;
  }

  /** Null for a command that is not described, such as those of a patch download. */
  public @Nullable Layout layout(Direction direction, int command) {
    boolean fromClient = direction == Direction.TO_SERVER;
    Layout rest =
        switch (command) {
          case CHALLENGE -> fromClient ? Logon::hello : this::challenge;
          case PROOF -> fromClient ? this::clientProof : this::serverProof;
          case RECONNECT_CHALLENGE -> fromClient ? Logon::hello : Logon::reconnectChallenge;
          case RECONNECT_PROOF -> fromClient ? Logon::reconnectProof : walk -> walk.u8("result");
          case REALM_LIST -> fromClient ? walk -> walk.u32("padding") : this::realmList;
          default -> null;
        };
    return rest == null
        ? null
        : walk -> {
          walk.derived("command", Type.U8, given -> command);
          rest.describe(walk);
        };
  }

  /** Reads the message that the bytes start with. Null if its command is not described. */
  public @Nullable Reading read(Direction direction, byte[] bytes) {
    Layout layout = layout(direction, Byte.toUnsignedInt(bytes[0]));
    // No layout here looks at the version.
    return layout == null ? null : layout.locate(Version.VANILLA, bytes);
  }

  public byte[] write(Direction direction, int command, Fields fields) {
    return requireNonNull(layout(direction, command)).write(Version.VANILLA, fields);
  }

  /** A server's no to a proof, padded as this protocol's clients expect. */
  public byte[] refusal(int command, int result) {
    return Arrays.copyOf(new byte[] {(byte) command, (byte) result}, protocol >= LATER ? 4 : 2);
  }

  private static void hello(Walk walk) {
    walk.u8("protocol");
    walk.sized("size", Type.U16, Logon::client);
  }

  private static void client(Walk walk) {
    walk.bytes("game", TAG);
    walk.u8("major");
    walk.u8("minor");
    walk.u8("patch");
    walk.u16("build");
    walk.bytes("platform", TAG);
    walk.bytes("os", TAG);
    walk.bytes("locale", TAG);
    walk.number("utc_offset", Type.I32);
    walk.bytes("address", TAG);
    walk.shortBytes("account");
    walk.rest("rest");
  }

  private void challenge(Walk walk) {
    walk.u8("padding");
    if (walk.u8("result") != SUCCESS) {
      return;
    }
    walk.bytes("public_key", KEY);
    walk.shortBytes("generator");
    walk.shortBytes("prime");
    walk.bytes("salt", KEY);
    walk.bytes("version_salt", SALT);
    long security = protocol >= WITH_SECURITY ? walk.u8("security") : 0;
    if (Walk.any(security, PIN)) {
      walk.u32("pin_seed");
      walk.bytes("pin_salt", SALT);
    }
    if (Walk.any(security, MATRIX_CARD)) {
      List.of("card_width", "card_height", "card_digits", "card_rounds").forEach(walk::u8);
      walk.number("card_seed", Type.U64);
    }
    if (Walk.any(security, AUTHENTICATOR)) {
      walk.u8("code_required");
    }
  }

  private void clientProof(Walk walk) {
    walk.bytes("public_key", KEY);
    walk.bytes("proof", HASH);
    walk.bytes("version_proof", HASH);
    walk.groups("telemetry", walk.count("telemetry", Type.U8), Logon::telemetry);
    long security = protocol >= WITH_SECURITY ? walk.u8("security") : 0;
    if (Walk.any(security, PIN)) {
      walk.bytes("pin_salt", SALT);
      walk.bytes("pin_hash", HASH);
    }
    if (Walk.any(security, MATRIX_CARD)) {
      walk.bytes("card_proof", HASH);
    }
    if (Walk.any(security, AUTHENTICATOR)) {
      walk.shortBytes("code");
    }
  }

  private static void telemetry(Walk walk) {
    walk.u16("unknown1");
    walk.u32("unknown2");
    walk.bytes("unknown3", TAG);
    walk.bytes("key_proof", HASH);
  }

  /** Only some servers pad a refusal, so the padding is no part of it. */
  private void serverProof(Walk walk) {
    if (walk.u8("result") != SUCCESS) {
      return;
    }
    walk.bytes("proof", HASH);
    if (protocol >= LATER) {
      walk.u32("account_flags");
    }
    walk.u32("survey");
    if (protocol >= LATER) {
      walk.u16("flags");
    }
  }

  private static void reconnectChallenge(Walk walk) {
    if (walk.u8("result") == SUCCESS) {
      walk.bytes("server_data", SALT);
      walk.bytes("version_salt", SALT);
    }
  }

  private static void reconnectProof(Walk walk) {
    walk.bytes("client_data", SALT);
    walk.bytes("proof", HASH);
    walk.bytes("version_proof", HASH);
    walk.u8("key_count");
  }

  private void realmList(Walk walk) {
    walk.sized("size", Type.U16, list -> list.leniently(this::realms));
  }

  private void realms(Walk walk) {
    walk.u32("padding");
    walk.groups(
        "realms", walk.count("realms", protocol >= LATER ? Type.U16 : Type.U8), this::realm);
    walk.rest("trailer");
  }

  private void realm(Walk walk) {
    walk.number("type", protocol >= LATER ? Type.U8 : Type.U32);
    if (protocol >= LATER) {
      walk.u8("locked");
    }
    long flags = walk.u8("flags");
    walk.text("name");
    walk.text("address");
    walk.real("population");
    List.of("characters", "category", "id").forEach(walk::u8);
    if (protocol >= LATER && Walk.any(flags, REALM_HAS_BUILD)) {
      List.of("major", "minor", "patch").forEach(walk::u8);
      walk.u16("build");
    }
  }
}
