package dev.visor.game.ffxi.demo;

import static dev.visor.base.Micros.SECOND;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.ActionPackets.AbilityRecasts;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.game.ffxi.decode.fields.ChatPackets.Heard;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Entity;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Npc;
import dev.visor.game.ffxi.decode.fields.EntityPackets.OwnPet;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Player;
import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.game.ffxi.decode.fields.PackedBuffs;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Member;
import dev.visor.game.ffxi.decode.fields.PartyPackets.PartyBuffs;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Roster;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Vitals;
import dev.visor.game.ffxi.decode.fields.SelfPackets.BuffTimers;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Stats;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Status;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the server's packets. */
final class Packets {
  private static final int ALLIANCE = 5;
  private static final int ENGAGED = 1;
  private static final int DEAD = 3;
  private static final int TICKS_PER_SECOND = 60;
  // Only Windower's addons read the speed.
  private static final Field LOGIN_SPEED = ZoneIn.LAYOUT.field("speed");
  private static final Field STATUS_SPEED = Status.LAYOUT.field("speed");
  private static final Field ENTITY_SPEED = Npc.LAYOUT.field("speed");
  private static final byte WALKING = 50;

  private static final int SEEN = Entity.HAS_POSITION | Entity.HAS_STATE | Entity.HAS_NAME;

  private Packets() {}

  static byte[] zoneIn(Actor self, long gameTime, long unixTime, int weather) {
    byte[] packet = ZoneIn.LAYOUT.blank();
    LOGIN_SPEED.write(packet, WALKING);
    ZoneIn.ID.write(packet, self.id);
    ZoneIn.INDEX.write(packet, self.index);
    ZoneIn.HEADING.write(packet, self.position.heading());
    ZoneIn.POSITION.write(packet, self.position);
    ZoneIn.HP_PERCENT.write(packet, self.hpPercent());
    ZoneIn.ZONE.write(packet, self.zone);
    ZoneIn.UNIX_TIME.write(packet, unixTime);
    ZoneIn.GAME_TIME.write(packet, gameTime);
    ZoneIn.WEATHER.write(packet, weather);
    ZoneIn.NAME.write(packet, self.name);
    ZoneIn.JOB.write(packet, self.job);
    ZoneIn.SUB_JOB.write(packet, self.subJob);
    Arrays.fill(packet, ZoneIn.LEVELS.offset() + 1, ZoneIn.LEVELS.end(), (byte) Alliance.LEVEL);
    ZoneIn.HP_MAX.write(packet, self.maxHp);
    ZoneIn.MP_MAX.write(packet, self.maxMp);
    return packet;
  }

  static byte[] stats(Actor self) {
    byte[] packet = Stats.LAYOUT.blank();
    Stats.HP_MAX.write(packet, self.maxHp);
    Stats.MP_MAX.write(packet, self.maxMp);
    Stats.JOB.write(packet, self.job);
    Stats.LEVEL.write(packet, Alliance.LEVEL);
    Stats.SUB_JOB.write(packet, self.subJob);
    Stats.SUB_LEVEL.write(packet, Alliance.SUB_LEVEL);
    return packet;
  }

  static byte[] status(Actor self, long gameTime) {
    byte[] packet = Status.LAYOUT.blank();
    STATUS_SPEED.write(packet, WALKING);
    PackedBuffs.write(
        packet, 0, Status.BUFFS_LOW, Status.BUFFS_HIGH, List.copyOf(self.effects.keySet()));
    Status.ID.write(packet, self.id);
    Status.HP_PERCENT.write(packet, self.hpPercent());
    Status.STATUS.write(packet, statusOf(self));
    Status.PET_BITS.write(packet, indexOf(self.pet) << Status.PET_INDEX_SHIFT);
    Status.STAMP.write(packet, gameTime);
    return packet;
  }

