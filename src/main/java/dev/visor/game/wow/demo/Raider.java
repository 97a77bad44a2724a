package dev.visor.game.wow.demo;

import dev.visor.game.wow.message.Groups;
import dev.visor.game.wow.message.Vec3;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A member of the stand-in raid, or the creature that it fights. Times are in milliseconds. */
final class Raider {
  static final int WARRIOR = 1;
  static final int PALADIN = 2;
  static final int HUNTER = 3;
  static final int ROGUE = 4;
  static final int PRIEST = 5;
  static final int DEATH_KNIGHT = 6;
  static final int SHAMAN = 7;
  static final int MAGE = 8;
  static final int WARLOCK = 9;
  static final int DRUID = 11;

  static final int MANA = 0;

  /** One that ends at 0 lasts. */
  record Aura(int spell, long endsAt, int stacks) {}

  record Casting(int spell, long endsAt, Raider target) {}

  final long guid;
  final String name;
  final int playerClass;
  final int subgroup;
  final int maxHealth;
  final int powerType;
  final int maxPower;

  /** By slot. */
  final Map<Integer, Aura> auras = new TreeMap<>();

  int health;
  int power;
  int status = Groups.ONLINE;
  int zone;
  boolean inSight = true;
  Vec3 position = Vec3.ZERO;
  long target;
  @Nullable Casting casting;

  Raider(long guid, String name, int playerClass, int subgroup, int maxHealth) {
    this.guid = guid;
    this.name = name;
    this.playerClass = playerClass;
    this.subgroup = subgroup;
    this.maxHealth = maxHealth;
    powerType =
        switch (playerClass) {
          case WARRIOR -> 1;
          case ROGUE -> 3;
          case DEATH_KNIGHT -> 6;
          default -> MANA;
        };
    maxPower = powerType == MANA ? 5200 + maxHealth / 3 : playerClass == ROGUE ? 100 : 1000;
    health = maxHealth;
    power = maxPower;
  }

  boolean isUp() {
    return health > 0 && (status & (Groups.ONLINE | Groups.GHOST)) == Groups.ONLINE;
  }

  double share() {
    return (double) health / maxHealth;
  }

  void hurt(int amount) {
    if (isUp()) {
      health = Math.max(0, Math.min(maxHealth, health - amount));
    }
    if (health == 0) {
      status |= Groups.DEAD;
      power = 0;
      casting = null;
      auras.clear();
    }
  }

  void revive() {
    status = Groups.ONLINE;
    health = maxHealth / 3;
  }

  /** Takes the place of the same spell, or else the first free slot from this one on. */
  void gain(int firstSlot, Aura aura) {
    int slot = firstSlot;
    auras.values().removeIf(held -> held.spell() == aura.spell());
    while (auras.containsKey(slot)) {
      slot++;
    }
    auras.put(slot, aura);
  }
}
