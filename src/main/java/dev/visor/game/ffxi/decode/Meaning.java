package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.ActionPackets.AbilityRecasts;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.game.ffxi.decode.fields.BridgePackets;
import dev.visor.game.ffxi.decode.fields.ChatPackets;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Entity;
import dev.visor.game.ffxi.decode.fields.EntityPackets.ForcedMove;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Npc;
import dev.visor.game.ffxi.decode.fields.EntityPackets.OwnPet;
import dev.visor.game.ffxi.decode.fields.EntityPackets.OwnerLink;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Player;
import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.game.ffxi.decode.fields.Layout;
import dev.visor.game.ffxi.decode.fields.Layouts;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Member;
import dev.visor.game.ffxi.decode.fields.PartyPackets.PartyBuffs;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Roster;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Vitals;
import dev.visor.game.ffxi.decode.fields.Records;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Assist;
import dev.visor.game.ffxi.decode.fields.SelfPackets.BuffTimers;
import dev.visor.game.ffxi.decode.fields.SelfPackets.JobLevels;
import dev.visor.game.ffxi.decode.fields.SelfPackets.OwnPosition;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Stats;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Status;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneOut;
import dev.visor.packet.Direction;

/**
 * What a packet does to the world. The decoder and the journal both start here, so they agree on
 * which packets count; one that is short or senseless means {@link #NOTHING}. Allocates nothing.
 */
enum Meaning {
  NOTHING,
  ZONE_IN,
  ZONE_OUT,
  LOGOUT,
  JOB_LEVELS,
  STATUS,
  STATS,
  BUFF_TIMERS,
  OWN_POSITION,
  ASSIST,
  OWN_PET,
  ROSTER,
  MEMBER,
  VITALS,
  PARTY_BUFFS,
  PLAYER,
  NPC,
  DESPAWN,
  FORCED_MOVE,
  OWNER_LINK,
  CAST_BEGINS,
  CAST_ENDS,
  SPELL_LANDS,
  ABILITY_RECASTS,
  SPELL_RECAST,
  INPUT,
  HEARD,
  SAID,
  TOLD;

  /** The other modes of a forced move lock, release or turn, and carry no position. */
  private static final int MOVING_MODES = 0b1110_1011;

  static Meaning of(Direction direction, int opcode, byte[] buffer, int base, int length) {
    Layout layout = Layouts.of(direction, opcode);
    if (layout == null || !layout.fits(length)) {
      return NOTHING;
    }
    return direction == Direction.TO_SERVER
        ? fromClient(opcode, buffer, base)
        : fromServer(opcode, buffer, base, length);
  }

  private static Meaning fromClient(int opcode, byte[] buffer, int base) {
    return switch (opcode) {
      case OwnPosition.OPCODE -> OWN_POSITION.when(OwnPosition.POSITION.isFinite(buffer, base));
      case ChatPackets.Said.OPCODE -> SAID;
      case ChatPackets.Told.OPCODE -> TOLD;
      default -> NOTHING;
    };
  }

  private static Meaning fromServer(int opcode, byte[] buffer, int base, int length) {
    return switch (opcode) {
      case ZoneIn.OPCODE -> ZONE_IN.when(ZoneIn.ID.read(buffer, base) != 0);
      case ZoneOut.OPCODE -> leaving(ZoneOut.STATE.readInt(buffer, base));
      case JobLevels.OPCODE -> JOB_LEVELS.when(JobLevels.JOB.read(buffer, base) != 0);
      case Status.OPCODE -> STATUS.when(Status.ID.read(buffer, base) != 0);
      case Stats.OPCODE -> STATS.when(Stats.LEVEL.read(buffer, base) != 0);
      case BuffTimers.OPCODE ->
          BUFF_TIMERS.when(
              BuffTimers.TYPE.read(buffer, base) == BuffTimers.BUFFS_TYPE
                  && isWhole(BuffTimers.EXPIRIES, length));
      case Assist.OPCODE -> ASSIST;
      case Roster.OPCODE -> ROSTER.when(Roster.ENTRIES.countIn(length) >= Party.MOST_MEMBERS);
      case Member.OPCODE, Member.SECOND_OPCODE -> MEMBER.when(Member.ID.read(buffer, base) != 0);
      case Vitals.OPCODE -> VITALS.when(Vitals.ID.read(buffer, base) != 0);
      case PartyBuffs.OPCODE -> PARTY_BUFFS.when(isWhole(PartyBuffs.ENTRIES, length));
      case Player.OPCODE -> entity(PLAYER, buffer, base, length);
      case Npc.OPCODE -> entity(NPC, buffer, base, length);
      case ForcedMove.OPCODE, ForcedMove.SECOND_OPCODE -> FORCED_MOVE.when(moves(buffer, base));
      case OwnerLink.OPCODE, OwnPet.OPCODE -> link(buffer, base, length);
      case Act.OPCODE -> act(buffer, base, length);
      case AbilityRecasts.OPCODE ->
          ABILITY_RECASTS.when(AbilityRecasts.ENTRIES.countIn(length) > 0);
      case ChatPackets.Heard.OPCODE -> HEARD;
      case BridgePackets.Input.OPCODE -> INPUT;
      case BridgePackets.SpellRecast.OPCODE -> SPELL_RECAST;
      default -> NOTHING;
    };
  }

