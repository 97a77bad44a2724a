package dev.visor.game.wow.decode;

import dev.visor.game.wow.wire.Malformed;
import dev.visor.game.wow.wire.Zlib;
import dev.visor.world.Action;
import dev.visor.world.Cast;
import dev.visor.world.Effect;
import dev.visor.world.Position;
import dev.visor.world.World;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A whole state as one packet, for an overlay that starts in the middle of a session. Update
 * objects change a few fields of many units, so no choice of real packets would add up to it.
 */
final class Summary {
  private static final int FORMAT = 1;
  private static final List<Facts.Stat> STATS = List.of(Facts.Stat.values());
  private static final List<World.Phase> PHASES = List.of(World.Phase.values());

  private Summary() {}

  static byte[] write(State state) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      put(
          out,
          FORMAT,
          PHASES.indexOf(state.phase),
          state.phaseSince,
          state.zone,
          state.self,
          state.selection,
          state.leader,
          state.looter,
          state.ownSubgroup);
      put(
          out,
          bit(state.raid),
          bit(state.listsTellStatus),
          bit(state.strangersShowShares),
          state.seats.size());
      for (State.Seat seat : state.seats) {
        put(out, seat.guid(), seat.subgroup());
      }
      put(out, state.names.size());
      for (Map.Entry<Long, State.Identity> name : state.names.entrySet()) {
        put(out, name.getKey());
        out.writeUTF(name.getValue().name());
        put(out, name.getValue().playerClass());
      }
      put(out, state.units.size());
      for (Facts unit : state.units.values()) {
        writeUnit(out, unit);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return Zlib.deflate(bytes.toByteArray());
  }

  private static void writeUnit(DataOutputStream out, Facts unit) throws IOException {
    put(out, unit.guid, unit.stats.size());
    for (Map.Entry<Facts.Stat, Long> stat : unit.stats.entrySet()) {
      put(out, STATS.indexOf(stat.getKey()), stat.getValue());
    }
    for (Map<Integer, Integer> pools : List.of(unit.power, unit.maxPower)) {
      put(out, pools.size());
      for (Map.Entry<Integer, Integer> pool : pools.entrySet()) {
        put(out, pool.getKey(), pool.getValue());
      }
    }
    put(out, unit.auras.size());
    for (Map.Entry<Integer, Effect> slot : unit.auras.entrySet()) {
      Effect aura = slot.getValue();
      put(out, slot.getKey(), aura.id(), orZero(aura.endsAt()), aura.stacks(), bit(aura.harmful()));
    }
    Position at = unit.position;
    put(out, bit(at != null));
    if (at != null) {
      out.writeFloat(at.x());
      out.writeFloat(at.y());
      out.writeFloat(at.z());
      put(out, at.heading());
    }
    Cast cast = unit.cast;
    put(out, bit(cast != null));
    if (cast != null) {
      put(
          out,
          cast.action().id(),
          cast.startedAt(),
          orZero(cast.endsAt()),
          orZero(cast.targetId()));
    }
  }

  private static void put(DataOutputStream out, long... numbers) throws IOException {
    for (long number : numbers) {
      out.writeLong(number);
    }
  }

  private static long bit(boolean on) {
    return on ? 1 : 0;
  }

  private static long orZero(@Nullable Long number) {
    return number == null ? 0 : number;
  }

  /** Null if the bytes are damaged, or of another format. */
  static @Nullable State read(byte[] body) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Zlib.inflate(body)))) {
      return in.readLong() == FORMAT ? readState(in) : null;
    } catch (IOException | Malformed | IndexOutOfBoundsException damaged) {
      return null;
    }
  }

  private static State readState(DataInputStream in) throws IOException {
    State state = new State();
    state.phase = PHASES.get(small(in));
    state.phaseSince = in.readLong();
    state.zone = small(in);
    state.self = in.readLong();
    state.selection = in.readLong();
    state.leader = in.readLong();
    state.looter = in.readLong();
    state.ownSubgroup = small(in);
    state.raid = flag(in);
    state.listsTellStatus = flag(in);
    state.strangersShowShares = flag(in);
    for (int left = small(in); left > 0; left--) {
      state.seats.add(new State.Seat(in.readLong(), small(in)));
    }
    for (int left = small(in); left > 0; left--) {
      state.names.put(in.readLong(), new State.Identity(in.readUTF(), small(in)));
    }
    for (int left = small(in); left > 0; left--) {
      readUnit(in, state.admit(in.readLong()));
    }
    return state;
  }

  private static void readUnit(DataInputStream in, Facts unit) throws IOException {
    for (int left = small(in); left > 0; left--) {
      unit.set(STATS.get(small(in)), in.readLong());
    }
    for (Map<Integer, Integer> pools : List.of(unit.power, unit.maxPower)) {
      for (int left = small(in); left > 0; left--) {
        pools.put(small(in), small(in));
      }
    }
    for (int left = small(in); left > 0; left--) {
      unit.auras.put(
          small(in), new Effect(small(in), Units.orNull(in.readLong()), small(in), flag(in)));
    }
    if (flag(in)) {
      unit.position = new Position(in.readFloat(), in.readFloat(), in.readFloat(), small(in));
    }
    if (flag(in)) {
      unit.cast =
          new Cast(
              new Action(Action.Kind.SPELL, small(in)),
              in.readLong(),
              Units.orNull(in.readLong()),
              Units.orNull(in.readLong()));
    }
  }

  private static int small(DataInputStream in) throws IOException {
    return (int) in.readLong();
  }

  private static boolean flag(DataInputStream in) throws IOException {
    return in.readLong() != 0;
  }
}
