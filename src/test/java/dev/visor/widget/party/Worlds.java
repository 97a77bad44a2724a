package dev.visor.widget.party;

import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.Job;
import dev.visor.world.Position;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a world for a test. The player is unit 1. */
final class Worlds {
  static final int HERE = 100;
  static final int LOWER_JEUNO = 245;

  private final List<Group> groups = new ArrayList<>();
  private final Map<Long, Unit> units = new HashMap<>();
  private World.Phase phase = World.Phase.PLAYING;
  private long since;
  private @Nullable Long target;
  private @Nullable Long subTarget;

  /** A healthy WAR 99 / NIN 49 beside the player. Unit 1 is called A, unit 2 is B, and so on. */
  static Unit.Builder player(int id) {
    return Unit.builder(id, Unit.Kind.PLAYER)
        .name(Character.toString('A' + id - 1))
        .zone(HERE)
        .job(new Job(1, 99))
        .subJob(new Job(13, 49))
        .health(percent(100))
        .mana(new Resource(200, null, 100))
        .power(amount(0))
        .position(away(0));
  }

  /** Of 1000 points. */
  static Resource percent(int percent) {
    return new Resource(percent * 10, null, percent);
  }

  static Resource amount(int amount) {
    return new Resource(amount, null, null);
  }

  static Position away(double yalms) {
    return new Position((float) yalms, 0, 0, 0);
  }

  static List<Effect> effects(int... ids) {
    return Arrays.stream(ids).mapToObj(id -> new Effect(id, null)).toList();
  }

  static Worlds party(Unit.Builder... members) {
    return new Worlds().and(members);
  }

  static Worlds partyOf(int size) {
    Unit.Builder[] members = new Unit.Builder[size];
    Arrays.setAll(members, i -> player(i + 1));
    return party(members);
  }

  /** One more party of the alliance. */
  Worlds and(Unit.Builder... members) {
    List<Group.Member> places = new ArrayList<>();
    for (Unit.Builder member : members) {
      nearby(member);
      places.add(new Group.Member(member.build().id(), false, false, false));
    }
    groups.add(new Group(groups.size() + 1, places));
    return this;
  }

  Worlds ranks(Group.Member... places) {
    groups.set(0, new Group(1, List.of(places)));
    return this;
  }

  Worlds nearby(Unit.Builder other) {
    Unit unit = other.build();
    units.put(unit.id(), unit);
    return this;
  }

  Worlds targeting(long id) {
    target = id;
    return this;
  }

  Worlds subTargeting(long id) {
    subTarget = id;
    return this;
  }

  Worlds phase(World.Phase newPhase, long time) {
    phase = newPhase;
    since = time;
    return this;
  }

  World build() {
    return new World(
        phase,
        since,
        HERE,
        1L,
        List.copyOf(groups),
        Map.copyOf(units),
        target,
        subTarget,
        Map.of(),
        List.of(),
        false);
  }
}
