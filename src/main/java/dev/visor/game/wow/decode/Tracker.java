package dev.visor.game.wow.decode;

import static java.util.Objects.requireNonNullElse;

import dev.visor.game.wow.message.Chat;
import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Layout;
import dev.visor.game.wow.message.Messages;
import dev.visor.game.wow.message.Reading;
import dev.visor.game.wow.message.Vec3;
import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import dev.visor.world.ChatLine;
import dev.visor.world.World;
import java.util.HashMap;
import java.util.Map;

/** Keeps one connection's state up to date with its messages. */
final class Tracker {
  private static final int MOST_CHARACTERS = 256;
  private static final int LONGEST_LINE = 1024;

  /** The character list is the only source of the level and zone before the world is entered. */
  private final Map<Long, Fields> characters = new HashMap<>();

  private State state = new State();

  State state() {
    return state;
  }

  /** Returns whether anything may have changed. */
  boolean accept(long time, Direction direction, int opcode, byte[] packet) {
    Version version = Envelope.version(packet);
    if (version == null) {
      return false;
    }
    if (opcode == Opcodes.SUMMARY) {
      State summed = Summary.read(Envelope.body(packet));
      state = summed == null ? state : summed;
      return summed != null;
    }
    String name = Opcodes.of(version).name(opcode);
    if (name != null && name.equals("MSG_MOVE_WORLDPORT_ACK")) {
      return apply(version, time, name, new Fields());
    }
    Layout layout = Messages.layout(version, direction, opcode);
    if (name == null || layout == null) {
      return false;
    }
    Reading reading = layout.read(version, Envelope.body(packet));
    // The blocks before one that is misread are sound.
    return (reading.whole() || name.endsWith("UPDATE_OBJECT"))
        && apply(version, time, name, reading.fields());
  }

  private boolean apply(Version version, long time, String name, Fields fields) {
    Sight sight = new Sight(state, version, time);
    Magic magic = new Magic(state, version, time);
    Roster roster = new Roster(state, version, time);
    long guid = fields.number("guid");
    switch (name) {
      case "SMSG_CHAR_ENUM" -> listCharacters(fields);
      case "CMSG_PLAYER_LOGIN" -> logIn(time, guid);
      case "SMSG_LOGIN_VERIFY_WORLD" -> {
        state.enter(World.Phase.PLAYING, time);
        state.edit(state.self).moveTo(fields.vector("position"), fields.real("orientation"));
      }
      case "SMSG_TRANSFER_PENDING" -> changePhase(World.Phase.PLAYING, World.Phase.ZONING, time);
      case "SMSG_NEW_WORLD" -> newWorld(time, fields);
      case "SMSG_TRANSFER_ABORTED", "MSG_MOVE_WORLDPORT_ACK" ->
          changePhase(World.Phase.ZONING, World.Phase.PLAYING, time);
      case "SMSG_INIT_WORLD_STATES", "CMSG_ZONEUPDATE" -> {
        state.zone = fields.integer("zone");
        state.changed.addAll(state.units.keySet());
      }
      case "SMSG_LOGOUT_COMPLETE" -> state.logOut(time);
      case "CMSG_SET_SELECTION" -> state.selection = guid;
      case "SMSG_NAME_QUERY_RESPONSE" -> learn(guid, fields.text("name"), fields.integer("class"));
      case "SMSG_CREATURE_QUERY_RESPONSE" ->
          learn(State.creatureKey(fields.number("entry")), fields.text("name"), 0);
      case "SMSG_MESSAGECHAT", "SMSG_GM_MESSAGECHAT" -> hear(version, time, fields);
      case "SMSG_GROUP_LIST" -> roster.list(fields);
      case "SMSG_GROUP_DESTROYED" -> roster.list(new Fields());
      case "SMSG_PARTY_MEMBER_STATS" -> roster.stats(fields, false);
      case "SMSG_PARTY_MEMBER_STATS_FULL" -> roster.stats(fields, true);
      case "SMSG_UPDATE_OBJECT", "SMSG_COMPRESSED_UPDATE_OBJECT" -> sight.update(fields);
      case "SMSG_DESTROY_OBJECT" -> state.loseSight(guid);
      case "SMSG_HEALTH_UPDATE" -> state.edit(guid).setHealth(fields.number("health"));
      case "SMSG_POWER_UPDATE" -> sight.power(fields);
      case "SMSG_MONSTER_MOVE" -> sight.move(guid, fields);
      case "SMSG_COMPRESSED_MOVES" ->
          fields.groups("moves").stream()
              .filter(move -> !move.has("transport_guid"))
              .forEach(move -> sight.move(move.number("guid"), move));
      case "SMSG_AURA_UPDATE" -> magic.auras(fields, false);
      case "SMSG_AURA_UPDATE_ALL" -> magic.auras(fields, true);
      case "SMSG_UPDATE_AURA_DURATION" -> magic.duration(state.self, fields);
      case "SMSG_INIT_EXTRA_AURA_INFO",
          "SMSG_SET_EXTRA_AURA_INFO",
          "SMSG_SET_EXTRA_AURA_INFO_NEED_UPDATE" ->
          fields.groups("auras").forEach(aura -> magic.duration(guid, aura));
      case "SMSG_SPELL_START", "MSG_CHANNEL_START", "SMSG_CHANNEL_START" -> magic.start(fields);
      case "SMSG_SPELL_GO", "SMSG_SPELL_FAILURE", "SMSG_SPELL_FAILED_OTHER" -> magic.end(fields);
      case "SMSG_SPELL_DELAYED" -> magic.delay(fields);
      case "MSG_CHANNEL_UPDATE", "SMSG_CHANNEL_UPDATE" -> magic.channelUpdate(fields);
      default -> {
        if (!name.startsWith("MSG_MOVE_")) {
          return false;
        }
        sight.move(fields.has("guid") ? guid : state.self, fields);
      }
    }
    return true;
  }

