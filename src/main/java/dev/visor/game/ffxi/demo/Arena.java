package dev.visor.game.ffxi.demo;

import dev.visor.base.Micros;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One zone and all who are in it. */
final class Arena {
  private record Place(int zone, String foe, String wanderer) {}

  private static final List<Place> PLACES =
      List.of(new Place(127, "Stormhorn", "Moor Wisp"), new Place(154, "Ashwing", "Cave Moth"));
  private static final int WANDERERS = 4;
  private static final int FOE_INDEX = 0x40;
  private static final int PET_INDEX = 0x700;
  private static final int FIRST_NPC_ID = 0x100_0000;
  private static final int ZONE_SHIFT = 12;
  private static final int PET_ID_GAP = 0x100;
  private static final double MELEE_RANGE = 3.5;
  private static final double CASTING_RANGE = 12;
  private static final int CASTERS_MP = 900;

  final int zone;
  final List<Actor> members;
  final Actor self;
  final Actor pet;
  final Actor foe;
  final List<Actor> wanderers = new ArrayList<>();

  /** The alliance goes round the places, one for each visit. */
  Arena(int visit, List<Actor> members) {
    Place place = PLACES.get(visit % PLACES.size());
    zone = place.zone();
    this.members = members;
    self = members.get(0);
    pet = spawn(new Actor("Carbuncle", 1100, 0), PET_INDEX);
    pet.standAt(MELEE_RANGE, -1);
    self.pet = pet;
    foe = spawn(new Actor(place.foe(), 100_000, 0), FOE_INDEX);
    for (int i = 1; i <= WANDERERS; i++) {
      wanderers.add(spawn(new Actor(place.wanderer(), 900, 0), FOE_INDEX + i));
    }
    for (int seat = 0; seat < members.size(); seat++) {
      Actor member = members.get(seat);
      member.zone = zone;
      member.effort = null;
      member.target = null;
      member.standAt(isMelee(member) ? MELEE_RANGE : CASTING_RANGE + seat % 4, seat * 0.35);
    }
    stroll(0);
  }

  private Actor spawn(Actor actor, int index) {
    actor.zone = zone;
    actor.index = index;
    actor.id = FIRST_NPC_ID + (zone << ZONE_SHIFT) + index + (index >= PET_INDEX ? PET_ID_GAP : 0);
    return actor;
  }

  static boolean isMelee(Actor member) {
    return member.maxMp < CASTERS_MP;
  }

  /** Moves the wanderers along their rounds, and one player in and out of casting range. */
  void stroll(long now) {
    double seconds = Micros.toSeconds(now);
    for (int i = 0; i < WANDERERS; i++) {
      wanderers.get(i).standAt(24 + 4 * i + 3 * Math.sin(seconds / 3), seconds / (9 + i) + 1.6 * i);
    }
    members.get(4).standAt(17 + 8 * Math.sin(seconds / 5), 1.4);
  }

  Actor tank() {
    return members.get(1);
  }

  /** The one who is always late for the next zone. */
  Actor straggler() {
    return members.get(members.size() - 1);
  }

  List<Actor> partyOf(Actor member) {
    int first = Math.max(0, members.indexOf(member)) / Alliance.PARTY_SIZE * Alliance.PARTY_SIZE;
    return members.subList(first, first + Alliance.PARTY_SIZE);
  }

  boolean isActive(Actor actor) {
    return actor.isAlive() && actor.zone == zone;
  }

  /** Everyone who is in the zone. */
  List<Actor> present() {
    return Stream.of(members, List.of(pet, foe), wanderers)
        .flatMap(List::stream)
        .filter(actor -> actor.zone == zone)
        .toList();
  }
}
