package dev.visor.widget.party;

import dev.visor.base.SafeText;
import dev.visor.widget.party.Member.Claim;
import dev.visor.widget.party.Member.Gauge;
import dev.visor.widget.party.Member.JobLevel;
import dev.visor.widget.party.Member.Marker;
import dev.visor.widget.party.Member.Reach;
import dev.visor.widget.party.Member.Selection;
import dev.visor.widget.party.Member.Vitals;
import dev.visor.widget.party.Member.Whereabouts;
import dev.visor.widget.party.settings.PartySettings;
import dev.visor.widget.party.settings.Settings;
import dev.visor.world.Catalog;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.Job;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out what the rows show of units, under one set of settings. */
final class Members {
  private static final Catalog.ZoneInfo OFFLINE = new Catalog.ZoneInfo(-1, "Offline", "Offline");
  private static final double FULL_TP = 1000;
  private static final int MOST_REMEMBERED = 64;
  private static final String MONSTER_JOB = "MON";

  /** Servers tell only one's own maximum, and an empty pool looks the same as none. */
  private static final Set<String> JOBS_WITH_MP =
      Set.of("WHM", "BLM", "RDM", "PLD", "DRK", "SMN", "BLU", "SCH", "GEO", "RUN");

  private record Buffs(List<Effect> all, List<Effect> shown) {}

  private record PoolOf(long unit, int kind) {}

  private final Catalog catalog;
  private final PartySettings settings;
  private final Map<Long, Buffs> sortedBuffs = new HashMap<>();
  private final Map<Integer, List<Member>> groups = new HashMap<>();
  private final Map<PoolOf, Integer> peaks = new HashMap<>();
  private World groupsWorld = World.EMPTY;

  Members(Catalog catalog, PartySettings settings) {
    this.catalog = catalog;
    this.settings = settings;
  }

  PartySettings settings() {
    return settings;
  }

  /** Empty if there is no such group. Worked out once for each world. */
  @SuppressWarnings("ReferenceEquality") // Comparing two worlds would cost more than it saves.
  List<Member> group(World world, int index) {
    if (world != groupsWorld) {
      groupsWorld = world;
      groups.clear();
    }
    return index < world.groups().size()
        ? groups.computeIfAbsent(index, unused -> listed(world, world.groups().get(index)))
        : List.of();
  }