  /** The fight's clock read zero at the game time given. */
  static byte[] buffTimers(Actor self, long startSeconds) {
    byte[] packet = BuffTimers.LAYOUT.blank();
    BuffTimers.TYPE.write(packet, BuffTimers.BUFFS_TYPE);
    Iterator<Map.Entry<Integer, Long>> effects = self.effects.entrySet().iterator();
    for (int slot = 0; slot < PackedBuffs.SLOTS; slot++) {
      Map.Entry<Integer, Long> effect =
          effects.hasNext() ? effects.next() : Map.entry(PackedBuffs.EMPTY, Micros.NEVER);
      long end = effect.getValue();
      BuffTimers.BUFF.write(packet, BuffTimers.BUFFS.at(slot), effect.getKey());
      BuffTimers.EXPIRY.write(
          packet,
          BuffTimers.EXPIRIES.at(slot),
          end == Micros.NEVER
              ? BuffTimers.NO_EXPIRY
              : (startSeconds + end / SECOND) * TICKS_PER_SECOND);
    }
    return packet;
  }

  /** Timer 0 has the first entry to itself. */
  static byte[] abilityRecasts(Map<Integer, Long> readyAtByTimer, long now) {
    byte[] packet = AbilityRecasts.LAYOUT.blank();
    int next = 1;
    for (Map.Entry<Integer, Long> timer : readyAtByTimer.entrySet()) {
      int entry = timer.getKey() == 0 ? 0 : next++;
      if (entry < AbilityRecasts.ENTRIES.count()) {
        int at = AbilityRecasts.ENTRIES.at(entry);
        AbilityRecasts.TIMER.write(packet, at, timer.getKey());
        AbilityRecasts.SECONDS.write(packet, at, (timer.getValue() - now + SECOND - 1) / SECOND);
      }
    }
    return packet;
  }

  static byte[] roster(List<Actor> members) {
    byte[] packet = Roster.LAYOUT.blank();
    Roster.KIND.write(packet, ALLIANCE);
    for (int seat = 0; seat < members.size(); seat++) {
      int at = Roster.ENTRIES.at(seat);
      Roster.ID.write(packet, at, members.get(seat).id);
      Roster.INDEX.write(packet, at, members.get(seat).index);
      Roster.FLAGS.write(packet, at, flags(seat));
      Roster.ZONE.write(packet, at, members.get(seat).zone);
    }
    return packet;
  }

  private static int flags(int seat) {
    return seat / Alliance.PARTY_SIZE
        | (seat % Alliance.PARTY_SIZE == 0 ? Roster.PARTY_LEADER : 0)
        | (seat == 0 ? Roster.ALLIANCE_LEADER : 0)
        | (seat == 3 ? Roster.QUARTERMASTER : 0);
  }

  /** Of one who is elsewhere, a server tells only the name and the zone. */
  static byte[] member(Actor member, int seat, boolean here) {
    byte[] packet = Member.LAYOUT.blank();
    Member.ID.write(packet, member.id);
    Member.FLAGS.write(packet, flags(seat));
    Member.NAME.write(packet, member.name);
    if (!here) {
      Member.ZONE.write(packet, member.zone);
      return packet;
    }
    Member.HP.write(packet, member.hp);
    Member.MP.write(packet, member.mp);
    Member.TP.write(packet, member.tp);
    Member.INDEX.write(packet, member.index);
    Member.SLOT.write(packet, seat % Alliance.PARTY_SIZE);
    Member.HP_PERCENT.write(packet, member.hpPercent());
    Member.MP_PERCENT.write(packet, member.mpPercent());
    Member.JOB.write(packet, member.job);
    Member.LEVEL.write(packet, Alliance.LEVEL);
    Member.SUB_JOB.write(packet, member.subJob);
    Member.SUB_LEVEL.write(packet, Alliance.SUB_LEVEL);
    return packet;
  }

  static byte[] vitals(Actor member) {
    byte[] packet = Vitals.LAYOUT.blank();
    Vitals.ID.write(packet, member.id);
    Vitals.HP.write(packet, member.hp);
    Vitals.MP.write(packet, member.mp);
    Vitals.TP.write(packet, member.tp);
    Vitals.INDEX.write(packet, member.index);
    Vitals.HP_PERCENT.write(packet, member.hpPercent());
    Vitals.MP_PERCENT.write(packet, member.mpPercent());
    Vitals.JOB.write(packet, member.job);
    Vitals.LEVEL.write(packet, Alliance.LEVEL);
    Vitals.SUB_JOB.write(packet, member.subJob);
    Vitals.SUB_LEVEL.write(packet, Alliance.SUB_LEVEL);
    return packet;
  }

