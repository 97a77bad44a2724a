package dev.visor.world;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A player, creature or object. Null means unknown.
 *
 * @param index the game's short number for it within a zone
 * @param mana what it spends, be that mana or something else
 * @param power what builds up in a fight, such as TP
 * @param position null while it is out of sight
 */
public record Unit(
    long id,
    Kind kind,
    @Nullable String name,
    @Nullable Integer index,
    @Nullable Integer zone,
    @Nullable Job job,
    @Nullable Job subJob,
    Resource health,
    Resource mana,
    Resource power,
    @Nullable List<Effect> effects,
    @Nullable Position position,
    @Nullable Status status,
    @Nullable Cast cast,
    @Nullable Long targetId,
    @Nullable Long petId,
    @Nullable Long ownerId,
    @Nullable Long claimedBy) {
  public enum Kind {
    PLAYER,
    TRUST,
    PET,
    MOB,
    NPC
  }

  public enum Status {
    IDLE,
    FIGHTING,
    DEAD,
    CUTSCENE,
    RESTING,
    MOUNTED,
    /** Dead, and on the way back to the body. */
    GHOST,
    AWAY,
    OFFLINE,
    OTHER
  }

  /** True only on evidence: a unit whose health is unknown is not dead. */
  public boolean isDead() {
    if (status == Status.GHOST) {
      return true;
    }
    if (health.current() != null) {
      return health.current() == 0;
    }
    return status == Status.DEAD || Integer.valueOf(0).equals(health.percent());
  }

  /** A unit of which nothing else is known yet. */
  public static Builder builder(long id, Kind kind) {
    return new Builder(id, kind);
  }

  public Builder toBuilder() {
    return new Builder(id, kind)
        .name(name)
        .index(index)
        .zone(zone)
        .job(job)
        .subJob(subJob)
        .health(health)
        .mana(mana)
        .power(power)
        .effects(effects)
        .position(position)
        .status(status)
        .cast(cast)
        .targetId(targetId)
        .petId(petId)
        .ownerId(ownerId)
        .claimedBy(claimedBy);
  }

  /** Sets a unit's parts by name. */
  public static final class Builder {
    private final long id;
    private Kind kind;
    private @Nullable String name;
    private @Nullable Integer index;
    private @Nullable Integer zone;
    private @Nullable Job job;
    private @Nullable Job subJob;
    private Resource health = Resource.UNKNOWN;
    private Resource mana = Resource.UNKNOWN;
    private Resource power = Resource.UNKNOWN;
    private @Nullable List<Effect> effects;
    private @Nullable Position position;
    private @Nullable Status status;
    private @Nullable Cast cast;
    private @Nullable Long targetId;
    private @Nullable Long petId;
    private @Nullable Long ownerId;
    private @Nullable Long claimedBy;

    private Builder(long id, Kind kind) {
      this.id = id;
      this.kind = kind;
    }

    public Builder kind(Kind kind) {
      this.kind = kind;
      return this;
    }

    public Builder name(@Nullable String name) {
      this.name = name;
      return this;
    }

    public Builder index(@Nullable Integer index) {
      this.index = index;
      return this;
    }

    public Builder zone(@Nullable Integer zone) {
      this.zone = zone;
      return this;
    }

    public Builder job(@Nullable Job job) {
      this.job = job;
      return this;
    }

    public Builder subJob(@Nullable Job subJob) {
      this.subJob = subJob;
      return this;
    }

    public Builder health(Resource health) {
      this.health = health;
      return this;
    }

    public Builder mana(Resource mana) {
      this.mana = mana;
      return this;
    }

    public Builder power(Resource power) {
      this.power = power;
      return this;
    }

    public Builder effects(@Nullable List<Effect> effects) {
      this.effects = effects;
      return this;
    }

    public Builder position(@Nullable Position position) {
      this.position = position;
      return this;
    }

    public Builder status(@Nullable Status status) {
      this.status = status;
      return this;
    }

    public Builder cast(@Nullable Cast cast) {
      this.cast = cast;
      return this;
    }

    public Builder targetId(@Nullable Long targetId) {
      this.targetId = targetId;
      return this;
    }

    public Builder petId(@Nullable Long petId) {
      this.petId = petId;
      return this;
    }

    public Builder ownerId(@Nullable Long ownerId) {
      this.ownerId = ownerId;
      return this;
    }

    public Builder claimedBy(@Nullable Long claimedBy) {
      this.claimedBy = claimedBy;
      return this;
    }

    public Unit build() {
      return new Unit(
          id, kind, name, index, zone, job, subJob, health, mana, power, effects, position, status,
          cast, targetId, petId, ownerId, claimedBy);
    }
  }
}
