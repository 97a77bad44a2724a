package dev.visor.game.wow.decode;

import dev.visor.game.wow.decode.Facts.Stat;
import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Groups;
import dev.visor.game.wow.message.Spells;
import dev.visor.game.wow.message.UpdateField;
import dev.visor.game.wow.wire.Version;
import dev.visor.world.World;
import java.util.List;

/** Applies the group list, and the stats of members who are out of sight. */
record Roster(State state, Version version, long time) {
  /** Twice what the game allows. */
  private static final int MOST_MEMBERS = 80;

  private static final int VANILLA_SUBGROUP = 0x7F;
  private static final int LEFT = 0x10;
  private static final int MASTER_LOOT = 2;

  void list(Fields list) {
    state.disband();
    boolean left = version.atLeast(Version.WRATH) && (list.number("group_type") & LEFT) != 0;
    if (!left && list.number("leader") != 0) {
      seat(list);
    }
    state.forgetStrangers();
    state.changed.addAll(state.units.keySet());
  }

  private void seat(Fields list) {
    List<Fields> members = list.groups("members");
    state.raid = (list.number("group_type") & Groups.raidFlag(version)) != 0;
    state.leader = list.number("leader");
    state.looter = list.number("loot_method") == MASTER_LOOT ? list.number("master_looter") : 0;
    state.ownSubgroup = subgroup(list, "own_");
    state.listsTellStatus |=
        version != Version.WRATH
            || members.stream().anyMatch(member -> member.number("status") != 0);
    for (Fields member : members) {
      long guid = member.number("guid");
      if (guid == 0 || state.isMember(guid) || state.seats.size() == MOST_MEMBERS) {
        continue;
      }
      state.seats.add(new State.Seat(guid, subgroup(member, "")));
      Facts facts = state.admit(guid);
      state.name(guid, member.text("name"), 0);
      long status = member.number("status");
      if (state.listsTellStatus && facts.inSight()) {
        facts.mark(Groups.ONLINE, (status & Groups.ONLINE) != 0);
      } else if (state.listsTellStatus) {
        facts.setStatus(status);
      }
    }
    if (state.phase == World.Phase.LOGGED_OUT) {
      state.enter(World.Phase.PLAYING, time); // a capture that begins in the middle
    }
  }

  private int subgroup(Fields member, String whose) {
    return version == Version.VANILLA
        ? member.integer(whose + "flags") & VANILLA_SUBGROUP
        : member.integer(whose + "subgroup");
  }

  /** Stats may come just before the list that names their member. */
  void stats(Fields stats, boolean full) {
    Facts member = state.admit(stats.number("guid"));
    if (stats.has("health")) {
      member.setHealth(stats.number("health"));
    }
    if (stats.has("status")) {
      member.setStatus(stats.number("status"));
    }
    copy(stats, "max_health", member, Stat.MAX_HEALTH);
    copy(stats, "level", member, Stat.LEVEL);
    copy(stats, "zone", member, Stat.ZONE);
    copy(stats, "pet", member, Stat.PET);
    if (stats.has("power_type") || (full && stats.has("power"))) {
      member.set(Stat.POWER_TYPE, stats.number("power_type"));
    }
    if (stats.has("power")) {
      member.power.put(member.powerType(), stats.integer("power"));
    }
    if (stats.has("max_power")) {
      member.maxPower.put(member.powerType(), stats.integer("max_power"));
    }
    // Sight tells more of auras than this does.
    if (!member.inSight()) {
      auras(member, stats, full);
    }
  }

  private static void copy(Fields stats, String name, Facts member, Stat stat) {
    if (stats.has(name)) {
      member.set(stat, stats.number(name));
    }
  }

  private void auras(Facts member, Fields stats, boolean full) {
    if (full || stats.group("auras").number("whole") != 0) {
      member.auras.clear();
    }
    for (String list : List.of("auras", "debuffs")) {
      if (stats.has(list)) {
        member.set(Stat.AURAS_TOLD, 1);
      }
      int first = list.equals("debuffs") ? UpdateField.firstDebuffSlot(version) : 0;
      long slots = stats.group(list).number("slots");
      for (Fields aura : stats.group(list).groups("entries")) {
        int slot = first + Long.numberOfTrailingZeros(slots);
        slots &= slots - 1;
        boolean harmful =
            slot >= UpdateField.firstDebuffSlot(version)
                || (aura.number("flags") & Spells.AURA_HARMFUL) != 0;
        member.setAura(slot, aura.integer("spell"), harmful);
      }
    }
  }
}
