package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.names.Trusts;
import dev.visor.world.Cast;
import dev.visor.world.Job;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads no packet, but joins what the topics above it know of each unit. */
final class Units implements Topic.State {
  static final Topic<Units> TOPIC = new Topic<>(Units.class, Units::new);

  private static final int MAX_TP = 3000;

  private final Self self;
  private final Party party;
  private final Surroundings surroundings;
  private final Casts casts;

  // Of the latest snapshot.
  private final Map<Long, Sighting> membersInSight = new HashMap<>();
  private final Map<Integer, Long> petOwners = new HashMap<>();
  private List<Party.Seat> seats = List.of();
  private int zone;
  private int ownIndex;
  private Map<Long, Unit> built = Map.of();

  private Units(Decoding decoding) {
    self = decoding.state(Self.class);
    party = decoding.state(Party.class);
    surroundings = decoding.state(Surroundings.class);
    casts = decoding.state(Casts.class);
  }

  @Override
  public void tell(World.Builder world, long now) {
    casts.expire(now);
    seats = party.seats(now);
    zone = party.ownZone();
    ownIndex = zone != self.zone || self.index == 0 ? party.facts(self.id).index : self.index;
    built = build(built);
    world.zone(zone()).units(built).targetId(targetId());
  }

  private @Nullable Integer zone() {
    return zone == 0 ? null : zone;
  }

  private @Nullable Long targetId() {
    if (self.cursors != null) {
      return Ids.orNull(self.cursors.targetId());
    }
    return self.assistId != 0 ? Long.valueOf(self.assistId) : idAt(self.targetIndex);
  }

  /** A unit that did not change is the same instance as in {@code before}. */
  private Map<Long, Unit> build(Map<Long, Unit> before) {
    noteLinks();
    Map<Long, Unit> units = new HashMap<>(2 * (surroundings.all().size() + seats.size()));
    for (Sighting sighting : surroundings.all()) {
      if (!sighting.hidden) {
        units.put(sighting.id, sighted(sighting));
      }
    }
    Long petId = ownPetId();
    if (petId != null) {
      units.put(petId, ownPet(petId));
    }
    for (Party.Seat seat : seats) {
      units.put(seat.id(), seat.id() == self.id ? player() : member(seat));
    }
    units.replaceAll(
        (id, unit) -> {
          Unit old = before.get(id);
          return old != null && Objects.equals(old, unit) ? old : unit;
        });
    return Collections.unmodifiableMap(units);
  }

  private void noteLinks() {
    membersInSight.clear();
    petOwners.clear();
    for (Sighting sighting : surroundings.all()) {
      if (sighting.petIndex != 0) {
        petOwners.put(sighting.petIndex, sighting.id);
      }
      for (Party.Seat seat : seats) {
        if (seat.id() == sighting.id) {
          membersInSight.put(sighting.id, sighting);
        }
      }
    }
  }

  private @Nullable Long idAt(int index) {
    if (index != 0 && index == ownIndex) {
      return Ids.orNull(self.id);
    }
    Sighting sighting = surroundings.at(index);
    return sighting == null ? null : sighting.id;
  }

  private Unit sighted(Sighting seen) {
    Long targetId = idAt(seen.targetIndex);
    Long petId = idAt(seen.petIndex);
    Long ownerId = seen.ownerIndex != 0 ? idAt(seen.ownerIndex) : petOwners.get(seen.index);
    Cast cast = seen.status == Unit.Status.DEAD ? null : casts.of(seen.id);
    Unit known = seen.unit;
    if (known != null
        && Objects.equals(known.targetId(), targetId)
        && Objects.equals(known.petId(), petId)
        && Objects.equals(known.ownerId(), ownerId)
        && Objects.equals(known.cast(), cast)
        && Objects.equals(known.zone(), zone())) {
      return known;
    }
    Unit.Kind kind = kind(seen, ownerId != null);
    // Doors and the like are sent with no health, and are not dead for that.
    boolean lifeless = kind == Unit.Kind.NPC && Objects.equals(seen.healthPercent, 0);
    seen.unit =
        Unit.builder(seen.id, kind)
            .name(seen.name)
            .index(seen.index)
            .zone(zone())
            .health(lifeless ? Resource.UNKNOWN : new Resource(null, null, seen.healthPercent))
            .position(seen.position)
            .status(seen.status)
            .cast(cast)
            .targetId(targetId)
            .petId(petId)
            .ownerId(ownerId)
            .claimedBy(Ids.orNull(seen.claimedBy))
            .build();
    return seen.unit;
  }

  private static Unit.Kind kind(Sighting seen, boolean owned) {
    if (Ids.isPlayer(seen.id)) {
      return Unit.Kind.PLAYER;
    }
    if (seen.trust && seen.index >= Ids.FIRST_SUMMONED_INDEX) {
      return Unit.Kind.TRUST;
    }
    if (owned) {
      return Unit.Kind.PET;
    }
    return seen.monster || seen.claimedBy != 0 ? Unit.Kind.MOB : Unit.Kind.NPC;
  }

