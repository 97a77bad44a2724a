package dev.visor.game.wow.message;

import dev.visor.game.wow.wire.Version;
import java.util.List;

/** Characters, names, and coming into and leaving the world. */
final class Session {
  private static final Codec CATACLYSM_LOGIN =
      new ShuffledGuid(List.of(2, 3, 0, 6, 4, 5, 1, 7), List.of(2, 7, 0, 3, 5, 6, 1, 4));

  private static final int DECLINED_FORMS = 5;

  private Session() {}

  static void login(Walk walk) {
    walk.value("guid", walk.is(Version.CATACLYSM) ? CATACLYSM_LOGIN : Type.GUID);
  }

  static void characters(Walk walk) {
    walk.groups("characters", walk.count("characters", Type.U8), Session::character);
  }

  private static void character(Walk walk) {
    walk.guid("guid");
    walk.text("name");
    List.of("race", "class", "gender").forEach(walk::u8);
    walk.bytes("looks", 5);
    walk.u8("level");
    walk.u32("zone");
    walk.u32("map");
    walk.vector("position");
    walk.u32("guild");
    walk.u32("flags");
    if (walk.is(Version.WRATH)) {
      walk.u32("customize_flags");
    }
    walk.u8("first_login");
    List.of("pet_model", "pet_level", "pet_family").forEach(walk::u32);
    walk.bytes("equipment", walk.version.pick(20 * 5, 20 * 9, 23 * 9, 0));
  }

  static void arrival(Walk walk) {
    walk.u32("map");
    Movement.place(walk);
  }

  static void newWorld(Walk walk) {
    if (!walk.is(Version.CATACLYSM)) {
      arrival(walk);
      return;
    }
    List.of("x", "orientation", "y").forEach(walk::real);
    walk.u32("map");
    walk.real("z");
  }

  static void transfer(Walk walk) {
    if (!walk.is(Version.CATACLYSM)) {
      walk.u32("map");
    }
    walk.rest("rest");
  }

  static void worldStates(Walk walk) {
    walk.u32("map");
    walk.u32("zone");
    walk.rest("states");
  }

  static void logoutResponse(Walk walk) {
    walk.u32("reason");
    walk.u8("instant");
  }

  static void ping(Walk walk) {
    walk.u32("sequence");
    walk.u32("latency");
  }

  static void playerName(Walk walk) {
    boolean later = walk.from(Version.WRATH);
    walk.number("guid", later ? Type.PACKED_GUID : Type.GUID);
    if (later && walk.u8("unknown") != 0) {
      return;
    }
    walk.text("name");
    walk.text("realm");
    for (String name : List.of("race", "gender", "class")) {
      walk.number(name, later ? Type.U8 : Type.U32);
    }
    if (!walk.is(Version.VANILLA) && walk.has("declined") && walk.u8("declined") == 1) {
      walk.values("declined_names", DECLINED_FORMS, Type.TEXT);
    }
  }

  /** An entry that the server does not know comes back alone. */
  static void creatureName(Walk walk) {
    walk.u32("entry");
    if (walk.has("name")) {
      walk.text("name");
    }
    walk.rest("rest");
  }
}
