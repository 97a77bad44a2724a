package dev.visor.widget.party;

import dev.visor.world.Cast;
import dev.visor.world.Catalog;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a row can show of a unit, and no more: a row is painted again only when this changes.
 *
 * @param slot from 1; 0 for a pet or a target
 * @param group its number; 0 for a pet or a target
 * @param buffs filtered and sorted
 * @param targetName empty if unknown
 */
record Member(
    int slot,
    int group,
    String name,
    Group.Member place,
    Vitals vitals,
    @Nullable JobLevel job,
    @Nullable JobLevel subJob,
    Whereabouts whereabouts,
    Selection selection,
    List<Effect> buffs,
    @Nullable Cast cast,
    String targetName,
    Claim claim) {

  record Vitals(Gauge hp, Gauge mp, Gauge tp, boolean hasMp, Life life) {
    boolean dead() {
      return life == Life.DEAD || life == Life.GHOST;
    }
  }

  enum Life {
    PRESENT,
    AWAY,
    DEAD,
    GHOST,
    OFFLINE
  }

  /**
   * Null is unknown.
   *
   * @param pool what stands in the place of MP or TP, in a game that has other kinds
   */
  record Gauge(@Nullable Integer value, @Nullable Double percent, Catalog.@Nullable PoolInfo pool) {
    static final Gauge UNKNOWN = new Gauge(null, null, null);

    boolean isFullTp() {
      return pool == null && fill() == 1;
    }

    double fill() {
      return percent == null ? 0 : Math.max(0, Math.min(1, percent / 100));
    }
  }

  /** The job is null if no table knows it. A level of 0 is unknown. */
  record JobLevel(Catalog.@Nullable JobInfo job, int level) {}

  /**
   * @param otherZone null for someone in the player's zone. Being offline counts as a zone
   * @param distance as it is shown; may be empty
   */
  record Whereabouts(
      Catalog.@Nullable ZoneInfo otherZone, Reach reach, Marker marker, String distance) {}

  enum Reach {
    CASTING(1),
    TARGETING(0.5f),
    BEYOND(0.25f);

    final float barOpacity;

    Reach(float barOpacity) {
      this.barOpacity = barOpacity;
    }
  }

  enum Marker {
    NONE,
    NEAR,
    FAR
  }

  enum Selection {
    NONE,
    TARGET,
    SUB_TARGET
  }

  enum Claim {
    NO_MONSTER,
    UNCLAIMED,
    OWN,
    OTHERS
  }

  boolean isElsewhere() {
    return whereabouts.otherZone() != null;
  }
}
