package dev.visor.game.ffxi.demo;

import java.util.ArrayList;
import java.util.List;

/** Eighteen invented players in three parties of six. The first is the one at the keyboard. */
final class Alliance {
  static final String HERO = "Aurelie";

  static final int PARTY_SIZE = 6;
  static final int LEVEL = 99;
  static final int SUB_LEVEL = 49;

  private static final int FIRST_ID = 21_001;
  private static final int FIRST_INDEX = 0x400;
  private static final List<String> JOBS =
      List.of(
          "- WAR MNK WHM BLM RDM THF PLD DRK BST BRD RNG SAM NIN DRG SMN BLU COR PUP DNC SCH GEO RUN"
              .split(" ", -1));
  private static final List<String> NAMES =
      List.of(
          HERO,
          "Brannoch",
          "Kirumi",
          "Tavish",
          "Pomelo",
          "Sefa",
          "Hadrik",
          "Nyssara",
          "Oddwin",
          "Miretta",
          "Quillon",
          "Zhuri",
          "Thessaly",
          "Lumo",
          "Garrow",
          "Ysolde",
          "Fennick",
          "Wrenna");

  private static final List<Role> ROLES =
      List.of(
          new Role("WHM/SMN", 1420, 1180, ""),
          new Role(
              "PLD/WAR",
              2480,
              620,
              "/ma Flash;/ja Sentinel;/ma Phalanx;/ws Savage Blade;/ma Cure IV"),
          new Role("SAM/WAR", 1960, 0, "/ws Tachi: Gekko;/ja Hasso;/ja Third Eye;/ja Berserk"),
          new Role(
              "BRD/WHM",
              1510,
              290,
              "/ma Victory March;/ma Valor Minuet IV;/ma Mage's Ballad II;/ma Blade Madrigal"),
          new Role(
              "BLM/RDM", 1190, 1390, "/ma Thunder IV;/ma Blizzard IV;/ma Stoneskin;/ma Fire IV"),
          new Role("RDM/WHM", 1480, 980, "/ma Haste;/ma Refresh;/ma Cure IV;/ma Erase;/ma Slow II"),
          new Role("RUN/BLU", 2310, 480, "/ma Flash;/ws Resolution;/ma Regen II"),
          new Role("WHM/SCH", 1380, 1240, "/ma Cure V;/ma Curaga III;/ma Cure IV;/ma Paralyna"),
          new Role("DRG/SAM", 1890, 0, "/ja Jump;/ws Penta Thrust;/ja Hasso"),
          new Role("THF/NIN", 1720, 0, "/ja Sneak Attack;/ws Evisceration"),
          new Role("COR/DNC", 1650, 0, "/ja Chaos Roll;/ja Samurai Roll;/ws Slug Shot"),
          new Role("MNK/WAR", 2620, 0, "/ws Asuran Fists;/ja Focus;/ja Berserk"),
          new Role("NIN/WAR", 1780, 0, "/ws Blade: Jin;/ja Provoke"),
          new Role("SCH/RDM", 1290, 1210, "/ma Cure IV;/ma Regen III;/ma Aero IV;/ma Cure III"),
          new Role("DRK/SAM", 2040, 410, "/ws Guillotine;/ja Last Resort;/ma Drain"),
          new Role("GEO/WHM", 1340, 1150, "/ma Stone IV;/ma Cure IV;/ma Curaga II"),
          new Role("RNG/NIN", 1610, 0, "/ws Sidewinder;/ja Sharpshot"),
          new Role("DNC/SAM", 1700, 0, "/ws Dancing Edge;/ja Haste Samba"));

  private record Role(String jobs, int hp, int mp, String repertoire) {}

  private Alliance() {}

  /** The character of the client with this number, from 0. */
  static int idOf(int client) {
    return FIRST_ID + client;
  }

  /** Whoever the player is, the jobs stay in their seats and the names move round. */
  static List<Actor> around(int character) {
    List<Actor> members = new ArrayList<>();
    for (Role role : ROLES) {
      int person = Math.floorMod(character - FIRST_ID + members.size(), NAMES.size());
      Actor member = new Actor(NAMES.get(person), role.hp(), role.mp());
      member.id = FIRST_ID + person;
      member.index = FIRST_INDEX + person;
      member.job = JOBS.indexOf(role.jobs().substring(0, 3));
      member.subJob = JOBS.indexOf(role.jobs().substring(4));
      member.repertoire =
          role.repertoire().isEmpty() ? List.of() : List.of(role.repertoire().split(";", -1));
      members.add(member);
    }
    return List.copyOf(members);
  }
}
