package dev.visor.game.wow.message;

import dev.visor.game.wow.wire.Malformed;
import dev.visor.game.wow.wire.Version;
import java.util.List;

/** SMSG_UPDATE_OBJECT: what is in sight, and how it changes. */
public final class Updates {
  public enum Kind {
    VALUES,
    MOVEMENT,
    CREATE,
    OUT_OF_RANGE,
    NEAR
  }

  /** Object types. */
  public static final int UNIT = 3;

  public static final int PLAYER = 4;

  private static final List<Kind> KINDS =
      List.of(Kind.VALUES, Kind.MOVEMENT, Kind.CREATE, Kind.CREATE, Kind.OUT_OF_RANGE, Kind.NEAR);
  private static final List<Kind> CATACLYSM_KINDS =
      List.of(Kind.VALUES, Kind.CREATE, Kind.CREATE, Kind.OUT_OF_RANGE);

  private Updates() {}

  private static List<Kind> kinds(Version version) {
    return version == Version.CATACLYSM ? CATACLYSM_KINDS : KINDS;
  }

  /** What a block's type means. */
  public static Kind kind(Version version, long type) {
    if (type >= kinds(version).size()) {
      throw new Malformed("there is no update block of type " + type);
    }
    return kinds(version).get((int) type);
  }

  public static int type(Version version, Kind kind) {
    return kinds(version).indexOf(kind);
  }

  static void update(Walk walk) {
    if (walk.is(Version.CATACLYSM)) {
      walk.u16("map");
    }
    long count = walk.count("blocks", Type.U32);
    if (!walk.from(Version.WRATH)) {
      walk.u8("has_transport");
    }
    walk.groups("blocks", count, Updates::block);
  }

  private static void block(Walk walk) {
    switch (kind(walk.version, walk.u8("type"))) {
      case VALUES -> {
        walk.packedGuid("guid");
        walk.value("values", UpdateValues.CODEC);
      }
      case MOVEMENT -> {
        walk.number("guid", walk.is(Version.WRATH) ? Type.PACKED_GUID : Type.GUID);
        walk.group("movement", Movement::block);
      }
      case CREATE -> {
        walk.packedGuid("guid");
        walk.u8("object_type");
        if (walk.is(Version.CATACLYSM)) {
          walk.value("movement", PackedMovement.CODEC);
        } else {
          walk.group("movement", Movement::block);
        }
        walk.value("values", UpdateValues.CODEC);
      }
      case OUT_OF_RANGE, NEAR ->
          walk.values("guids", walk.count("guids", Type.U32), Type.PACKED_GUID);
    }
  }

  static void destroy(Walk walk) {
    walk.guid("guid");
    if (walk.from(Version.WRATH) && walk.has("died")) {
      walk.u8("died");
    }
  }

  static void power(Walk walk) {
    walk.packedGuid("guid");
    walk.groups(
        "powers",
        walk.is(Version.CATACLYSM) ? walk.count("powers", Type.U32) : 1,
        power -> {
          power.u8("type");
          power.u32("value");
        });
  }

  static void health(Walk walk) {
    walk.packedGuid("guid");
    walk.u32("health");
  }
}
