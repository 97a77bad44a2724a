package dev.visor.addon.engine;

import dev.visor.base.Micros;
import dev.visor.world.Action;
import dev.visor.world.Cast;
import dev.visor.world.Catalog;
import dev.visor.world.ChatLine;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.Job;
import dev.visor.world.Position;
import dev.visor.world.Resource;
import dev.visor.world.Room;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells one addon what has changed in the world since it last heard, as plain tables. */
final class WorldChanges {
  /** Lua's numbers are exact up to here. A larger id is given as text. */
  private static final long EXACT = 1L << 53;

  private final Catalog catalog;
  private @Nullable World told;

  WorldChanges(Catalog catalog) {
    this.catalog = catalog;
  }

  @SuppressWarnings("ReferenceEquality") // a decoder keeps its world until something changes
  boolean isBehind(World world) {
    return world != told;
  }

  Table catchUp(World world) {
    World old = told == null ? World.EMPTY : told;
    Catalog.ZoneInfo zone = world.zone() == null ? null : catalog.zone(world.zone());
    Table news =
        new Table()
            .with("phase", word(world.phase()))
            .with("zone", world.zone())
            .with("zone_name", zone == null ? null : zone.name())
            .with("self_id", id(world.selfId()))
            .with("target_id", id(world.targetId()))
            .with("sub_target_id", id(world.subTargetId()))
            .with("chat_open", world.chatLineOpen())
            .with("facts", world.facts())
            .with("room", world.room() == null ? null : room(world.room()))
            .with(
                "gone",
                old.units().keySet().stream()
                    .filter(id -> !world.units().containsKey(id))
                    .map(WorldChanges::id)
                    .toList())
            .with(
                "units",
                world.units().values().stream()
                    .filter(unit -> !unit.equals(old.units().get(unit.id())))
                    .map(this::unit)
                    .toList())
            .with(
                "groups",
                world.groups().equals(old.groups())
                    ? null
                    : world.groups().stream().map(WorldChanges::group).toList())
            .with("recasts", world.recasts().equals(old.recasts()) ? null : recasts(world))
            .with("chat", told == null ? List.of() : newLines(old.chat(), world.chat()));
    told = world;
    return news;
  }

  static @Nullable Object id(@Nullable Long id) {
    return id == null || (id >= 0 && id < EXACT) ? id : String.format("0x%016X", id);
  }

  private Table unit(Unit unit) {
    Table table =
        new Table()
            .with("id", id(unit.id()))
            .with("index", unit.index())
            .with("name", unit.name())
            .with("kind", word(unit.kind()))
            .with("zone", unit.zone())
            .with("status", word(unit.status()))
            .with("dead", unit.isDead())
            .with("target_id", id(unit.targetId()))
            .with("pet_id", id(unit.petId()))
            .with("owner_id", id(unit.ownerId()))
            .with("claimed_by", id(unit.claimedBy()))
            .with(
                "effects",
                unit.effects() == null ? null : unit.effects().stream().map(this::effect).toList())
            .with("cast", unit.cast() == null ? null : cast(unit.cast()));
    job(table, "", unit.job());
    job(table, "sub_", unit.subJob());
    pool(table, "hp", unit.health());
    pool(table, "mp", unit.mana());
    pool(table, "tp", unit.power());
    Position at = unit.position();
    return at == null
        ? table
        : table.with("x", at.x()).with("y", at.y()).with("z", at.z()).with("heading", at.heading());
  }

  private void job(Table table, String prefix, @Nullable Job job) {
    if (job != null && job.id() != 0) {
      table.with(prefix + "job_id", job.id());
      Catalog.JobInfo info = catalog.job(job.id());
      if (info != null) {
        table
            .with(prefix + "job", info.code())
            .with(prefix + "job_name", info.name())
            .with(prefix + "role", info.role());
      }
    }
    table.with(prefix + "level", job == null || job.level() == 0 ? null : job.level());
  }

  private void pool(Table table, String name, Resource pool) {
    Catalog.PoolInfo info = pool.kind() == null ? null : catalog.pool(pool.kind());
    table
        .with(name, pool.current())
        .with(name + "_max", pool.max())
        .with(name + "_percent", pool.percent())
        .with(name + "_kind", pool.kind())
        .with(name + "_name", info == null ? null : info.name());
  }

  private Table effect(Effect effect) {
    Catalog.EffectInfo info = catalog.effect(effect.id());
    return new Table()
        .with("id", effect.id())
        .with("name", info == null ? null : info.name())
        .with("debuff", effect.isDebuff(catalog))
        .with("removable", info != null && info.removable())
        .with("stacks", effect.stacks())
        .with("ends_at", seconds(effect.endsAt()));
  }

  private Table cast(Cast cast) {
    return action(cast.action())
        .with("started_at", seconds(cast.startedAt()))
        .with("ends_at", seconds(cast.endsAt()))
        .with("target_id", id(cast.targetId()));
  }

  private Table action(Action action) {
    Catalog.ActionInfo info = catalog.action(action);
    return new Table()
        .with("kind", word(action.kind()))
        .with("id", action.id())
        .with("name", info == null ? null : info.name());
  }

  private static List<Table> recasts(World world) {
    return world.recasts().entrySet().stream()
        .map(
            entry ->
                new Table()
                    .with("kind", word(entry.getKey().kind()))
                    .with("id", entry.getKey().id())
                    .with("started_at", seconds(entry.getValue().startedAt()))
                    .with("ready_at", seconds(entry.getValue().readyAt())))
        .toList();
  }

  private static Table room(Room room) {
    return new Table()
        .with("name", room.name())
        .with("exits", room.exits())
        .with("monsters", room.monsters())
        .with("items", room.items())
        .with("players", room.players());
  }

  private static Table group(Group group) {
    return new Table()
        .with("number", group.number())
        .with(
            "members",
            group.members().stream()
                .map(
                    member ->
                        new Table()
                            .with("id", id(member.id()))
                            .with("party_leader", member.partyLeader())
                            .with("alliance_leader", member.allianceLeader())
                            .with("quartermaster", member.quartermaster()))
                .toList());
  }

  @SuppressWarnings("ReferenceEquality") // two lines can be alike in every part
  private static List<Table> newLines(List<ChatLine> old, List<ChatLine> now) {
    int first = now.size();
    while (first > 0 && (old.isEmpty() || now.get(first - 1) != old.get(old.size() - 1))) {
      first--;
    }
    return now.subList(first, now.size()).stream()
        .map(
            line ->
                new Table()
                    .with("time", seconds(line.time()))
                    .with("channel", line.channel())
                    .with("sender", line.sender())
                    .with("text", line.text()))
        .toList();
  }

  private static @Nullable Double seconds(@Nullable Long micros) {
    return micros == null ? null : Micros.toSeconds(micros);
  }

  static @Nullable String word(@Nullable Enum<?> value) {
    return value == null ? null : value.name().toLowerCase(Locale.ROOT);
  }
}
