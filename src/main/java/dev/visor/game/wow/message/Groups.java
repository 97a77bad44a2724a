package dev.visor.game.wow.message;

import static java.util.Objects.requireNonNull;

import dev.visor.game.wow.wire.Version;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Who is in the party or raid, and how those who are out of sight fare. */
public final class Groups {
  /** Bits of a member's status. */
  public static final int ONLINE = 0x01;

  public static final int DEAD = 0x04;
  public static final int GHOST = 0x08;
  public static final int AWAY = 0x40;

  private static final int DUNGEON_FINDER = 0x08;
  private static final int HAS_AMOUNTS = 0x40;

  /** One optional field of the member stats. Its place in the list is its bit in the mask. */
  private record Stat(String name, Layout layout) {
    static Stat of(String name, Type type) {
      return new Stat(name, walk -> walk.value(name, type));
    }

    static Stat group(String name, Layout layout) {
      return new Stat(name, walk -> walk.group(name, layout));
    }
  }

  private static final Map<Version, List<Stat>> STATS =
      Arrays.stream(Version.values()).collect(Collectors.toMap(version -> version, Groups::stats));

  private Groups() {}

  /** The bit of {@code group_type} that marks a raid. */
  public static int raidFlag(Version version) {
    return version.atLeast(Version.WRATH) ? 0x02 : 0x01;
  }

  static void list(Walk walk) {
    long type = walk.u8("group_type");
    if (walk.is(Version.BURNING_CRUSADE)) {
      walk.u8("battleground");
    }
    slot(walk, "own_");
    if (walk.from(Version.WRATH) && Walk.any(type, DUNGEON_FINDER)) {
      walk.u8("dungeon_state");
      walk.u32("dungeon");
      if (walk.is(Version.CATACLYSM)) {
        walk.u8("dungeon_flags");
      }
    }
    if (!walk.is(Version.VANILLA)) {
      walk.guid("group_guid");
    }
    if (walk.from(Version.WRATH)) {
      walk.u32("counter");
    }
    long count = walk.count("members", Type.U32);
    walk.groups("members", count, Groups::member);
    walk.guid("leader");
    if (count > 0) {
      walk.u8("loot_method");
      walk.guid("master_looter");
      walk.u8("loot_threshold");
    }
    walk.rest("difficulty_bytes");
  }

  private static void member(Walk walk) {
    walk.text("name");
    walk.guid("guid");
    walk.u8("status");
    slot(walk, "");
  }

  /** In 1.12.1 the subgroup is the low bits of the flags. */
  private static void slot(Walk walk, String whose) {
    if (!walk.is(Version.VANILLA)) {
      walk.u8(whose + "subgroup");
    }
    walk.u8(whose + "flags");
    if (walk.from(Version.WRATH)) {
      walk.u8(whose + "roles");
    }
  }

  private static List<Stat> stats(Version version) {
    boolean cataclysm = version == Version.CATACLYSM;
    List<Stat> stats = new ArrayList<>();
    stats.add(Stat.of("status", version == Version.VANILLA ? Type.U8 : Type.U16));
    addPools(stats, version, "");
    stats.add(Stat.of("level", Type.U16));
    stats.add(Stat.of("zone", Type.U16));
    if (cataclysm) {
      stats.add(Stat.of("interior", Type.U16));
    }
    stats.add(new Stat("position", walk -> walk.values("position", cataclysm ? 3 : 2, Type.I16)));
    addAuras(stats, version, "");
    stats.add(Stat.of("pet", Type.GUID));
    stats.add(Stat.of("pet_name", Type.TEXT));
    stats.add(Stat.of("pet_model", Type.U16));
    addPools(stats, version, "pet_");
    addAuras(stats, version, "pet_");
    if (version.atLeast(Version.WRATH)) {
      stats.add(Stat.of("vehicle_seat", Type.U32));
    }
    if (cataclysm) {
      stats.add(Stat.group("phases", Groups::phases));
    }
    return List.copyOf(stats);
  }

  private static void addPools(List<Stat> stats, Version version, String whose) {
    Type health = version.atLeast(Version.WRATH) ? Type.U32 : Type.U16;
    stats.add(Stat.of(whose + "health", health));
    stats.add(Stat.of(whose + "max_health", health));
    stats.add(Stat.of(whose + "power_type", Type.U8));
    stats.add(Stat.of(whose + "power", Type.U16));
    stats.add(Stat.of(whose + "max_power", Type.U16));
  }

  private static void addAuras(List<Stat> stats, Version version, String whose) {
    Type mask = version == Version.VANILLA ? Type.U32 : Type.U64;
    stats.add(Stat.group(whose + "auras", walk -> auras(walk, mask)));
    if (version == Version.VANILLA) {
      stats.add(Stat.group(whose + "debuffs", walk -> auras(walk, Type.U16)));
    }
  }

  /** An entry for each bit of the mask of slots, lowest first. */
  private static void auras(Walk walk, Type mask) {
    if (walk.is(Version.CATACLYSM)) {
      walk.u8("whole");
    }
    long slots = walk.number("slots", mask);
    if (walk.is(Version.CATACLYSM)) {
      walk.u32("slot_count");
    }
    walk.groups("entries", Long.bitCount(slots), Groups::aura);
  }

  private static void aura(Walk walk) {
    walk.number("spell", walk.from(Version.WRATH) ? Type.U32 : Type.U16);
    if (walk.is(Version.CATACLYSM)) {
      if (Walk.any(walk.u16("flags"), HAS_AMOUNTS)) {
        walk.values("amounts", 3, Type.I32);
      }
    } else if (!walk.is(Version.VANILLA)) {
      walk.u8(walk.is(Version.WRATH) ? "flags" : "charges");
    }
  }

  private static void phases(Walk walk) {
    walk.u32("flags");
    walk.values("ids", walk.count("ids", Type.U32), Type.U16);
  }

  /** Some servers promise more of a pet than they send, so only the player's part is required. */
  static void memberStats(Walk walk, boolean full) {
    if (full && walk.from(Version.WRATH)) {
      walk.u8("arena_opponent");
    }
    walk.packedGuid("guid");
    List<Stat> stats = requireNonNull(STATS.get(walk.version));
    long mask = walk.derived("mask", Type.U32, given -> maskOf(stats, given));
    int pet = stats.stream().map(Stat::name).toList().indexOf("pet");
    someStats(walk, stats.subList(0, pet), mask);
    walk.leniently(rest -> someStats(rest, stats.subList(pet, stats.size()), mask >> pet));
  }

  private static long maskOf(List<Stat> stats, Fields given) {
    long mask = 0;
    for (int bit = 0; bit < stats.size(); bit++) {
      mask |= given.has(stats.get(bit).name()) ? 1L << bit : 0;
    }
    return mask;
  }

  private static void someStats(Walk walk, List<Stat> stats, long mask) {
    for (int bit = 0; bit < stats.size(); bit++) {
      if (Walk.any(mask, 1L << bit)) {
        stats.get(bit).layout().describe(walk);
      }
    }
  }
}