  private static Meaning leaving(int state) {
    return switch (state) {
      case ZoneOut.LOGOUT, ZoneOut.TIMEOUT -> LOGOUT;
      case ZoneOut.CANCELLED -> NOTHING;
      default -> ZONE_OUT;
    };
  }

  private static Meaning entity(Meaning kind, byte[] buffer, int base, int length) {
    if (!namesEntity(Entity.ID, Entity.INDEX, buffer, base)) {
      return NOTHING;
    }
    if ((Entity.MASK.read(buffer, base) & Entity.DESPAWN) != 0) {
      return DESPAWN;
    }
    return kind.when(Sighting.partsIn(kind, buffer, base, length) != 0);
  }

  private static boolean moves(byte[] buffer, int base) {
    int mode = ForcedMove.MODE.readInt(buffer, base);
    return mode < Byte.SIZE
        && (MOVING_MODES >> mode & 1) != 0
        && namesEntity(ForcedMove.ID, ForcedMove.INDEX, buffer, base)
        && ForcedMove.POSITION.isFinite(buffer, base);
  }

  /** The client reads both opcodes alike, and goes by the mode. */
  private static Meaning link(byte[] buffer, int base, int length) {
    return switch (OwnerLink.MODE.readInt(buffer, base) & OwnerLink.MODE_BITS) {
      case OwnerLink.LINK_MODE ->
          OWNER_LINK.when(namesEntity(OwnerLink.ID, OwnerLink.INDEX, buffer, base));
      case OwnPet.PET_MODE -> OWN_PET.when(OwnPet.LAYOUT.fits(length));
      default -> NOTHING;
    };
  }

  private static Meaning act(byte[] buffer, int base, int length) {
    long argument = Act.ARGUMENT.read(buffer, base);
    return switch (Act.CATEGORY.readInt(buffer, base)) {
      case Act.SKILL_BEGINS, Act.SPELL_BEGINS, Act.ITEM_BEGINS, Act.SHOT_BEGINS ->
          (argument & Act.CODE_BITS) == Act.INTERRUPT_CODE
              ? CAST_ENDS
              : CAST_BEGINS.when(Act.VALUE.fits(length) && Act.TARGETS.read(buffer, base) > 0);
      case Act.SPELL_ENDS ->
          argument > 0 && argument < Recasts.SPELL_LIMIT ? SPELL_LANDS : CAST_ENDS;
      case Act.SHOT_ENDS, Act.WEAPON_SKILL, Act.ITEM_ENDS, Act.MONSTER_SKILL, Act.PET_SKILL ->
          CAST_ENDS;
      default -> NOTHING;
    };
  }

  private static boolean namesEntity(Field id, Field index, byte[] buffer, int base) {
    return id.read(buffer, base) != 0 && index.read(buffer, base) < Ids.INDEX_LIMIT;
  }

  private static boolean isWhole(Records run, int length) {
    return run.countIn(length) == run.count();
  }

  private Meaning when(boolean sensible) {
    return sensible ? this : NOTHING;
  }
}
