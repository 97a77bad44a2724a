package dev.visor.game.wow.decode;

import dev.visor.world.ChatLine;
import dev.visor.world.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that one connection has told so far. Bounded, whatever a server sends. */
final class State {
  static final int MOST_UNITS = 4096;
  private static final int MOST_NAMES = 4096;
  private static final int LONGEST_NAME = 100;
  private static final int MOST_LINES = 50;

  /** A place in the party or raid. Subgroups count from 0. */
  record Seat(long guid, int subgroup) {}

  /** Clients ask for a name once, so it outlives the unit. Class 0 is unknown. */
  record Identity(String name, int playerClass) {}

  World.Phase phase = World.Phase.LOGGED_OUT;
  long phaseSince;

  // Zero is none.
  int zone;
  long self;
  long selection;
  long leader;
  long looter;

  boolean raid;
  int ownSubgroup;

  /** Some servers give every member in the list the status 0, which would mean offline. */
  boolean listsTellStatus;

  boolean strangersShowShares;

  /** Everyone but the player. */
  final List<Seat> seats = new ArrayList<>();

  final Map<Long, Facts> units = new HashMap<>();

  /** Of players by guid, and of creatures by {@link #creatureKey}. The oldest first. */
  final Map<Long, Identity> names = new LinkedHashMap<>();

  final Deque<ChatLine> chat = new ArrayDeque<>();

  /** Those whose units must be made again. */
  final Set<Long> changed = new HashSet<>();

  static long creatureKey(long entry) {
    return ~entry;
  }

  void enter(World.Phase next, long time) {
    if (next != phase) {
      phase = next;
      phaseSince = time;
    }
  }

  /** The unit, for changing. One that is not known gives facts that nobody keeps. */
  Facts edit(long guid) {
    Facts known = units.get(guid);
    if (known == null) {
      return new Facts(guid);
    }
    changed.add(guid);
    return known;
  }

  /** The same, making it known if there is room. */
  Facts admit(long guid) {
    if (guid != 0 && (units.size() < MOST_UNITS || isMember(guid))) {
      units.computeIfAbsent(guid, Facts::new);
    }
    return edit(guid);
  }

  boolean isMember(long guid) {
    return guid == self || seats.stream().anyMatch(seat -> seat.guid() == guid);
  }

  void name(long key, String name, int playerClass) {
    Identity known = names.remove(key);
    String kept = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    names.put(
        key,
        new Identity(kept, playerClass == 0 && known != null ? known.playerClass() : playerClass));
    if (names.size() > MOST_NAMES) {
      names.keySet().stream().filter(old -> !isMember(old)).findFirst().ifPresent(names::remove);
    }
    edit(key);
    units.values().stream()
        .filter(unit -> creatureKey(unit.get(Facts.Stat.ENTRY)) == key)
        .forEach(unit -> changed.add(unit.guid));
  }

  void say(ChatLine line) {
    chat.addLast(line);
    if (chat.size() > MOST_LINES) {
      chat.removeFirst();
    }
  }

  /** Members stay, without what only sight can tell. */
  void loseSight(long guid) {
    Facts unit = edit(guid);
    if (unit.inSight() && zone != 0) {
      unit.set(Facts.Stat.ZONE, zone);
    }
    unit.position = null;
    unit.cast = null;
    unit.stats.remove(Facts.Stat.TARGET);
    unit.stats.remove(Facts.Stat.FLAGS);
    if (!isMember(guid)) {
      units.remove(guid);
      changed.remove(guid);
    }
  }

  void loseSightOfAll() {
    List.copyOf(units.keySet()).forEach(this::loseSight);
    selection = 0;
  }

  /** Those who are neither in sight nor in the group. */
  void forgetStrangers() {
    units.values().removeIf(unit -> !unit.inSight() && !isMember(unit.guid));
    changed.retainAll(units.keySet());
  }

  void disband() {
    seats.clear();
    leader = 0;
    looter = 0;
    raid = false;
    ownSubgroup = 0;
  }

  void logOut(long time) {
    enter(World.Phase.LOGGED_OUT, time);
    disband();
    units.clear();
    changed.clear();
    chat.clear();
    self = 0;
    selection = 0;
    zone = 0;
  }
}
