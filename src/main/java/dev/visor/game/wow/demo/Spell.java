package dev.visor.game.wow.demo;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The spells of the stand-in raid, in their first rank. Times are in milliseconds. */
enum Spell {
  FLASH_HEAL(2061, 1500, 1100, 0),
  GREATER_HEAL(2060, 2500, 2300, 0),
  PRAYER_OF_HEALING(596, 3000, 1000, 0),
  RENEW(139, 0, 200, 15_000),
  SHIELD(17, 0, 0, 20_000),
  PRAYER_OF_MENDING(33076, 0, 400, 30_000),
  GUARDIAN_SPIRIT(47788, 0, 0, 10_000),
  FEAR_WARD(6346, 0, 0, 180_000),
  FORTITUDE(1243, 0, 0, 1_800_000),
  POWER_INFUSION(10060, 0, 0, 15_000),
  DISPEL_MAGIC(527, 0, 0, 0),
  RESURRECTION(2006, 6000, 0, 0),
  SMITE(585, 2000, 0, 0),
  HOLY_LIGHT(635, 2500, 1900, 0),
  CHAIN_HEAL(1064, 2500, 1400, 0),
  REGROWTH(8936, 2000, 1000, 21_000),
  REJUVENATION(774, 0, 200, 15_000),
  FROSTBOLT(116, 2500, 0, 0),
  SHADOW_BOLT(686, 3000, 0, 0),
  AIMED_SHOT(19434, 3000, 0, 0),
  RAIN_OF_FIRE(5740, 4000, 0, 0),
  IGNITE_MANA(19659, 0, 0, 14_000),
  LIVING_BOMB(20475, 0, 0, 8000),
  SUNDER_ARMOR(7386, 0, 0, 30_000);

  final int id;
  final int castTime;
  final int healing;

  /** Of the aura that it leaves; 0 if it leaves none. */
  final int duration;

  Spell(int id, int castTime, int healing, int duration) {
    this.id = id;
    this.castTime = castTime;
    this.healing = healing;
    this.duration = duration;
  }

  static @Nullable Spell withId(long id) {
    return Arrays.stream(values()).filter(spell -> spell.id == id).findFirst().orElse(null);
  }

  boolean isDebuff() {
    return this == IGNITE_MANA || this == LIVING_BOMB || this == SUNDER_ARMOR;
  }
}
