package dev.visor.game.wow.decode;

import static java.util.Objects.requireNonNullElse;

import dev.visor.game.wow.message.Groups;
import dev.visor.game.wow.message.Vec3;
import dev.visor.world.Cast;
import dev.visor.world.Effect;
import dev.visor.world.Position;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is known of one unit, from whichever message told it last. */
final class Facts {
  /** The order is that of {@link Summary}, so the list may only grow at the end. */
  enum Stat {
    ENTRY,
    CLASS,
    LEVEL,
    ZONE,
    HEALTH,
    MAX_HEALTH,
    POWER_TYPE,
    TARGET,
    PET,
    OWNER,
    FLAGS,
    NPC_FLAGS,
    /** The bits of a group member's status. */
    STATUS,
    /** Present once any message has spoken of its auras. */
    AURAS_TOLD
  }

  /** Stands for the power type while that is not known. */
  static final int UNKNOWN_POWER = -1;

  /** The spell of a slot of which only the time left has been told. */
  static final int AWAITED = 0;

  final long guid;
  final Map<Stat, Long> stats = new EnumMap<>(Stat.class);

  /** By power type. */
  final Map<Integer, Integer> power = new HashMap<>();

  final Map<Integer, Integer> maxPower = new HashMap<>();

  /** By slot. */
  final SortedMap<Integer, Effect> auras = new TreeMap<>();

  /** Null while it is out of sight. */
  @Nullable Position position;

  @Nullable Cast cast;

  Facts(long guid) {
    this.guid = guid;
  }

  boolean inSight() {
    return position != null;
  }

  /** Zero if it is not known. */
  long get(Stat stat) {
    return stats.getOrDefault(stat, 0L);
  }

  /** Null if it is not known. */
  @Nullable Integer integer(Stat stat) {
    Long value = stats.get(stat);
    return value == null ? null : (int) Math.min(value, Integer.MAX_VALUE);
  }

  void set(Stat stat, long value) {
    stats.put(stat, value);
  }

  int powerType() {
    return requireNonNullElse(integer(Stat.POWER_TYPE), UNKNOWN_POWER);
  }

  /** Health and status come in different messages, and must not contradict each other. */
  void setStatus(long status) {
    set(Stat.STATUS, status);
    if ((status & (Groups.DEAD | Groups.GHOST)) == Groups.DEAD) {
      set(Stat.HEALTH, 0);
    }
  }

  void setHealth(long health) {
    set(Stat.HEALTH, health);
    if (health > 0 && stats.containsKey(Stat.STATUS)) {
      mark(Groups.DEAD, false);
    }
  }

  void mark(int statusBit, boolean on) {
    set(Stat.STATUS, on ? get(Stat.STATUS) | statusBit : get(Stat.STATUS) & ~statusBit);
  }

  /** For messages that name the spell alone: what else is known of it stays. */
  void setAura(int slot, int spell, boolean harmful) {
    set(Stat.AURAS_TOLD, 1);
    Effect known = auras.get(slot);
    if (known != null && known.id() == AWAITED) {
      auras.put(slot, new Effect(spell, known.endsAt(), 1, harmful));
    } else if (spell == 0) {
      auras.remove(slot);
    } else if (known == null || known.id() != spell) {
      auras.put(slot, new Effect(spell, null, 1, harmful));
    }
  }

  void moveTo(@Nullable Vec3 at, float orientation) {
    if (at != null && Float.isFinite(at.x() + at.y() + at.z())) {
      // The game turns left from north; a heading turns right from east.
      int heading = (int) Math.round(192 - orientation * 128 / Math.PI) & 0xFF;
      position = new Position(0 - at.y(), at.z(), at.x(), heading);
    }
  }
}