  private void changePhase(World.Phase from, World.Phase to, long time) {
    if (state.phase == from) {
      state.enter(to, time);
    }
  }

  private void listCharacters(Fields list) {
    characters.clear();
    list.groups("characters").stream()
        .limit(MOST_CHARACTERS)
        .forEach(each -> characters.put(each.number("guid"), each));
  }

  private void logIn(long time, long guid) {
    state.logOut(time);
    state.self = guid;
    Facts self = state.admit(guid);
    Fields listed = characters.get(guid);
    if (listed != null) {
      learn(guid, listed.text("name"), listed.integer("class"));
      self.set(Facts.Stat.LEVEL, listed.number("level"));
      state.zone = listed.integer("zone");
    }
  }

  private void newWorld(long time, Fields arrival) {
    changePhase(World.Phase.PLAYING, World.Phase.ZONING, time);
    state.loseSightOfAll();
    state.zone = 0;
    Vec3 at =
        requireNonNullElse(
            arrival.vector("position"),
            new Vec3(arrival.real("x"), arrival.real("y"), arrival.real("z")));
    state.edit(state.self).moveTo(at, arrival.real("orientation"));
  }

  private void learn(long key, String name, int playerClass) {
    if (!name.isEmpty()) {
      state.name(key, name, playerClass);
    }
  }

  private void hear(Version version, long time, Fields line) {
    if (line.number("language") == Chat.ADDON) {
      return;
    }
    long sender = line.number("sender");
    if (state.units.containsKey(sender)) {
      learn(sender, line.text("sender_name"), 0);
    }
    State.Identity known = state.names.get(sender);
    String text = line.text("text");
    state.say(
        new ChatLine(
            time,
            Chat.channel(version, line.number("type")),
            known != null ? known.name() : line.text("sender_name"),
            text.substring(0, Math.min(text.length(), LONGEST_LINE))));
  }
}
