package dev.visor.widget.party;

import dev.visor.base.Micros;
import dev.visor.world.Action;
import dev.visor.world.Cast;
import dev.visor.world.Effect;
import dev.visor.world.Group;
import dev.visor.world.Job;
import dev.visor.world.Position;
import dev.visor.world.Resource;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An invented alliance in which every state that a layout can show occurs. The ids are FFXI's. */
final class SampleAlliance {
  static final long NOW = 1000 * Micros.SECOND;

  /** By rising id, from 1. */
  private static final List<String> JOBS =
      List.of(
          "WAR MNK WHM BLM RDM THF PLD DRK BST BRD RNG SAM NIN DRG SMN BLU COR PUP DNC SCH GEO RUN"
              .split(" ", -1));

  private static final int PARTY_SIZE = 6;
  private static final int BEHEMOTHS_DOMINION = 127;
  private static final int LOWER_JEUNO = 245;
  private static final int QUFIM_ISLAND = 126;

  private static final int CURE_IV = 4;
  private static final int THUNDER_IV = 167;
  private static final int METEOR = 218;

  private static final int POISON = 3;
  private static final int PARALYSIS = 4;
  private static final int HASTE = 33;
  private static final int STONESKIN = 37;
  private static final int PROTECT = 40;
  private static final int SHELL = 41;
  private static final int REGEN = 42;
  private static final int REFRESH = 43;
  private static final int BERSERK = 56;
  private static final int SENTINEL = 62;
  private static final int RERAISE = 113;
  private static final int PHALANX = 116;
  private static final int BALLAD = 196;
  private static final int MINUET = 198;
  private static final int MARCH = 214;
  private static final int FOOD = 251;

  private static final long SELF = 1;
  private static final long TANK = 2;
  private static final long SECOND_LEADER = 7;
  private static final long THIRD_LEADER = 13;
  private static final long SUB_TARGET = 8;
  private static final long PET = 100;
  private static final long MONSTER_ID = 101;

  /** The target bar shows it, while the list's cursor is on a member. */
  static final Unit MONSTER =
      Unit.builder(MONSTER_ID, Unit.Kind.MOB)
          .name("King Behemoth")
          .health(new Resource(null, null, 64))
          .position(away(14.2f))
          .cast(cast(METEOR, 3.2, 4.8))
          .targetId(TANK)
          .claimedBy(TANK)
          .build();

  static final World WORLD = world();

  private SampleAlliance() {}

  private static List<Unit.Builder> ownParty() {
    return List.of(
        player(SELF, "Aveline", "SMN/WHM", 1486, 100, 912, 78, 420, 0)
            .petId(PET)
            .effects(
                List.of(
                    timed(PROTECT, 1500),
                    timed(SHELL, 1620),
                    timed(STONESKIN, 48),
                    timed(REFRESH, 9),
                    timed(BALLAD, 130),
                    timed(RERAISE, 3000),
                    timed(FOOD, 7500))),
        player(TANK, "Brannoch", "PLD/WAR", 1731, 68, 388, 55, 1340, 11.5f)
            .effects(buffs(PROTECT, SHELL, HASTE, PHALANX, SENTINEL, REGEN, REFRESH, MARCH, FOOD)),
        player(3, "Cerys", "WHM/SCH", 1352, 92, 704, 61, 0, 4.3f)
            .cast(cast(CURE_IV, 1.5, 1))
            .effects(buffs(PROTECT, SHELL, REFRESH, BALLAD, RERAISE)),
        player(4, "Dunmarrow", "WAR/SAM", 402, 19, 0, 0, 3000, 13)
            .effects(buffs(PARALYSIS, POISON, PROTECT, SHELL, HASTE, BERSERK, MINUET, MARCH)),
        player(5, "Eskil", "THF/DNC", 0, 0, 0, 0, 0, 16.8f).effects(buffs(FOOD)),
        player(6, "Fenwyn", "BRD/WHM", 1520, 100, 310, 100, 0, 0).zone(LOWER_JEUNO));
  }

