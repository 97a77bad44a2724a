package dev.visor.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.visor.base.Micros;
import dev.visor.world.Cast;
import dev.visor.world.Catalog;
import dev.visor.world.ChatLine;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.Job;
import dev.visor.world.Position;
import dev.visor.world.Recast;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The world as JSON. Unknown is null, never 0. docs/captures.md lists the fields. */
public final class StateJson {
  private final World world;
  private final Catalog catalog;
  private final long now;

  private StateJson(World world, Catalog catalog, long now) {
    this.world = world;
    this.catalog = catalog;
    this.now = now;
  }

  /** One line. Times left are counted from {@code now}, on the feed's clock. */
  public static String of(World world, Catalog catalog, long now) {
    return JsonLine.of(tree(world, catalog, now));
  }

  public static JsonObject tree(World world, Catalog catalog, long now) {
    return new StateJson(world, catalog, now).state();
  }

  private JsonObject state() {
    JsonObject state = new JsonObject();
    Catalog.ZoneInfo zone = world.zone() == null ? null : catalog.zone(world.zone());
    state.addProperty("phase", word(world.phase()));
    state.addProperty("zone", world.zone());
    state.addProperty("zone_name", zone == null ? null : zone.name());
    state.addProperty("player_id", world.selfId());
    state.addProperty("in_party", world.inParty());
    state.addProperty("in_alliance", world.inAlliance());
    state.addProperty("in_cutscene", world.inCutscene());
    state.addProperty("target_id", world.targetId());
    state.addProperty("sub_target_id", world.subTargetId());
    state.addProperty("chat_line_open", world.chatLineOpen());
    Map<Long, Unit> others = new TreeMap<>(world.units());
    JsonArray members = new JsonArray();
    for (Group group : world.groups()) {
      for (Group.Member member : group.members()) {
        Unit unit = others.remove(member.id());
        if (unit != null) {
          members.add(member(group, member, unit));
        }
      }
    }
    state.add("members", members);
    state.add("nearby", array(List.copyOf(others.values()), this::unit));
    state.add("recasts", array(runningRecasts(), this::recast));
    state.add("chat", array(world.chat(), StateJson::chatLine));
    state.add("room", PlainJson.of(world.room()));
    state.add("facts", PlainJson.of(new TreeMap<>(world.facts())));
    world.parts().values().stream()
        .sorted(Comparator.comparing(part -> part.getClass().getSimpleName()))
        .forEach(
            part -> part.state(now).forEach((key, value) -> state.add(key, PlainJson.of(value))));
    return state;
  }

  private JsonObject member(Group group, Group.Member member, Unit unit) {
    JsonObject json = unit(unit);
    json.addProperty("party", group.number());
    json.addProperty("party_leader", member.partyLeader());
    json.addProperty("alliance_leader", member.allianceLeader());
    json.addProperty("quartermaster", member.quartermaster());
    return json;
  }

  private JsonObject unit(Unit unit) {
    JsonObject json = new JsonObject();
    json.addProperty("name", unit.name());
    json.addProperty("id", unit.id());
    json.addProperty("kind", word(unit.kind()));
    json.addProperty("zone", unit.zone());
    json.addProperty("index", unit.index());
    addJob(json, "", unit.job());
    addJob(json, "sub_", unit.subJob());
    addPool(json, "hp", unit.health());
    addPool(json, "mp", unit.mana());
    Catalog.PoolInfo pool = unit.mana().kind() == null ? null : catalog.pool(unit.mana().kind());
    if (pool != null) {
      json.addProperty("mp_kind", pool.name().toLowerCase(Locale.ROOT));
    }
    json.addProperty("tp", unit.power().current());
    json.addProperty("status", unit.status() == null ? null : word(unit.status()));
    json.add("buffs", array(unit.effects(), effect -> new JsonPrimitive(effect.id())));
    json.add("buff_seconds", array(unit.effects(), this::secondsLeft));
    json.add(
        "position",
        position(unit.position() == null ? null : catalog.coordinates(unit.position())));
    Double distance = world.distanceTo(unit);
    json.addProperty("distance", distance == null ? null : Math.rint(distance * 100) / 100);
    json.add("cast", cast(unit.cast()));
    json.addProperty("target_id", unit.targetId());
    json.addProperty("pet_id", unit.petId());
    json.addProperty("owner_id", unit.ownerId());
    json.addProperty("claimed_by", unit.claimedBy());
    return json;
  }

  private static void addJob(JsonObject json, String prefix, @Nullable Job job) {
    json.addProperty(prefix + "job", job == null ? null : job.id());
    json.addProperty(prefix + "level", job == null ? null : job.level());
  }

  private static void addPool(JsonObject json, String name, Resource pool) {
    json.addProperty(name, pool.current());
    json.addProperty(name + "_max", pool.max());
    json.addProperty(name + "_percent", pool.percent());
  }

  private static JsonElement position(@Nullable Position position) {
    if (position == null) {
      return JsonNull.INSTANCE;
    }
    JsonObject json = new JsonObject();
    json.addProperty("x", position.x());
    json.addProperty("y", position.y());
    json.addProperty("z", position.z());
    json.addProperty("heading", position.heading());
    return json;
  }

  private JsonElement cast(@Nullable Cast cast) {
    if (cast == null) {
      return JsonNull.INSTANCE;
    }
    Catalog.ActionInfo action = catalog.action(cast.action());
    JsonObject json = new JsonObject();
    json.addProperty("kind", word(cast.action().kind()));
    json.addProperty("id", cast.action().id());
    json.addProperty("name", action == null ? null : action.name());
    json.addProperty("target_id", cast.targetId());
    json.add("seconds", secondsUntil(cast.endsAt()));
    return json;
  }

  private List<Map.Entry<Recast.Timer, Recast>> runningRecasts() {
    return world.recasts().entrySet().stream()
        .filter(entry -> entry.getValue().readyAt() > now)
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparing(Recast.Timer::kind).thenComparing(Recast.Timer::id)))
        .toList();
  }

  private JsonObject recast(Map.Entry<Recast.Timer, Recast> entry) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", word(entry.getKey().kind()));
    json.addProperty("timer", entry.getKey().id());
    json.add("seconds", secondsUntil(entry.getValue().readyAt()));
    return json;
  }

  private static JsonObject chatLine(ChatLine line) {
    JsonObject json = new JsonObject();
    json.addProperty("channel", line.channel());
    json.addProperty("sender", line.sender());
    json.addProperty("text", line.text());
    return json;
  }

  private JsonElement secondsLeft(Effect effect) {
    return secondsUntil(effect.endsAt());
  }

  private JsonElement secondsUntil(@Nullable Long time) {
    return time == null
        ? JsonNull.INSTANCE
        : new JsonPrimitive(Math.rint(Micros.toSeconds(Math.max(0, time - now)) * 10) / 10);
  }

  private static <T> JsonElement array(@Nullable List<T> items, Function<T, JsonElement> each) {
    if (items == null) {
      return JsonNull.INSTANCE;
    }
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(each.apply(item)));
    return array;
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
