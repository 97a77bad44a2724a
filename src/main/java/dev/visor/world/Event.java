package dev.visor.world;

import org.jspecify.annotations.Nullable;

/** Something that has just happened. Units are named by id, and may be out of sight. */
public sealed interface Event {
  /** Microseconds on the feed's clock. */
  long time();

  /** The unit that it happened to. */
  long targetId();

  /**
   * Who did it, and how. Spikes and counters are their wearer's doing, and a pet acts for itself.
   *
   * @param action null for what has no id, such as a swing
   */
  record Cause(long actorId, Means means, @Nullable Action action) {}

  enum Means {
    MELEE,
    RANGED,
    WEAPON_SKILL,
    SKILLCHAIN,
    SPELL,
    ABILITY,
    ITEM,
    MONSTER_SKILL,
    PET_SKILL,
    ADDED_EFFECT,
    SPIKES,
    COUNTER
  }

  enum Outcome {
    HIT,
    CRITICAL,
    /** A guard or a block may still let damage through. */
    GUARDED,
    BLOCKED,
    MISSED,
    DODGED,
    PARRIED,
    COUNTERED,
    /** A decoy, such as a shadow, took it. */
    DECOYED,
    /** It healed its target: a {@link Cure} follows. */
    ABSORBED,
    RESISTED,
    IMMUNE,
    NO_EFFECT
  }

  /**
   * One swing, shot, skill or spell against one target, whether it landed or not.
   *
   * @param damage includes what exceeded the target's health
   * @param burst whether it was a magic burst
   */
  record Blow(long time, Cause cause, long targetId, Outcome outcome, int damage, boolean burst)
      implements Event {}

  /** Health restored. */
  record Cure(long time, Cause cause, long targetId, int amount) implements Event {}

  /**
   * The cause's action closed a skillchain. Its {@link Blow} follows.
   *
   * @param kind the game's number for the chain
   */
  record Chain(long time, Cause cause, long targetId, int kind) implements Event {}

  /** An action reached its target and did none of these other things, as when it provokes. */
  record Use(long time, Cause cause, long targetId) implements Event {}

  record EffectGained(long time, Cause cause, long targetId, int effectId) implements Event {}

  /**
   * An effect has ended.
   *
   * @param cause null if it wore off
   * @param effectId null if the game says only that some effects went
   */
  record EffectLost(long time, @Nullable Cause cause, long targetId, @Nullable Integer effectId)
      implements Event {}

  record Death(long time, @Nullable Long killerId, long targetId) implements Event {}

  /**
   * A reward.
   *
   * @param amount for a level, the one that was reached
   * @param chain how many kills in a row came before; 0 outside a chain
   */
  record Gain(long time, long targetId, Kind kind, int amount, int chain) implements Event {
    public enum Kind {
      EXPERIENCE,
      LIMIT_POINTS,
      CAPACITY_POINTS,
      EXEMPLAR_POINTS,
      LEVEL,
      MONEY
    }
  }
}
