package dev.visor.game.wow.demo;

import static java.util.Objects.requireNonNull;

import dev.visor.game.wow.message.Fields;
import dev.visor.game.wow.message.Groups;
import dev.visor.game.wow.message.Vec3;
import dev.visor.game.wow.wire.Version;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Forty invented players in a fight that never ends. Times are in milliseconds. */
final class Raid {
  static final String CHARACTER = "Aveline";
  static final long SELF = 1;
  static final long BOSS = 0xF130_015F_9100_0001L;
  static final int TICK = 200;

  /** Each name, then its class. Five make a group. */
  private static final String ROSTER =
      """
      Aveline 5 Brannoch 1 Cerys 2 Dunmarrow 9 Eskil 4 Garrick 6 Halcyone 11 Isolde 8 Jorund 1 Kestrel 3
      Lysandra 7 Fenwyn 4 Maelis 4 Nerissa 1 Osric 6 Perrin 3 Quenna 3 Rowan 11 Sigrun 7 Tamsin 4
      Ulric 8 Vesper 8 Wrenna 8 Xanthe 5 Yorick 9 Zephyrine 9 Alaric 9 Briar 11 Caspian 2 Delphine 8
      Émeric 5 Faye 2 Gideon 7 Hollis 11 Ingrid 5 Juniper 3 Kaelen 1 Liora 8 Merrick 4 Niamh 2""";

  private static final int GROUP_SIZE = 5;
  private static final int MOLTEN_CORE = 2717;
  private static final int IRONFORGE = 1537;

  private final Random random = new Random(40);
  private final List<Raider> members = new ArrayList<>();
  private final Raider boss = new Raider(BOSS, "Cinderlord Vorrak", Raider.WARRIOR, 0, 1_100_000);
  private final Raider self;
  private final Raider tank;
  private final ClientUpdates updates;
  private long selection = BOSS;
  private long now;

  Raid(StandInConnection line) {
    String[] words = ROSTER.split("\\s+", -1);
    for (int i = 0; i < words.length / 2; i++) {
      members.add(recruit(i, words[2 * i], Integer.parseInt(words[2 * i + 1]), line.version()));
    }
    self = members.get(0);
    tank = members.get(1);
    self.position = Vec3.ZERO;
    boss.position = new Vec3(24, 0, 0);
    boss.target = tank.guid;
    boss.health = boss.maxHealth * 3 / 4;
    scatter();
    updates = new ClientUpdates(line, self);
  }

  private Raider recruit(int index, String name, int wanted, Version version) {
    int playerClass =
        wanted == Raider.DEATH_KNIGHT && !version.atLeast(Version.WRATH) ? Raider.WARRIOR : wanted;
    int health =
        (wanted == Raider.WARRIOR || wanted == Raider.DEATH_KNIGHT ? 7400 : 3900)
            + random.nextInt(1200);
    Raider member = new Raider(SELF + index, name, playerClass, index / GROUP_SIZE, health);
    member.zone = MOLTEN_CORE;
    member.target = BOSS;
    member.position = new Vec3(random.nextInt(30), random.nextInt(30) - 15, 0);
    member.hurt(random.nextInt(3) == 0 ? random.nextInt(health / 2) : 0);
    member.power -= random.nextInt(member.maxPower / 2);
    return member;
  }

  /** So that every state of a frame shows from the start. */
  private void scatter() {
    members.get(16).position = new Vec3(-52, 0, 0);
    members.get(22).position = new Vec3(0, 47, 0);
    members.get(19).hurt(Integer.MAX_VALUE);
    members.get(33).status |= Groups.AWAY;
    members.subList(35, 39).forEach(member -> member.inSight = false);
    members.get(36).status |= Groups.GHOST;
    members.get(36).health = 1;
    members.get(37).zone = IRONFORGE;
    members.get(38).status = 0;
    List.of(self, tank, members.get(5), members.get(35))
        .forEach(member -> affect(member, Spell.FORTITUDE));
    affect(tank, Spell.RENEW);
    affect(members.get(7), Spell.IGNITE_MANA);
  }

  List<Raider> members() {
    return members;
  }

  synchronized void begin() throws IOException {
    updates.arrive(members, tank, boss);
    report();
    updates.say(tank, "Spread out, and dispel Ignite Mana.");
  }

  private void report() throws IOException {
    updates.changes(Stream.concat(members.stream(), Stream.of(boss)).toList(), now);
  }

  synchronized void tick() throws IOException {
    now += TICK;
    attack();
    for (Raider member : members) {
      member.auras.values().removeIf(aura -> aura.endsAt() <= now);
      finishCast(member);
      if (member.isUp() && member.zone == MOLTEN_CORE && every(1000)) {
        member.hurt(
            member.inSight ? -20 : (random.nextInt(3) - 1) * (member.share() > 0.5 ? 200 : 0) - 20);
        int gain =
            member.powerType == Raider.MANA
                ? member.maxPower / 90
                : (random.nextInt(9) - 4) * member.maxPower / 20;
        member.power = Math.max(0, Math.min(member.maxPower, member.power + gain));
      }
      if (member.isUp()
          && member.inSight
          && member.casting == null
          && !member.equals(self)
          && (member.status & Groups.AWAY) == 0
          && random.nextInt(7) == 0) {
        act(member);
      }
    }
    report();
  }