  private static List<Unit.Builder> otherParties() {
    return List.of(
        player(SECOND_LEADER, "Garrick", "RUN/BLU", 2380, 100, 520, 84, 860, 12),
        player(SUB_TARGET, "Halcyone", "RDM/BLM", 1104, 72, 655, 64, 120, 7.5f),
        player(9, "Isolde", "BLM/RDM", 1290, 100, 438, 35, 0, 18).cast(cast(THUNDER_IV, 2, 3)),
        player(10, "Jorund", "DRK/SAM", 880, 41, 240, 66, 1875, 13.5f),
        player(11, "Kestrel", "RNG/NIN", 1688, 100, 0, 0, 1000, 27),
        player(12, "Lysandra", "GEO/WHM", 1301, 95, 1012, 90, 0, 9),
        player(THIRD_LEADER, "Maximiliannawyn", "NIN/WAR", 1764, 88, 0, 0, 640, 12.5f),
        player(14, "Nerissa", "SCH/RDM", 1410, 100, 820, 73, 0, 6),
        player(15, "Osric", "MNK/WAR", 560, 21, 0, 0, 2210, 14),
        player(16, "Perrin", "COR/DNC", 0, 0, 0, 0, 0, 15),
        player(17, "Quenna", "DRG/SAM", 1930, 100, 0, 0, 300, 0).position(null),
        player(18, "Rowan", "BLU/NIN", 1800, 100, 610, 100, 0, 0).zone(QUFIM_ISLAND));
  }

  private static World world() {
    List<Unit.Builder> players = new ArrayList<>(ownParty());
    players.addAll(otherParties());
    Map<Long, Unit> units = new HashMap<>();
    List<Group.Member> places = new ArrayList<>();
    for (Unit.Builder player : players) {
      Unit unit = player.build();
      long id = unit.id();
      units.put(id, unit);
      boolean leads = id == SELF || id == SECOND_LEADER || id == THIRD_LEADER;
      places.add(new Group.Member(id, leads, id == SELF, id == TANK));
    }
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i < places.size(); i += PARTY_SIZE) {
      groups.add(new Group(groups.size() + 1, List.copyOf(places.subList(i, i + PARTY_SIZE))));
    }
    units.put(MONSTER_ID, MONSTER);
    units.put(
        PET,
        Unit.builder(PET, Unit.Kind.PET)
            .name("Garuda")
            .health(new Resource(null, null, 83))
            .power(new Resource(760, null, null))
            .position(away(12))
            .ownerId(SELF)
            .build());
    return World.builder()
        .zone(BEHEMOTHS_DOMINION)
        .selfId(SELF)
        .groups(List.copyOf(groups))
        .units(Map.copyOf(units))
        .targetId(TANK)
        .subTargetId(SUB_TARGET)
        .build();
  }

  private static Unit.Builder player(
      long id,
      String name,
      String jobs,
      int hp,
      int hpPercent,
      int mp,
      int mpPercent,
      int tp,
      float distance) {
    String[] codes = jobs.split("/", 2);
    return Unit.builder(id, Unit.Kind.PLAYER)
        .name(name)
        .zone(BEHEMOTHS_DOMINION)
        .job(new Job(JOBS.indexOf(codes[0]) + 1, 99))
        .subJob(new Job(JOBS.indexOf(codes[1]) + 1, 49))
        .health(new Resource(hp, null, hpPercent))
        .mana(new Resource(mp, null, mpPercent))
        .power(new Resource(tp, null, null))
        .position(away(distance))
        .targetId(MONSTER_ID);
  }

  private static Position away(float distance) {
    return new Position(distance, 0, 0, 0);
  }

  private static Cast cast(int spell, double secondsDone, double secondsLeft) {
    return new Cast(
        new Action(Action.Kind.SPELL, spell),
        NOW - Micros.ofSeconds(secondsDone),
        NOW + Micros.ofSeconds(secondsLeft),
        TANK);
  }

  private static Effect timed(int id, int secondsLeft) {
    return new Effect(id, NOW + secondsLeft * Micros.SECOND);
  }

  private static List<Effect> buffs(int... ids) {
    return Arrays.stream(ids).mapToObj(id -> new Effect(id, null)).toList();
  }
}
