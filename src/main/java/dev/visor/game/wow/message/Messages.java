package dev.visor.game.wow.message;

import static java.util.Objects.requireNonNull;

import dev.visor.game.wow.names.Opcodes;
import dev.visor.game.wow.wire.Envelope;
import dev.visor.game.wow.wire.Frame;
import dev.visor.game.wow.wire.Version;
import dev.visor.packet.Direction;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the layout of a message by its name, which is the same in every version. */
public final class Messages {
  /** The MSG_MOVE_ messages that hold nothing but a unit's movement. */
  private static final Pattern STEP =
      Pattern.compile(
          "MSG_MOVE_((START|STOP)(?!.*CHEAT).*|JUMP|FALL_LAND|HEARTBEAT"
              + "|SET_(FACING|PITCH|RUN_MODE|WALK_MODE))");

  private Messages() {}

  /** Null if the message is not described. */
  public static @Nullable Layout layout(Version version, Direction direction, int opcode) {
    if ((opcode & ~0xFF) == Envelope.LOGON) {
      return Logon.of(version).layout(direction, opcode - Envelope.LOGON);
    }
    String name = Opcodes.of(version).name(opcode);
    if (name == null || direction == Direction.FROM_BRIDGE) {
      return null;
    }
    Layout layout = direction == Direction.TO_CLIENT ? fromServer(name) : fromClient(name);
    return layout != null || version == Version.CATACLYSM ? layout : byteAligned(name, direction);
  }

  /** A message of a version that has it. */
  public static Frame frame(Version version, Direction direction, String name, Fields fields) {
    int opcode = Opcodes.of(version).number(name);
    Layout layout = requireNonNull(layout(version, direction, opcode), name);
    return new Frame(opcode, layout.write(version, fields));
  }

  /** The whole of a message; null if it is not described or does not fit its description. */
  public static @Nullable Fields read(Version version, Direction direction, Frame frame) {
    Layout layout = layout(version, direction, frame.opcode());
    Reading reading = layout == null ? null : layout.read(version, frame.body());
    return reading != null && reading.whole() ? reading.fields() : null;
  }

  private static @Nullable Layout fromServer(String name) {
    return switch (name) {
      case "SMSG_AUTH_CHALLENGE" -> Handshake::challenge;
      case "SMSG_AUTH_RESPONSE" -> Handshake::response;
      case "SMSG_LOGIN_VERIFY_WORLD" -> Session::arrival;
      case "SMSG_NEW_WORLD" -> Session::newWorld;
      case "SMSG_TRANSFER_PENDING" -> Session::transfer;
      case "SMSG_INIT_WORLD_STATES" -> Session::worldStates;
      case "SMSG_LOGOUT_RESPONSE" -> Session::logoutResponse;
      case "SMSG_NAME_QUERY_RESPONSE" -> Session::playerName;
      case "SMSG_CREATURE_QUERY_RESPONSE" -> Session::creatureName;
      case "SMSG_PONG" -> walk -> walk.u32("sequence");
      case "SMSG_LOGOUT_COMPLETE", "SMSG_GROUP_DESTROYED", "SMSG_TRANSFER_ABORTED" ->
          walk -> walk.rest("rest");
      case "SMSG_GROUP_LIST" -> Groups::list;
      case "SMSG_PARTY_MEMBER_STATS" -> walk -> Groups.memberStats(walk, false);
      case "SMSG_PARTY_MEMBER_STATS_FULL" -> walk -> Groups.memberStats(walk, true);
      case "SMSG_UPDATE_OBJECT" -> Updates::update;
      case "SMSG_COMPRESSED_UPDATE_OBJECT" -> walk -> walk.compressed(Updates::update);
      case "SMSG_DESTROY_OBJECT" -> Updates::destroy;
      case "SMSG_POWER_UPDATE" -> Updates::power;
      case "SMSG_HEALTH_UPDATE" -> Updates::health;
      case "SMSG_AURA_UPDATE", "SMSG_AURA_UPDATE_ALL" -> Spells::auras;
      case "SMSG_UPDATE_AURA_DURATION" -> Spells::ownAuraDuration;
      case "SMSG_INIT_EXTRA_AURA_INFO",
          "SMSG_SET_EXTRA_AURA_INFO",
          "SMSG_SET_EXTRA_AURA_INFO_NEED_UPDATE" ->
          Spells::auraDurations;
      case "SMSG_SPELL_START" -> Spells::start;
      case "SMSG_SPELL_GO" -> Spells::go;
      case "SMSG_SPELL_FAILURE" -> walk -> Spells.failure(walk, true);
      case "SMSG_SPELL_FAILED_OTHER" -> walk -> Spells.failure(walk, false);
      case "SMSG_SPELL_DELAYED" -> Spells::delayed;
      case "MSG_CHANNEL_START", "SMSG_CHANNEL_START" -> walk -> Spells.channel(walk, true);
      case "MSG_CHANNEL_UPDATE", "SMSG_CHANNEL_UPDATE" -> walk -> Spells.channel(walk, false);
      case "SMSG_MESSAGECHAT" -> walk -> Chat.heard(walk, false);
      case "SMSG_GM_MESSAGECHAT" -> walk -> Chat.heard(walk, true);
      default -> null;
    };
  }

  private static @Nullable Layout fromClient(String name) {
    return switch (name) {
      case "CMSG_AUTH_SESSION" -> Handshake::session;
      case "CMSG_PLAYER_LOGIN" -> Session::login;
      case "CMSG_NAME_QUERY", "CMSG_SET_SELECTION", "CMSG_REQUEST_PARTY_MEMBER_STATS" ->
          walk -> walk.guid("guid");
      case "CMSG_ZONEUPDATE" -> walk -> walk.u32("zone");
      case "CMSG_PING" -> Session::ping;
      case "CMSG_TIME_SYNC_RESP" -> walk -> List.of("counter", "time").forEach(walk::u32);
      case "CMSG_LOGOUT_REQUEST", "CMSG_CHAR_ENUM" -> walk -> walk.rest("rest");
      case "CMSG_MESSAGECHAT" -> Chat::said;
      case "CMSG_CAST_SPELL" -> Spells::request;
      default -> null;
    };
  }

  /** The messages that 4.3.4 packs into bits, or may. */
  private static @Nullable Layout byteAligned(String name, Direction direction) {
    if (name.startsWith("MSG_MOVE_") && STEP.matcher(name).matches()) {
      return walk -> Movement.step(walk, direction);
    }
    return switch (direction == Direction.TO_CLIENT ? name : "") {
      case "SMSG_CHAR_ENUM" -> Session::characters;
      case "MSG_MOVE_TELEPORT_ACK" -> Movement::teleport;
      case "SMSG_MONSTER_MOVE" -> walk -> Movement.monsterMove(walk, false);
      case "SMSG_MONSTER_MOVE_TRANSPORT" -> walk -> Movement.monsterMove(walk, true);
      case "SMSG_COMPRESSED_MOVES" ->
          walk -> walk.compressed(moves -> moves.groupsToEnd("moves", Messages::bundled));
      default -> null;
    };
  }

  /** One of the messages in SMSG_COMPRESSED_MOVES. Only movement is looked into. */
  private static void bundled(Walk outer) {
    outer.sized(
        "size",
        Type.U8,
        walk -> {
          String name = Opcodes.of(walk.version).name((int) walk.u16("opcode"));
          Layout layout =
              name == null || name.equals("SMSG_COMPRESSED_MOVES")
                  ? null
                  : byteAligned(name, Direction.TO_CLIENT);
          if (layout != null) {
            layout.describe(walk);
          }
          walk.rest("rest");
        });
  }
}
