package dev.visor.game.ffxi.demo;

import static dev.visor.base.Micros.SECOND;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.fields.ActionPackets.AbilityRecasts;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Roster;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Vitals;
import dev.visor.game.ffxi.decode.fields.SelfPackets.Status;
import dev.visor.game.ffxi.decode.fields.SelfPackets.WeatherChange;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.world.Action;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tells the client of events, and of whatever differs from what it was last told. */
final class ClientUpdates {
  /** The game counts its seconds from the start of 2002 in Japan. */
  private static final long GAME_EPOCH = 1_009_810_800;

  /** Clouds, rain, thunder, winds, sunshine and hot spells. */
  private static final List<Integer> WEATHERS = List.of(2, 6, 14, 10, 1, 4);

  private static final long WEATHER_LASTS = 35 * SECOND;

  private record Subject(int opcode, long id) {}

  private final long startSeconds = Micros.now() / SECOND - GAME_EPOCH;
  private final Map<Subject, Object> told = new HashMap<>();
  private final List<byte[]> waiting = new ArrayList<>();

  void add(byte[] packet) {
    waiting.add(packet);
  }

  List<byte[]> welcome(Arena arena, long now) {
    told.clear();
    waiting.clear();
    long gameTime = startSeconds + now / SECOND;
    add(Packets.zoneIn(arena.self, gameTime, gameTime + GAME_EPOCH, weather(now)));
    isNew(WeatherChange.OPCODE, 0, weather(now));
    add(Packets.stats(arena.self));
    return changes(arena, now);
  }

  List<byte[]> changes(Arena arena, long now) {
    if (isNew(Roster.OPCODE, 0, arena.members.stream().map(member -> member.zone).toList())) {
      add(Packets.roster(arena.members));
      for (int seat = 0; seat < arena.members.size(); seat++) {
        Actor member = arena.members.get(seat);
        add(Packets.member(member, seat, member.zone == arena.zone));
        isNew(Vitals.OPCODE, member.id, ByteBuffer.wrap(Packets.vitals(member)));
      }
    }
    if (isNew(WeatherChange.OPCODE, 0, weather(now))) {
      add(WeatherChange.to(weather(now)));
    }
    aboutSelf(arena.self, now);
    addIfNew(0, Packets.partyBuffs(arena.partyOf(arena.self).subList(1, Alliance.PARTY_SIZE)));
    addIfNew(0, Packets.ownPet(arena.self, arena.pet));
    for (Actor actor : arena.present()) {
      boolean member = arena.members.contains(actor);
      if (member) {
        addIfNew(actor.id, Packets.vitals(actor));
      }
      if (!actor.equals(arena.self)) {
        int claim = actor.equals(arena.foe) ? arena.tank().id : 0;
        addIfNew(
            actor.id,
            member ? Packets.player(actor) : Packets.npc(actor, !actor.equals(arena.pet), claim));
      }
    }
    List<byte[]> packets = List.copyOf(waiting);
    waiting.clear();
    return packets;
  }

  private static int weather(long now) {
    return WEATHERS.get((int) (now / WEATHER_LASTS % WEATHERS.size()));
  }

  private void aboutSelf(Actor self, long now) {
    if (isNew(Status.OPCODE, 0, Map.copyOf(self.effects))) {
      add(Packets.status(self, startSeconds + now / SECOND));
      add(Packets.buffTimers(self, startSeconds));
    }
    Map<Integer, Long> timers = new TreeMap<>();
    self.recasts.forEach(
        (timer, readyAt) -> {
          if (timer.kind() == Action.Kind.ABILITY && readyAt > now) {
            timers.put(timer.id(), readyAt);
          }
        });
    if (isNew(AbilityRecasts.OPCODE, 0, timers)) {
      add(Packets.abilityRecasts(timers, now));
    }
  }

  private void addIfNew(long id, byte[] packet) {
    if (isNew(SubPackets.opcode(packet, 0), id, ByteBuffer.wrap(packet.clone()))) {
      add(packet);
    }
  }

  private boolean isNew(int opcode, long id, Object state) {
    return !state.equals(told.put(new Subject(opcode, id), state));
  }
}
