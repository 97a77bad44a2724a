package dev.visor.game.ffxi.decode;

import dev.visor.world.Unit;
import org.jspecify.annotations.Nullable;

/** What the game's ids, indices and status numbers give away. */
final class Ids {
  static final int INDEX_LIMIT = 0x1000;

  /** Pets and trusts have indices from here on. */
  static final int FIRST_SUMMONED_INDEX = 0x700;

  private static final long FIRST_NPC_ID = 0x100_0000;
  private static final int ZONE_SHIFT = 12;
  private static final int SUMMONED_ID_GAP = 0x100;

  private Ids() {}

  static boolean isPlayer(long id) {
    return id < FIRST_NPC_ID;
  }

  /** The id that servers give to the pet or trust with this index. */
  static long ofSummoned(int zone, int index) {
    return FIRST_NPC_ID + ((long) zone << ZONE_SHIFT) + SUMMONED_ID_GAP + index;
  }

  /** The index that the id of a monster or NPC holds. */
  static int indexOf(long id) {
    return (int) (id % INDEX_LIMIT);
  }

  /** The reverse of {@link #ofSummoned}. */
  static int summonedIndexOf(long id) {
    return Math.floorMod(id - SUMMONED_ID_GAP, INDEX_LIMIT);
  }

  static boolean isSummoned(long id) {
    return !isPlayer(id) && indexOf(id) >= FIRST_SUMMONED_INDEX;
  }

  static @Nullable Long orNull(long id) {
    return id == 0 ? null : id;
  }

  static Unit.Status status(int number) {
    return switch (number) {
      case 0 -> Unit.Status.IDLE;
      case 1 -> Unit.Status.FIGHTING;
      case 2, 3 -> Unit.Status.DEAD;
      case 4 -> Unit.Status.CUTSCENE;
      case 5, 85 -> Unit.Status.MOUNTED;
      case 33 -> Unit.Status.RESTING;
      default -> Unit.Status.OTHER;
    };
  }

  static int percent(int told) {
    return Math.min(told, 100);
  }
}
