package dev.visor.report;

import dev.visor.base.Micros;
import dev.visor.base.SafeText;
import dev.visor.world.Catalog;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.Job;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The party as a table for a terminal. What is unknown shows as a question mark. */
public final class PartyTable {
  private static final String UNKNOWN = "?";
  private static final List<String> TITLES =
      List.of("Party", "Name", "Job", "HP", "MP", "TP", "Dist", "Notes");
  private static final int FIRST_NUMBER_COLUMN = TITLES.indexOf("HP");
  private static final int MOST_EFFECTS = 4;

  private final World world;
  private final Catalog catalog;
  private final long now;

  private PartyTable(World world, Catalog catalog, long now) {
    this.world = world;
    this.catalog = catalog;
    this.now = now;
  }

  /** Lines that each end in a line feed. Times left are counted from {@code now}. */
  public static String of(World world, Catalog catalog, long now) {
    return new PartyTable(world, catalog, now).text();
  }

  private String text() {
    if (world.groups().isEmpty()) {
      return "Nobody is logged in.\n";
    }
    List<List<String>> rows = new ArrayList<>(List.of(forGame(TITLES)));
    for (Group group : world.groups()) {
      for (Group.Member member : group.members()) {
        Unit unit = world.unit(member.id());
        if (unit != null) {
          rows.add(forGame(row(group, member, unit)).stream().map(SafeText::line).toList());
        }
      }
    }
    return SafeText.line(summary()) + "\n" + aligned(rows);
  }

  private List<String> forGame(List<String> cells) {
    List<String> kept = new ArrayList<>(cells);
    if (!catalog.rules().hasPower()) {
      kept.remove(TITLES.indexOf("TP"));
    }
    return kept;
  }

  private String summary() {
    StringBuilder summary = new StringBuilder(zoneName(world.zone()));
    if (world.phase() == World.Phase.ZONING) {
      summary.append(", leaving");
    } else if (world.inCutscene()) {
      summary.append(", in a cutscene");
    }
    Unit target = world.target();
    if (target != null) {
      summary.append(", target: ").append(Objects.requireNonNullElse(target.name(), UNKNOWN));
    }
    return summary.toString();
  }

  private List<String> row(Group group, Group.Member member, Unit unit) {
    Double distance = world.distanceTo(unit);
    return List.of(
        String.valueOf(group.number()),
        Objects.requireNonNullElse(unit.name(), UNKNOWN),
        job(unit.job()) + (isNone(unit.subJob()) ? "" : "/" + job(unit.subJob())),
        pool(unit.health()),
        pool(unit.mana()),
        Objects.toString(unit.power().current(), UNKNOWN),
        distance == null ? UNKNOWN : String.format(Locale.ROOT, "%.1f", distance),
        notes(member, unit));
  }

  private static boolean isNone(@Nullable Job job) {
    return job == null || job.id() == Job.NONE.id();
  }

  private String job(@Nullable Job job) {
    Catalog.JobInfo info = job == null ? null : catalog.job(job.id());
    return job == null ? UNKNOWN : (info == null ? UNKNOWN : info.code()) + job.level();
  }

  private static String pool(Resource pool) {
    String percent =
        pool.percent() == null ? "" : String.format(Locale.ROOT, " %3d%%", pool.percent());
    return Objects.toString(pool.current(), UNKNOWN) + percent;
  }

  private String notes(Group.Member member, Unit unit) {
    List<String> notes = new ArrayList<>();
    if (member.allianceLeader() || member.partyLeader()) {
      notes.add(
          !member.allianceLeader()
              ? "leader"
              : catalog.rules().hasRaids() ? "raid leader" : "alliance leader");
    }
    if (member.quartermaster()) {
      notes.add("quartermaster");
    }
    if (unit.kind() == Unit.Kind.TRUST) {
      notes.add("trust");
    }
    if (unit.status() == Unit.Status.OFFLINE
        || unit.status() == Unit.Status.GHOST
        || unit.status() == Unit.Status.AWAY) {
      notes.add(unit.status().name().toLowerCase(Locale.ROOT));
    }
    if (world.isElsewhere(unit)) {
      notes.add("in " + zoneName(unit.zone()));
    } else if (unit.isDead() && unit.status() != Unit.Status.GHOST) {
      notes.add("dead");
    }
    Catalog.ActionInfo action = unit.cast() == null ? null : catalog.action(unit.cast().action());
    if (action != null) {
      notes.add("using " + action.name());
    }
    if (unit.effects() != null && !unit.effects().isEmpty()) {
      notes.add(effects(unit.effects()));
    }
    return String.join("; ", notes);
  }

  private String effects(List<Effect> effects) {
    int more = effects.size() - MOST_EFFECTS;
    return effects.stream().limit(MOST_EFFECTS).map(this::effect).collect(Collectors.joining(", "))
        + (more > 0 ? " +" + more : "");
  }

  private String effect(Effect effect) {
    Catalog.EffectInfo info = catalog.effect(effect.id());
    String name = info == null ? "effect " + effect.id() : info.name();
    if (effect.endsAt() == null) {
      return name;
    }
    long seconds = Math.max(0, effect.endsAt() - now) / Micros.SECOND;
    return name + " " + (seconds < 100 ? seconds + "s" : seconds / 60 + "m");
  }

  private String zoneName(@Nullable Integer zone) {
    Catalog.ZoneInfo info = zone == null ? null : catalog.zone(zone);
    return info != null ? info.name() : "Zone " + Objects.toString(zone, UNKNOWN);
  }

  private static String aligned(List<List<String>> rows) {
    int last = rows.get(0).size() - 1;
    int[] widths = new int[last];
    for (List<String> row : rows) {
      for (int column = 0; column < last; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < last; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(column < FIRST_NUMBER_COLUMN ? cell + padding : padding + cell).append("  ");
      }
      table.append(line.append(row.get(last)).toString().stripTrailing()).append('\n');
    }
    return table.toString();
  }
}