  private Unit player() {
    MemberFacts facts = party.facts(self.id);
    Unit.Builder unit =
        Unit.builder(self.id, Unit.Kind.PLAYER)
            .name(self.name == null || self.name.isEmpty() ? facts.name : self.name)
            .index(ownIndex == 0 ? null : ownIndex)
            .zone(zone())
            .effects(self.buffs.effects())
            .position(self.position)
            .status(self.status)
            .cast(self.status == Unit.Status.DEAD ? null : casts.of(self.id))
            .targetId(targetId())
            .petId(ownPetId());
    Integer maxHealth = self.maxHealth == 0 ? null : self.maxHealth;
    if (facts.pools == null) {
      unit.health(new Resource(null, maxHealth, self.healthPercent))
          .mana(new Resource(null, self.maxMana, null));
    } else {
      setPools(unit, facts.pools, maxHealth, self.maxMana);
    }
    return withJobs(unit, self.jobs(facts.jobs));
  }

  private Unit member(Party.Seat seat) {
    MemberFacts facts = party.facts(seat.id());
    int where = party.zoneOf(seat, zone);
    boolean here = where == 0 || zone == 0 || where == zone;
    Sighting seen = here ? membersInSight.get(seat.id()) : null;
    Unit.Kind kind = seat.isTrust() ? Unit.Kind.TRUST : Unit.Kind.PLAYER;
    Unit.Builder unit =
        seen != null
            ? sighted(seen).toBuilder().kind(kind).claimedBy(null)
            : Unit.builder(seat.id(), kind);
    String name = facts.name == null && seen != null ? seen.name : facts.name;
    unit.name(name);
    if (seen == null) {
      int index = facts.index != 0 ? facts.index : seat.index();
      unit.zone(where == 0 ? null : where).index(here && index != 0 ? index : null);
    }
    if (here) {
      unit.effects(party.buffs(seat.id()));
      if (facts.pools != null) {
        setPools(unit, facts.pools, null, null);
      }
    }
    boolean lookUp = facts.jobs == null && seat.isTrust();
    return withJobs(
        unit,
        lookUp && name != null ? trustJobs(name, seen == null ? null : seen.model) : facts.jobs);
  }

  /** A trust is summoned at the level of the party's leader. */
  private @Nullable Jobs trustJobs(String name, @Nullable Integer model) {
    Trusts.Jobs known = Trusts.jobsOf(name, model);
    Jobs leaders = self.jobs(party.facts(self.id).jobs);
    for (Party.Seat seat : seats) {
      Jobs jobs = party.facts(seat.id()).jobs;
      if (seat.asMember().partyLeader() && seat.id() != self.id && jobs != null) {
        leaders = jobs;
      }
    }
    if (known == null || leaders == null) {
      return null;
    }
    int level = leaders.main().level();
    return new Jobs(
        new Job(known.main(), level),
        known.sub() == 0 ? Job.NONE : new Job(known.sub(), Jobs.subLevelAt(level)),
        0);
  }

  private @Nullable Long ownPetId() {
    Sighting seen = surroundings.at(self.petIndex);
    if (seen != null) {
      return seen.id;
    }
    return self.petIndex >= Ids.FIRST_SUMMONED_INDEX && zone != 0
        ? Ids.ofSummoned(zone, self.petIndex)
        : null;
  }

  private Unit ownPet(long id) {
    Sighting seen = surroundings.at(self.petIndex);
    Unit.Builder unit = seen != null ? sighted(seen).toBuilder() : Unit.builder(id, Unit.Kind.PET);
    unit.kind(Unit.Kind.PET).index(self.petIndex).zone(zone()).ownerId(Ids.orNull(self.id));
    Self.Pet pet = self.pet;
    if (pet != null && pet.index() == self.petIndex) {
      unit.health(new Resource(null, null, pet.healthPercent()))
          .mana(new Resource(null, null, pet.manaPercent()))
          .power(tp(pet.tp()))
          .targetId(Ids.orNull(pet.targetId()));
      if (!pet.name().isEmpty()) {
        unit.name(pet.name());
      }
    }
    return unit.build();
  }

  private static void setPools(
      Unit.Builder unit,
      MemberFacts.Pools pools,
      @Nullable Integer maxHealth,
      @Nullable Integer maxMana) {
    unit.health(pool(pools.hp(), maxHealth, pools.hpPercent()))
        .mana(pool(pools.mp(), maxMana, pools.mpPercent()))
        .power(tp(pools.tp()));
  }

  /** The maximum comes in a packet of its own: one that has been passed is out of date. */
  private static Resource pool(int current, @Nullable Integer max, int percent) {
    return new Resource(current, max == null || max < current ? null : max, percent);
  }

  private static Resource tp(int told) {
    int tp = Math.min(told, MAX_TP);
    return new Resource(tp, MAX_TP, tp * 100 / MAX_TP);
  }

  private static Unit withJobs(Unit.Builder unit, @Nullable Jobs jobs) {
    return (jobs == null ? unit : unit.job(jobs.main()).subJob(jobs.sub())).build();
  }
}