  static byte[] partyBuffs(List<Actor> others) {
    byte[] packet = PartyBuffs.LAYOUT.blank();
    for (int i = 0; i < others.size(); i++) {
      Actor other = others.get(i);
      int at = PartyBuffs.ENTRIES.at(i);
      PartyBuffs.ID.write(packet, at, other.id);
      PartyBuffs.INDEX.write(packet, at, other.index);
      PackedBuffs.write(
          packet,
          at,
          PartyBuffs.BUFFS_LOW,
          PartyBuffs.BUFFS_HIGH,
          List.copyOf(other.effects.keySet()));
    }
    return packet;
  }

  static byte[] ownPet(Actor self, Actor pet) {
    byte[] packet = OwnPet.LAYOUT.blank();
    OwnPet.MODE.write(packet, OwnPet.PET_MODE);
    OwnPet.OWNER_INDEX.write(packet, self.index);
    OwnPet.OWNER_ID.write(packet, self.id);
    OwnPet.INDEX.write(packet, pet.index);
    OwnPet.HP_PERCENT.write(packet, pet.hpPercent());
    OwnPet.TP.write(packet, pet.tp);
    OwnPet.TARGET_ID.write(packet, pet.target == null ? 0 : pet.target.id);
    OwnPet.NAME.write(packet, pet.name);
    return packet;
  }

  static byte[] player(Actor player) {
    byte[] packet = entity(Player.LAYOUT.blank(), player, SEEN);
    Player.NAME.write(packet, player.name);
    return packet;
  }

  static byte[] npc(Actor npc, boolean monster, int claimedBy) {
    byte[] packet = entity(Npc.LAYOUT.blank(), npc, SEEN | Entity.HAS_CLAIM);
    Entity.FLAGS.write(packet, monster ? Entity.FLAG_MONSTER : 0);
    Entity.CLAIMED_BY.write(packet, claimedBy);
    Npc.NAME.write(packet, npc.name);
    return packet;
  }

  private static byte[] entity(byte[] packet, Actor actor, int mask) {
    Entity.ID.write(packet, actor.id);
    Entity.INDEX.write(packet, actor.index);
    Entity.MASK.write(packet, mask);
    Entity.HEADING.write(packet, actor.position.heading());
    Entity.POSITION.write(packet, actor.position);
    Entity.MOVEMENT.write(packet, indexOf(actor.target) << Entity.TARGET_INDEX_SHIFT);
    Entity.HP_PERCENT.write(packet, actor.hpPercent());
    ENTITY_SPEED.write(packet, WALKING);
    Entity.STATUS.write(packet, statusOf(actor));
    return packet;
  }

  static byte[] act(Actor actor, int category, int argument, Actor target, int value, int recast) {
    byte[] packet = Act.LAYOUT.blank();
    Act.ACTOR_ID.write(packet, actor.id);
    Act.TARGETS.write(packet, 1);
    Act.CATEGORY.write(packet, category);
    Act.ARGUMENT.write(packet, argument);
    Act.RECAST.write(packet, recast);
    Act.TARGET_ID.write(packet, target.id);
    Act.RESULTS.write(packet, 1);
    Act.VALUE.write(packet, value);
    return packet;
  }

  static byte[] chat(int channel, String sender, String text) {
    byte[] packet = Heard.LAYOUT.blank();
    Heard.KIND.write(packet, channel);
    Heard.SENDER.write(packet, sender);
    Heard.TEXT.write(packet, text);
    return packet;
  }

  private static int statusOf(Actor actor) {
    if (!actor.isAlive()) {
      return DEAD;
    }
    return actor.target == null ? 0 : ENGAGED;
  }

  private static long indexOf(@Nullable Actor actor) {
    return actor == null ? 0 : actor.index;
  }
}
