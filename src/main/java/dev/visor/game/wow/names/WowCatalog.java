package dev.visor.game.wow.names;

import dev.visor.world.Action;
import dev.visor.world.Catalog;
import dev.visor.world.Position;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that all four versions share. Each table is read when it is first asked for. */
public final class WowCatalog implements Catalog {
  private static final Rules RULES = new Rules(40, 100, false, 5, 8, "Dead");

  /** Letters of any script. A space, slash or bracket would change what the command does. */
  private static final Pattern TARGETABLE = Pattern.compile("\\p{L}{2,24}");

  private static final Map<Integer, JobInfo> CLASSES =
      Stream.of(
              new JobInfo(1, "Warrior", "Warrior", "tank", 0xC79C6E, "war"),
              new JobInfo(2, "Paladin", "Paladin", "support", 0xF58CBA, "pld"),
              new JobInfo(3, "Hunter", "Hunter", "dd", 0xABD473, "rng"),
              new JobInfo(4, "Rogue", "Rogue", "dd", 0xFFF569, "thf"),
              new JobInfo(5, "Priest", "Priest", "healer", 0xFFFFFF, "whm"),
              new JobInfo(6, "DeathKnight", "Death Knight", "tank", 0xC41F3B, "drk"),
              new JobInfo(7, "Shaman", "Shaman", "support", 0x0070DE, "geo"),
              new JobInfo(8, "Mage", "Mage", "dd", 0x69CCF0, "blm"),
              new JobInfo(9, "Warlock", "Warlock", "dd", 0x9482C9, "smn"),
              new JobInfo(11, "Druid", "Druid", "healer", 0xFF7D0A, "bst"))
          .collect(Collectors.toMap(JobInfo::id, job -> job));

  private static final List<PoolInfo> POOLS =
      List.of(
          new PoolInfo(0, "Mana", 0x4C8DFF),
          new PoolInfo(1, "Rage", 0xF0453A),
          new PoolInfo(2, "Focus", 0xFF9450),
          new PoolInfo(3, "Energy", 0xFFE23D),
          new PoolInfo(4, "Happiness", 0x5CE0C8),
          new PoolInfo(5, "Runes", 0x9AA3B5),
          new PoolInfo(6, "Runic", 0x2ED6FF));

  private static final class Zones {
    static final Map<Integer, ZoneInfo> BY_ID =
        Table.rows("zones").stream()
            .map(row -> new ZoneInfo(Integer.parseInt(row.get(0)), row.get(1), row.get(1)))
            .collect(Collectors.toMap(ZoneInfo::id, zone -> zone));
  }

  @Override
  public Rules rules() {
    return RULES;
  }

  @Override
  public Bars bars() {
    return new Bars(bar("wow.xml"), List.of(bar("wow-healing.xml"), bar("wow-support.xml")));
  }

  private static BarFile bar(String name) {
    return new BarFile(name, Table.text(name));
  }

  /** The game counts north, west and up. */
  @Override
  public Position coordinates(Position position) {
    return new Position(position.z(), 0 - position.x(), position.y(), position.heading());
  }

  @Override
  public @Nullable PoolInfo pool(int kind) {
    return kind >= 0 && kind < POOLS.size() ? POOLS.get(kind) : null;
  }

  @Override
  public @Nullable JobInfo job(int id) {
    return CLASSES.get(id);
  }

  @Override
  public @Nullable ZoneInfo zone(int id) {
    return Zones.BY_ID.get(id);
  }

  @Override
  public @Nullable EffectInfo effect(int id) {
    return SpellTable.ALL.effects.get(id);
  }

  @Override
  public List<EffectInfo> effects() {
    return List.copyOf(SpellTable.ALL.effects.values());
  }

  @Override
  public @Nullable ActionInfo action(Action action) {
    String name = SpellTable.ALL.names.get(action.id());
    return name == null ? null : new ActionInfo(action, name, 0, 0, 0, null);
  }

  /** Costs and cooldowns are in the client's files, so a button could show nothing of them. */
  @Override
  public @Nullable ActionInfo actionOf(String command) {
    return null;
  }

  @Override
  public @Nullable String targetCommand(String name) {
    return TARGETABLE.matcher(name).matches() ? "/target " + name : null;
  }
}
