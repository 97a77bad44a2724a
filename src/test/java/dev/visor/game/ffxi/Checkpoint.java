package dev.visor.game.ffxi;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Shared;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.report.StateJson;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What the server held in its memory after one frame of a recording. */
public record Checkpoint(JsonObject json) {
  public static final List<String> RECORDINGS =
      List.of("solo", "party", "zone", "alliance", "keys", "trusts");

  private static final Set<String> NOT_REQUIRED = Set.of("server_only", "note", "flags");
  private static final Map<String, Double> TOLERANCES =
      Map.of("x", 0.011, "y", 0.011, "z", 0.011, "distance", 0.06);

  public static List<Checkpoint> of(String recording) throws IOException {
    String text = Files.readString(Shared.path("ffxi/recordings/" + recording + ".expected.json"));
    return JsonParser.parseString(text)
        .getAsJsonObject()
        .getAsJsonArray("checkpoints")
        .asList()
        .stream()
        .map(each -> new Checkpoint(each.getAsJsonObject()))
        .toList();
  }

  public int frame() {
    return json.get("last_frame").getAsInt();
  }

  public List<String> differences(World world) {
    return differences(StateJson.tree(world, new FfxiCatalog(), 0));
  }

  /** Each as "Name.field: ...". */
  public List<String> differences(JsonObject state) {
    List<String> wrong = new ArrayList<>();
    for (String field : List.of("zone", "in_party", "in_alliance")) {
      compare("state", field, json.get(field), state, wrong);
    }
    Map<Long, JsonObject> members = byId(state, "members");
    if (!members.keySet().equals(byId(json, "members").keySet())) {
      wrong.add("state.members: " + members.keySet());
    }
    byId(json, "members")
        .forEach((id, member) -> compareAll(name(member), member, members.get(id), wrong));
    Map<Long, JsonObject> nearby = byId(state, "nearby");
    byId(json, "nearby")
        .forEach(
            (id, unit) -> {
              for (String field : List.of("position", "kind")) {
                compare(name(unit), field, unit.get(field), nearby.get(id), wrong);
              }
            });
    return wrong;
  }

  private static String name(JsonObject unit) {
    return unit.get("name").getAsString();
  }

  private static Map<Long, JsonObject> byId(JsonObject state, String list) {
    Map<Long, JsonObject> units = new TreeMap<>();
    for (JsonElement unit : state.getAsJsonArray(list)) {
      units.put(unit.getAsJsonObject().get("id").getAsLong(), unit.getAsJsonObject());
    }
    return units;
  }

  private static void compareAll(String who, JsonObject want, JsonElement got, List<String> wrong) {
    want.asMap().forEach((field, value) -> compare(who, field, value, got, wrong));
  }

  private static void compare(
      String who, String field, JsonElement want, JsonElement holder, List<String> wrong) {
    JsonElement got =
        holder instanceof JsonObject object && object.has(field)
            ? object.get(field)
            : JsonNull.INSTANCE;
    if (NOT_REQUIRED.contains(field)) {
      return;
    }
    if (want instanceof JsonObject parts) {
      compareAll(who, parts, got, wrong);
    } else if (!same(field, want, got)) {
      wrong.add(who + "." + field + ": expected " + want + ", got " + got);
    }
  }

  private static boolean same(String field, JsonElement want, JsonElement got) {
    if (field.equals("buffs")) {
      return sorted(want).equals(sorted(got));
    }
    return (TOLERANCES.containsKey(field) && !got.isJsonNull())
        ? Math.abs(want.getAsDouble() - got.getAsDouble()) <= TOLERANCES.get(field)
        : want.equals(got);
  }

  /** Null means that the server has sent none yet. */
  private static List<Integer> sorted(JsonElement buffs) {
    return buffs.isJsonNull()
        ? List.of()
        : buffs.getAsJsonArray().asList().stream().map(JsonElement::getAsInt).sorted().toList();
  }
}