  /** By the number of their group. */
  List<Member> everyone(World world) {
    return IntStream.range(0, world.groups().size())
        .mapToObj(index -> group(world, index))
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(Member::group))
        .toList();
  }

  private List<Member> listed(World world, Group group) {
    return IntStream.range(0, group.members().size())
        .mapToObj(i -> listed(world, group.members().get(i), i + 1, group.number()))
        .toList();
  }

  private Member listed(World world, Group.Member place, int slot, int group) {
    Unit known = world.unit(place.id());
    Unit unit = known != null ? known : Unit.builder(place.id(), Unit.Kind.PLAYER).build();
    return of(world, unit, place, slot, group, false);
  }

  Member pet(World world, Unit pet) {
    return of(world, pet, new Group.Member(pet.id(), false, false, false), 0, 0, false);
  }

  Member target(World world, Unit target) {
    return of(world, target, new Group.Member(target.id(), false, false, false), 0, 0, true);
  }

  private Member of(
      World world, Unit unit, Group.Member place, int slot, int group, boolean inTargetBar) {
    String name = unit.name() == null || unit.name().isEmpty() ? "???" : SafeText.line(unit.name());
    Integer zone = unit.zone();
    Catalog.ZoneInfo elsewhere =
        life(unit) == Member.Life.OFFLINE
            ? OFFLINE
            : zone != null && world.isElsewhere(unit) ? zone(zone) : null;
    if (elsewhere != null) {
      boolean told = catalog.knowsMembersElsewhere();
      return new Member(
          slot,
          group,
          name,
          place,
          told
              ? vitals(unit)
              : new Vitals(
                  Gauge.UNKNOWN, Gauge.UNKNOWN, Gauge.UNKNOWN, hasMp(unit), Member.Life.PRESENT),
          told ? job(unit.job()) : null,
          null,
          new Whereabouts(elsewhere, Reach.BEYOND, Marker.NONE, ""),
          Selection.NONE,
          List.of(),
          null,
          "",
          Claim.NO_MONSTER);
    }
    JobLevel subJob = job(unit.subJob());
    Unit aim = world.unit(unit.targetId());
    return new Member(
        slot,
        group,
        name,
        place,
        vitals(unit),
        job(unit.job()),
        subJob != null && MONSTER_JOB.equals(code(subJob)) ? null : subJob,
        whereabouts(world, unit, inTargetBar),
        inTargetBar ? Selection.NONE : selection(world, unit),
        buffs(unit),
        unit.isDead() ? null : unit.cast(),
        aim == null || aim.name() == null ? "" : SafeText.line(aim.name()),
        claim(world, unit));
  }

  private Vitals vitals(Unit unit) {
    return new Vitals(
        gauge(unit, unit.health()), gauge(unit, unit.mana()), tp(unit), hasMp(unit), life(unit));
  }

  private static Member.Life life(Unit unit) {
    if (unit.status() == Unit.Status.OFFLINE) {
      return Member.Life.OFFLINE;
    }
    if (unit.isDead()) {
      return unit.status() == Unit.Status.GHOST ? Member.Life.GHOST : Member.Life.DEAD;
    }
    return unit.status() == Unit.Status.AWAY ? Member.Life.AWAY : Member.Life.PRESENT;
  }

  private Gauge gauge(Unit unit, Resource pool) {
    Integer kind = pool.kind();
    return new Gauge(pool.current(), percent(unit, pool), kind == null ? null : catalog.pool(kind));
  }

  private @Nullable Double percent(Unit unit, Resource pool) {
    Integer current = pool.current();
    if (pool.percent() != null) {
      return pool.percent().doubleValue();
    }
    if (current == null) {
      return null;
    }
    int full = pool.max() != null ? pool.max() : peak(unit, pool.kind(), current);
    return full > 0 ? Math.floor(100.0 * current / full) : null;
  }

  /** Stands in for a maximum that the game never tells, as an empty bar would look like death. */
  private int peak(Unit unit, @Nullable Integer kind, int current) {
    if (kind == null) {
      return 0;
    }
    if (peaks.size() >= MOST_REMEMBERED) {
      peaks.clear();
    }
    return peaks.merge(new PoolOf(unit.id(), kind), current, Math::max);
  }

  private Gauge tp(Unit unit) {
    Integer tp = unit.power().current();
    return tp == null || unit.power().kind() != null
        ? gauge(unit, unit.power())
        : new Gauge(tp, Math.min(100, 100 * tp / FULL_TP), null);
  }

  private boolean hasMp(Unit unit) {
    Resource mana = unit.mana();
    if (isPositive(mana.current()) || isPositive(mana.percent()) || isPositive(mana.max())) {
      return true;
    }
    if (mana.max() != null || (unit.kind() != Unit.Kind.PLAYER && unit.kind() != Unit.Kind.TRUST)) {
      return false;
    }
    JobLevel job = job(unit.job());
    JobLevel subJob = job(unit.subJob());
    return job == null || mayHaveMp(job) || (subJob != null && mayHaveMp(subJob));
  }

  private static boolean mayHaveMp(JobLevel job) {
    return job.job() == null || JOBS_WITH_MP.contains(code(job));
  }

  private static String code(JobLevel job) {
    return job.job() == null ? "" : job.job().code();
  }

  private static boolean isPositive(@Nullable Integer number) {
    return number != null && number > 0;
  }

  private @Nullable JobLevel job(@Nullable Job job) {
    return job == null || job.id() == Job.NONE.id()
        ? null
        : new JobLevel(catalog.job(job.id()), job.level());
  }

  private Catalog.ZoneInfo zone(int id) {
    Catalog.ZoneInfo zone = catalog.zone(id);
    return zone != null ? zone : new Catalog.ZoneInfo(id, "Zone " + id, "Zone " + id);
  }

  private Whereabouts whereabouts(World world, Unit unit, boolean inTargetBar) {
    boolean self = Long.valueOf(unit.id()).equals(world.selfId());
    Double distance = self ? Double.valueOf(0) : world.distanceTo(unit);
    boolean numeric = settings.get(Settings.RANGE_NUMERIC);
    if (distance == null || !Double.isFinite(distance)) {
      return new Whereabouts(null, Reach.BEYOND, Marker.NONE, numeric || inTargetBar ? "?" : "");
    }
    Reach reach =
        distance < catalog.rules().castingRange()
            ? Reach.CASTING
            : distance < catalog.rules().targetingRange() ? Reach.TARGETING : Reach.BEYOND;
    String text =
        self ? "" : inTargetBar ? decimal(distance, 1) : numeric ? decimal(distance, 2) : "";
    return new Whereabouts(null, reach, numeric ? Marker.NONE : marker(distance), text);
  }

  private Marker marker(double distance) {
    double near = settings.get(Settings.RANGE_NEAR);
    double far = settings.get(Settings.RANGE_FAR);
    if (near > 0 && distance <= near) {
      return Marker.NEAR;
    }
    return far > 0 && distance <= far ? Marker.FAR : Marker.NONE;
  }

  /** String.format would cost more than all the rest of a row. */
  private static String decimal(double number, int places) {
    long unit = (long) Math.pow(10, places);
    long units = Math.round(number * unit);
    return units / unit + "." + Long.toString(unit + units % unit).substring(1);
  }

  private static Selection selection(World world, Unit unit) {
    Long id = unit.id();
    if (id.equals(world.targetId())) {
      return Selection.TARGET;
    }
    return id.equals(world.subTargetId()) ? Selection.SUB_TARGET : Selection.NONE;
  }

  private List<Effect> buffs(Unit unit) {
    List<Effect> all = unit.effects();
    if (all == null || all.isEmpty()) {
      return List.of();
    }
    Buffs buffs = sortedBuffs.get(unit.id());
    if (buffs == null || !buffs.all.equals(all)) {
      if (sortedBuffs.size() >= MOST_REMEMBERED) {
        sortedBuffs.clear();
      }
      buffs = new Buffs(all, settings.visibleEffects(all, catalog));
      sortedBuffs.put(unit.id(), buffs);
    }
    return buffs.shown;
  }

  private static Claim claim(World world, Unit unit) {
    if (unit.kind() != Unit.Kind.MOB) {
      return Claim.NO_MONSTER;
    }
    Long claimer = unit.claimedBy();
    if (claimer == null) {
      return Claim.UNCLAIMED;
    }
    boolean ours =
        world.groups().stream()
            .flatMap(group -> group.members().stream())
            .anyMatch(member -> member.id() == claimer);
    return ours ? Claim.OWN : Claim.OTHERS;
  }
}
