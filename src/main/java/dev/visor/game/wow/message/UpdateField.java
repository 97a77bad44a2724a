package dev.visor.game.wow.message;

import dev.visor.game.wow.wire.Version;

/**
 * Where each version keeps the update fields of units and players. An array has its first index.
 */
public enum UpdateField {
  ENTRY(3, 3, 3, 5),
  SUMMON(8, 8, 8, 10),
  SUMMONED_BY(12, 12, 14, 16),
  TARGET(16, 16, 18, 20),
  HEALTH(22, 22, 24, 26),
  POWER(23, 23, 25, 27),
  MAX_HEALTH(28, 28, 32, 32),
  MAX_POWER(29, 29, 33, 33),
  LEVEL(34, 34, 54, 48),
  /** Race, class, gender and power type, from the low byte. */
  BYTES_0(36, 36, 23, 25),
  FLAGS(46, 46, 59, 53),
  NPC_FLAGS(147, 168, 82, 77),
  PLAYER_FLAGS(190, 236, 150, 148),
  /** Up to 2.4.3: a spell for each slot. */
  AURAS(47, 48, -1, -1),
  /** Up to 2.4.3: a byte for each slot, which is one less than the stacks. */
  AURA_STACKS(113, 132, -1, -1);

  private final int vanilla;
  private final int burningCrusade;
  private final int wrath;
  private final int cataclysm;

  UpdateField(int vanilla, int burningCrusade, int wrath, int cataclysm) {
    this.vanilla = vanilla;
    this.burningCrusade = burningCrusade;
    this.wrath = wrath;
    this.cataclysm = cataclysm;
  }

  /** Negative if the version has no such field. */
  public int index(Version version) {
    return version.pick(vanilla, burningCrusade, wrath, cataclysm);
  }

  /** How many slots {@link #AURAS} has. */
  public static int auraSlots(Version version) {
    return version.pick(48, 56, 0, 0);
  }

  /** The first slot for debuffs, where the slot is what tells them from buffs. */
  public static int firstDebuffSlot(Version version) {
    return version.pick(32, 40, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }
}