  private boolean every(int period) {
    return now % period == 0;
  }

  private Raider anyone() {
    List<Raider> fighting =
        members.stream().filter(member -> member.isUp() && member.inSight).toList();
    return fighting.get(random.nextInt(fighting.size()));
  }

  /** The player and the tank always survive. */
  private void strike(Raider member, int amount) {
    member.hurt(
        member.equals(self) || member.equals(tank)
            ? Math.min(amount, member.health - 300)
            : amount);
  }

  private void attack() throws IOException {
    boss.health = boss.health < boss.maxHealth / 20 ? boss.maxHealth : boss.health - 700;
    strike(anyone(), random.nextInt(700));
    if (every(1600)) {
      strike(tank, 700 + random.nextInt(1200));
    }
    if (every(5000)) {
      affect(tank, Spell.SUNDER_ARMOR);
      affect(anyone(), random.nextBoolean() ? Spell.IGNITE_MANA : Spell.LIVING_BOMB);
    }
    if (now % 16_000 == 2000) {
      start(boss, Spell.RAIN_OF_FIRE, anyone());
    }
    finishCast(boss);
  }

  private void act(Raider member) throws IOException {
    List<Raider> near = members.stream().filter(each -> each.inSight).toList();
    Raider needy =
        near.stream()
            .filter(each -> each.isUp() && (each.share() < 0.5 || random.nextBoolean()))
            .min(Comparator.comparingDouble(Raider::share))
            .orElse(tank);
    Raider fallen = near.stream().filter(each -> each.health == 0).findFirst().orElse(null);
    switch (member.playerClass) {
      case Raider.PRIEST -> {
        boolean raising = fallen != null && now > 10_000 && random.nextInt(6) == 0;
        start(
            member,
            raising ? Spell.RESURRECTION : random.nextInt(4) == 0 ? Spell.SHIELD : Spell.FLASH_HEAL,
            raising ? requireNonNull(fallen) : needy);
      }
      case Raider.PALADIN -> start(member, Spell.HOLY_LIGHT, needy);
      case Raider.SHAMAN -> start(member, Spell.CHAIN_HEAL, needy);
      case Raider.DRUID ->
          start(member, random.nextBoolean() ? Spell.REGROWTH : Spell.REJUVENATION, needy);
      case Raider.MAGE -> start(member, Spell.FROSTBOLT, boss);
      case Raider.WARLOCK -> start(member, Spell.SHADOW_BOLT, boss);
      case Raider.HUNTER -> start(member, Spell.AIMED_SHOT, boss);
      default -> {}
    }
  }

  private void start(Raider caster, Spell spell, Raider target) throws IOException {
    caster.casting = new Raider.Casting(spell.id, now + spell.castTime, target);
    if (!caster.equals(boss)) {
      caster.target = target.guid;
      caster.power = caster.power < 200 ? caster.maxPower / 2 : caster.power - 200;
    }
    if (spell.castTime > 0) {
      updates.cast(caster, spell, target, spell.castTime);
    }
  }

  private void finishCast(Raider caster) throws IOException {
    Raider.Casting casting = caster.casting;
    if (casting == null || casting.endsAt() > now) {
      return;
    }
    caster.casting = null;
    Spell spell = requireNonNull(Spell.withId(casting.spell()));
    Raider target = casting.target();
    updates.cast(caster, spell, target, 0);
    switch (spell) {
      case RESURRECTION -> {
        if (target.health == 0) {
          target.revive();
        }
      }
      case DISPEL_MAGIC ->
          target.auras.values().removeIf(aura -> aura.spell() == Spell.IGNITE_MANA.id);
      case RAIN_OF_FIRE ->
          IntStream.range(0, 16).forEach(unused -> strike(anyone(), 500 + random.nextInt(800)));
      case PRAYER_OF_HEALING ->
          members.stream()
              .filter(each -> each.subgroup == target.subgroup)
              .forEach(each -> each.hurt(-spell.healing));
      default -> affect(target, spell);
    }
  }

  private void affect(Raider target, Spell spell) {
    target.hurt(-spell.healing);
    if (spell.duration > 0 && target.isUp()) {
      int held =
          target.auras.values().stream()
              .filter(aura -> aura.spell() == spell.id)
              .mapToInt(Raider.Aura::stacks)
              .sum();
      target.gain(
          spell.isDebuff() ? ClientUpdates.FIRST_DEBUFF : 0,
          new Raider.Aura(
              spell.id, now + spell.duration, spell == Spell.SUNDER_ARMOR ? held % 5 + 1 : 1));
    }
  }

  /** A message from the player's client. */
  synchronized void hear(String name, Fields message) throws IOException {
    Spell spell = Spell.withId(message.number("spell"));
    if (name.equals("CMSG_SET_SELECTION")) {
      selection = message.number("guid");
      self.target = selection;
    } else if (name.equals("CMSG_MESSAGECHAT")) {
      updates.say(self, message.text("text"));
    } else if (name.equals("CMSG_CAST_SPELL") && spell != null && !spell.isDebuff()) {
      Raider friend =
          members.stream()
              .filter(member -> member.guid == selection && member.inSight)
              .findFirst()
              .orElse(self);
      start(self, spell, spell == Spell.SMITE ? boss : friend);
    }
  }
}
