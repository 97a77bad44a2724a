package dev.visor.game.wow.decode;

import static java.util.Objects.requireNonNullElse;

import dev.visor.game.wow.decode.Facts.Stat;
import dev.visor.game.wow.message.Groups;
import dev.visor.game.wow.message.Guids;
import dev.visor.world.Job;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the facts about a unit into the terms of the world. */
record Units(State state) {
  private static final int IN_COMBAT = 0x80000;
  private static final int PERCENT = 100;
  private static final int MANA = 0;
  private static final int RAGE = 1;
  private static final int ENERGY = 3;
  private static final int RUNIC_POWER = 6;

  /** The warrior, the rogue and the death knight. */
  private static final Map<Integer, Integer> POWER_OF_CLASS =
      Map.of(1, RAGE, 4, ENERGY, 6, RUNIC_POWER);

  Unit of(Facts facts) {
    Unit.Kind kind = kind(facts);
    State.Identity identity = state.names.get(facts.guid);
    if (identity == null && kind != Unit.Kind.PLAYER) {
      identity = state.names.get(State.creatureKey(facts.get(Stat.ENTRY)));
    }
    int playerClass = (int) facts.get(Stat.CLASS);
    playerClass = playerClass == 0 && identity != null ? identity.playerClass() : playerClass;
    int level = (int) facts.get(Stat.LEVEL);
    int zone =
        facts.inSight() || facts.guid == state.self ? state.zone : (int) facts.get(Stat.ZONE);
    Unit.Status status = status(facts);
    Unit.Builder unit =
        Unit.builder(facts.guid, kind)
            .name(identity == null ? null : identity.name())
            .job(
                playerClass == 0 && level == 0
                    ? null
                    : new Job(kind == Unit.Kind.PLAYER ? playerClass : 0, level))
            .status(status);
    if (status == Unit.Status.OFFLINE) {
      return unit.build();
    }
    return unit.zone(zone == 0 ? null : zone)
        .health(health(facts))
        .mana(power(facts, playerClass))
        .effects(
            facts.stats.containsKey(Stat.AURAS_TOLD)
                ? facts.auras.values().stream().filter(aura -> aura.id() != Facts.AWAITED).toList()
                : null)
        .position(facts.position)
        .cast(facts.cast)
        .targetId(orNull(facts.get(Stat.TARGET)))
        .petId(orNull(facts.get(Stat.PET)))
        .ownerId(orNull(facts.get(Stat.OWNER)))
        .build();
  }

  static @Nullable Long orNull(long guid) {
    return guid == 0 ? null : guid;
  }

  /** Who is hostile is in the client's files. A creature that offers no service counts as a mob. */
  private static Unit.Kind kind(Facts facts) {
    if (Guids.isPlayer(facts.guid)) {
      return Unit.Kind.PLAYER;
    }
    if (Guids.isPet(facts.guid)) {
      return Unit.Kind.PET;
    }
    return facts.get(Stat.NPC_FLAGS) != 0 ? Unit.Kind.NPC : Unit.Kind.MOB;
  }

  private static Unit.@Nullable Status status(Facts facts) {
    Long told = facts.stats.get(Stat.STATUS);
    long status = requireNonNullElse(told, (long) Groups.ONLINE);
    if ((status & Groups.ONLINE) == 0) {
      return Unit.Status.OFFLINE;
    }
    if ((status & Groups.GHOST) != 0) {
      return Unit.Status.GHOST;
    }
    if (Integer.valueOf(0).equals(facts.integer(Stat.HEALTH))) {
      return Unit.Status.DEAD;
    }
    if ((status & Groups.AWAY) != 0) {
      return Unit.Status.AWAY;
    }
    if ((facts.get(Stat.FLAGS) & IN_COMBAT) != 0) {
      return Unit.Status.FIGHTING;
    }
    return told == null ? null : Unit.Status.IDLE;
  }

  /** Up to 2.4.3, strangers show their health as a share of 100. */
  private Resource health(Facts facts) {
    Integer now = facts.integer(Stat.HEALTH);
    Integer max = facts.integer(Stat.MAX_HEALTH);
    boolean ours =
        state.isMember(facts.guid)
            || (facts.get(Stat.OWNER) != 0 && state.isMember(facts.get(Stat.OWNER)));
    return state.strangersShowShares && !ours && Integer.valueOf(PERCENT).equals(max)
        ? new Resource(null, null, percent(now, max))
        : new Resource(now, max, percent(now, max));
  }

  private static Resource power(Facts facts, int playerClass) {
    int told = facts.powerType();
    Integer type =
        told != Facts.UNKNOWN_POWER
            ? Integer.valueOf(told)
            : playerClass == 0 ? null : POWER_OF_CLASS.getOrDefault(playerClass, MANA);
    Integer now = facts.power.getOrDefault(told, type == null ? null : facts.power.get(type));
    Integer max = facts.maxPower.getOrDefault(told, type == null ? null : facts.maxPower.get(type));
    // These two are sent in tenths.
    int scale = type != null && (type == RAGE || type == RUNIC_POWER) ? 10 : 1;
    return new Resource(
        now == null ? null : now / scale,
        max == null ? null : max / scale,
        percent(now, max),
        type);
  }

  /** Only what is empty has 0. */
  private static @Nullable Integer percent(@Nullable Integer now, @Nullable Integer max) {
    if (now == null || max == null || max <= 0) {
      return null;
    }
    return now <= 0 ? 0 : (int) Math.max(1, Math.min(PERCENT, (long) PERCENT * now / max));
  }
}
