package dev.visor.game.ffxi.bridge;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the host knew when the addon connected. Whatever it did not tell is zero, empty or null. */
final class ClientState {
  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .create();

  static final class Jobs {
    int job;
    int level;
    int subJob;
    int subLevel;
  }

  static final class Entity {
    long id;
    int index;
    String name = "";
    float east;
    float height;
    float north;

    /** In radians, clockwise from east. */
    double facing;

    int hpPercent;
    int status;
    boolean monster;
    long claimedBy;
    int petIndex;
    int model;
  }

  /** The low two bits of the flags count the parties from the player's own. */
  static final class Member {
    long id;
    int index;
    String name = "";
    int zone;
    int slot;
    int flags;
    int hp;
    int mp;
    int tp;
    int hpPercent;
    int mpPercent;
    Jobs jobs = new Jobs();
  }

  static final class Timer {
    int id;
    int seconds;
  }

  int zone;
  long gameTime;
  @Nullable Integer weather;
  Entity self = new Entity();
  Jobs jobs = new Jobs();
  int hpMax;
  int mpMax;
  List<Integer> buffs = List.of();
  List<Member> members = List.of();
  List<Entity> entities = List.of();
  List<Timer> spells = List.of();
  List<Timer> abilities = List.of();

  /** Earlier packets from the server, in hexadecimal. */
  List<String> packets = List.of();

  static @Nullable ClientState parse(String json) {
    JsonElement tree = JsonParser.parseString(json);
    dropNulls(tree);
    return GSON.fromJson(tree, ClientState.class);
  }

  private static void dropNulls(JsonElement json) {
    if (json.isJsonObject() || json.isJsonArray()) {
      var children =
          json.isJsonArray()
              ? json.getAsJsonArray().asList()
              : json.getAsJsonObject().asMap().values();
      children.removeIf(JsonElement::isJsonNull);
      children.forEach(ClientState::dropNulls);
    }
  }
}
