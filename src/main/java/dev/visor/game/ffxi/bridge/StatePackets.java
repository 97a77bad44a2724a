package dev.visor.game.ffxi.bridge;

import dev.visor.game.ffxi.decode.fields.ActionPackets.AbilityRecasts;
import dev.visor.game.ffxi.decode.fields.BridgePackets.SpellRecast;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Entity;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Npc;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Player;
import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.game.ffxi.decode.fields.PackedBuffs;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Member;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Stats;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Status;
import dev.visor.game.ffxi.decode.fields.SelfPackets.WeatherChange;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.world.Position;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Tells a client's state as a server would, so that decoder and journal need no second way in. */
final class StatePackets {
  private static final int FIRST_PLAYER_INDEX = 0x400;
  private static final int FIRST_SUMMONED_INDEX = 0x700;
  private static final int HALF_TURN = 128;

  private StatePackets() {}

  static List<byte[]> of(ClientState state) {
    List<byte[]> earlier =
        state.packets.stream()
            .map(HexFormat.of()::parseHex)
            .filter(packet -> SubPackets.startsAt(packet, 0, packet.length))
            .toList();
    List<byte[]> packets = new ArrayList<>();
    packets.add(zoneIn(state));
    packets.addAll(earlier); // first, as the host knows better wherever it knows at all
    if (state.weather != null) {
      packets.add(WeatherChange.to(state.weather));
    }
    packets.add(stats(state));
    packets.add(status(state));
    packets.add(Rosters.settle(state, earlier));
    for (ClientState.Member member : state.members) {
      if (member.id != 0) {
        packets.add(member(member, state.zone));
      }
    }
    for (ClientState.Entity entity : state.entities) {
      if (entity.id != state.self.id) {
        packets.add(entity(entity));
      }
    }
    packets.add(abilities(state.abilities));
    state.spells.forEach(spell -> packets.add(spell(state.self.id, spell)));
    return packets;
  }

  private static byte[] zoneIn(ClientState state) {
    byte[] packet = ZoneIn.LAYOUT.blank();
    ZoneIn.ID.write(packet, state.self.id);
    ZoneIn.INDEX.write(packet, state.self.index);
    ZoneIn.NAME.write(packet, state.self.name);
    ZoneIn.ZONE.write(packet, state.zone);
    ZoneIn.GAME_TIME.write(packet, state.gameTime);
    place(packet, ZoneIn.POSITION, ZoneIn.HEADING, state.self);
    return packet;
  }

  private static byte[] stats(ClientState state) {
    byte[] packet = Stats.LAYOUT.blank();
    Stats.HP_MAX.write(packet, state.hpMax);
    Stats.MP_MAX.write(packet, state.mpMax);
    jobs(packet, Stats.JOB, state.jobs);
    return packet;
  }

  private static byte[] status(ClientState state) {
    byte[] packet = Status.LAYOUT.blank();
    Status.ID.write(packet, state.self.id);
    Status.HP_PERCENT.write(packet, state.self.hpPercent);
    Status.STATUS.write(packet, state.self.status);
    Status.PET_BITS.write(packet, (long) state.self.petIndex << Status.PET_INDEX_SHIFT);
    List<Integer> buffs = state.buffs.stream().filter(PackedBuffs::isBuff).toList();
    PackedBuffs.write(packet, 0, Status.BUFFS_LOW, Status.BUFFS_HIGH, buffs);
    return packet;
  }

  /** The client keeps the last vitals of a member who has left the zone. They are not passed on. */
  private static byte[] member(ClientState.Member member, int ownZone) {
    byte[] packet = Member.LAYOUT.blank();
    Member.ID.write(packet, member.id);
    Member.NAME.write(packet, member.name);
    Member.ZONE.write(packet, member.zone);
    if (member.zone == ownZone || member.zone == 0) {
      Member.SLOT.write(packet, member.slot);
      jobs(packet, Member.JOB, member.jobs);
      Member.INDEX.write(packet, member.index);
      Member.HP.write(packet, member.hp);
      Member.MP.write(packet, member.mp);
      Member.TP.write(packet, member.tp);
      Member.HP_PERCENT.write(packet, member.hpPercent);
      Member.MP_PERCENT.write(packet, member.mpPercent);
    }
    return packet;
  }

  private static byte[] entity(ClientState.Entity entity) {
    boolean player = entity.index >= FIRST_PLAYER_INDEX && entity.index < FIRST_SUMMONED_INDEX;
    byte[] packet = (player ? Player.LAYOUT : Npc.LAYOUT).blank();
    Entity.ID.write(packet, entity.id);
    Entity.INDEX.write(packet, entity.index);
    Entity.MASK.write(
        packet, Entity.HAS_POSITION | Entity.HAS_CLAIM | Entity.HAS_STATE | Entity.HAS_NAME);
    place(packet, Entity.POSITION, Entity.HEADING, entity);
    Entity.HP_PERCENT.write(packet, entity.hpPercent);
    Entity.STATUS.write(packet, entity.status);
    Entity.FLAGS.write(packet, entity.monster ? Entity.FLAG_MONSTER : 0);
    Entity.CLAIMED_BY.write(packet, entity.claimedBy);
    if (player) {
      Player.PET_INDEX.write(packet, entity.petIndex);
      Player.NAME.write(packet, entity.name);
    } else {
      Npc.MODEL.write(packet, entity.model);
      Npc.NAME.write(packet, entity.name);
    }
    return packet;
  }

  /** The first entry is timer 0's alone. */
  private static byte[] abilities(List<ClientState.Timer> timers) {
    byte[] packet = AbilityRecasts.LAYOUT.blank();
    int next = 1;
    for (ClientState.Timer timer : timers) {
      int entry = timer.id == 0 ? 0 : next++;
      if (entry < AbilityRecasts.ENTRIES.count()) {
        AbilityRecasts.TIMER.write(packet, AbilityRecasts.ENTRIES.at(entry), timer.id);
        AbilityRecasts.SECONDS.write(packet, AbilityRecasts.ENTRIES.at(entry), timer.seconds);
      }
    }
    return packet;
  }

  private static byte[] spell(long caster, ClientState.Timer timer) {
    byte[] packet = SpellRecast.LAYOUT.blank();
    SpellRecast.ID.write(packet, caster);
    SpellRecast.SPELL.write(packet, timer.id);
    SpellRecast.SECONDS.write(packet, timer.seconds);
    return packet;
  }

  /** Four bytes in a row, from the main job's on. */
  private static void jobs(byte[] packet, Field first, ClientState.Jobs jobs) {
    int[] values = {jobs.job, jobs.level, jobs.subJob, jobs.subLevel};
    for (int i = 0; i < values.length; i++) {
      first.write(packet, i, values[i]);
    }
  }

  private static void place(byte[] packet, Field position, Field heading, ClientState.Entity at) {
    position.write(packet, new Position(at.east, at.height, at.north, 0));
    heading.write(packet, Math.round(at.facing * HALF_TURN / Math.PI));
  }
}
