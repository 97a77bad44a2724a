package dev.visor.game.ffxi.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.visor.Child;
import dev.visor.Shared;
import dev.visor.base.AtomicFiles;
import dev.visor.base.Home;
import dev.visor.game.ffxi.Checkpoint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The installed addon under real Lua and LuaSocket, in a stand-in for the game and its host. */
final class HostedGame implements AutoCloseable {
  static final String CONNECTED = "Visor: connected.";

  private static final String SCRIPT = "src/test/resources/dev/visor/game/ffxi/bridge/game.lua";
  private static final long PLAYER = 21001;

  final Child lua;
  private final Path orders;
  private int ordered;

  HostedGame(Host host, Path folder, Home home) throws IOException {
    Child.requireTools("lua5.1");
    orders = Files.createTempDirectory(folder, "orders");
    BridgeInstaller.install(orders, host, home);
    String addon = orders.resolve("addons/visor").toString();
    lua =
        new Child(
            Map.of(), List.of("lua5.1", SCRIPT, host.sourceFolder(), addon, orders.toString()));
  }

  /** Runs Lua between two frames. The stand-in is {@code game}. */
  void order(String code) {
    try {
      byte[] chunk = ("local game = ...\n" + code).getBytes(UTF_8);
      AtomicFiles.write(orders.resolve(++ordered + ".lua"), chunk);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void run(String code) {
    order(code);
    lua.await("done " + ordered);
  }

  void play(String recording, int firstFrame, int lastFrame) {
    Path dump = Shared.path("ffxi/recordings/" + recording + ".dump.txt");
    order("game.play([[" + dump + "]], " + firstFrame + ", " + lastFrame + ")");
  }

  /** Fills the client's memory from the server's, in the order in which a client lists members. */
  void remember(Checkpoint checkpoint) {
    List<JsonObject> members = new ArrayList<>();
    checkpoint
        .json()
        .getAsJsonArray("members")
        .forEach(member -> members.add(member.getAsJsonObject().deepCopy()));
    members.sort(Comparator.comparing(member -> member.get("id").getAsLong() != PLAYER));
    List<JsonElement> parties = members.stream().map(m -> m.get("party")).distinct().toList();
    JsonArray listed = new JsonArray();
    JsonArray units = checkpoint.json().getAsJsonArray("nearby").deepCopy();
    for (JsonObject member : members) {
      member.addProperty("group", parties.indexOf(member.get("party")));
      listed.add(member);
      if (member.has("position")) {
        units.add(member);
      }
      // A client keeps the last vitals that it saw of someone who has gone elsewhere.
      JsonObject hidden = member.remove("server_only").getAsJsonObject();
      for (String field : List.of("hp", "mp", "tp", "hp_percent", "mp_percent", "buffs")) {
        if (hidden.has(field)) {
          member.add(field, hidden.get(field));
        }
      }
    }
    JsonObject memory = new JsonObject();
    memory.add("zone", checkpoint.json().get("zone"));
    memory.add("members", listed);
    memory.add("units", units);
    memory.add("cursors", new JsonObject());
    order("game.memory = " + lua(memory));
  }

  private static String lua(JsonElement json) {
    if (json instanceof JsonObject object) {
      return object.entrySet().stream()
          .map(entry -> entry.getKey() + "=" + lua(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    return json instanceof JsonArray array
        ? array.asList().stream().map(HostedGame::lua).collect(Collectors.joining(",", "{", "}"))
        : json.toString();
  }

  @Override
  public void close() {
    lua.close();
  }
}
