package dev.visor.game.wow.decode;

import dev.visor.game.Decoder;
import dev.visor.packet.Packet;
import dev.visor.world.Group;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Builds the world from one connection's messages, of whichever version they say they are. */
public final class WowDecoder implements Decoder {
  private final Tracker tracker = new Tracker();
  private final Map<Long, Unit> units = new HashMap<>();
  private World world = World.EMPTY;
  private boolean stale;

  @Override
  public void accept(Packet packet) {
    stale |= tracker.accept(packet.time(), packet.direction(), packet.opcode(), packet.bytes());
  }

  @Override
  public World world() {
    if (stale) {
      stale = false;
      World now = snapshot(tracker.state());
      world = now.equals(world) ? world : now;
    }
    return world;
  }

  @Override
  public boolean isLoggedIn() {
    return tracker.state().phase != World.Phase.LOGGED_OUT;
  }

  private World snapshot(State state) {
    if (state.phase == World.Phase.LOGGED_OUT) {
      return World.EMPTY;
    }
    Units maker = new Units(state);
    units.keySet().retainAll(state.units.keySet());
    for (long guid : state.changed) {
      Facts facts = state.units.get(guid);
      if (facts != null) {
        units.put(guid, maker.of(facts));
      }
    }
    state.changed.clear();
    return World.builder()
        .phase(state.phase, state.phaseSince)
        .zone(state.zone == 0 ? null : state.zone)
        .selfId(Units.orNull(state.self))
        .groups(groups(state))
        .units(Map.copyOf(units))
        .targetId(Units.orNull(state.selection))
        .chat(List.copyOf(state.chat))
        .build();
  }

  /** The player's own first, with the player at its head. */
  private static List<Group> groups(State state) {
    SortedMap<Integer, List<Group.Member>> bySubgroup =
        new TreeMap<>(
            Comparator.comparing((Integer number) -> number != state.ownSubgroup)
                .thenComparing(number -> number));
    List<State.Seat> seats = new ArrayList<>(state.seats);
    if (state.self != 0) {
      seats.add(0, new State.Seat(state.self, state.ownSubgroup));
    }
    for (State.Seat seat : seats) {
      boolean leads = seat.guid() == state.leader;
      bySubgroup
          .computeIfAbsent(seat.subgroup(), unused -> new ArrayList<>())
          .add(
              new Group.Member(
                  seat.guid(), leads, leads && state.raid, seat.guid() == state.looter));
    }
    return bySubgroup.entrySet().stream()
        .map(group -> new Group(group.getKey() + 1, List.copyOf(group.getValue())))
        .toList();
  }
}
