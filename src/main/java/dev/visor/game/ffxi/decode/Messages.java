package dev.visor.game.ffxi.decode;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** What the numbers of the battle log's lines mean. Allocates nothing. */
final class Messages {
  /** The actor and target are those of the blow, which a reaction turns round. */
  enum Sense {
    UNLISTED,
    DAMAGE,
    /** Damages the target and heals the actor. */
    DRAIN,
    HEALS_TARGET,
    HEALS_ACTOR,
    ABSORBED,
    MISSED,
    DODGED,
    BLOCKED,
    PARRIED,
    SHADOWS,
    RESISTED,
    IMMUNE,
    NO_EFFECT,
    /** The actor lost its turn. */
    PREVENTED,
    EFFECT_GAINED,
    ACTOR_GAINS_EFFECT,
    EFFECT_LOST,
    EFFECT_STOLEN,
    EFFECTS_LOST,
    DEFEATED,
    CHAIN_DAMAGE,
    CHAIN_ABSORBED
  }

  /** A message has ten bits. */
  static final int LIMIT = 1024;

  private static final Sense[] SENSES = new Sense[LIMIT];
  private static final BitSet CRITICAL = setOf(67, 353);
  private static final BitSet BURST =
      setOf(
          252, 265, 268, 269, 271, 272, 274, 275, 379, 650, 747, 748, 749, 750, 751, 752, 753, 754,
          755, 803, 804);
  private static final BitSet COUNTER = setOf(14, 33, 535, 536, 592, 606);

  /** Those whose text names an ability, where a weapon skill's number could be meant. */
  private static final BitSet ABILITY =
      setOf(
          100, 102, 110, 122, 123, 125, 126, 127, 129, 141, 153, 156, 158, 244, 306, 317, 318, 319,
          320, 321, 322, 323, 324, 379, 451, 452, 453, 522, 593, 594, 595, 596, 597, 598, 599, 644,
          645, 646, 647, 658, 736, 746, 802, 803, 804);

  static {
    Arrays.fill(SENSES, Sense.UNLISTED);
    // Swings and shots; spells, skills and items; added effects; reactions.
    list(Sense.DAMAGE, 1, 67, 352, 353, 576, 577);
    list(
        Sense.DAMAGE,
        2,
        77,
        110,
        157,
        185,
        197,
        252,
        264,
        265,
        317,
        379,
        413,
        522,
        648,
        650,
        747,
        800);
    list(Sense.DAMAGE, 163, 229);
    list(Sense.DAMAGE, 33, 44, 536);
    list(Sense.DRAIN, 132, 161, 187, 227, 274, 281, 736, 748, 749, 802, 803);
    list(Sense.HEALS_TARGET, 7, 24, 26, 102, 103, 238, 263, 306, 318, 357, 367, 384, 587, 651);
    list(Sense.HEALS_ACTOR, 122, 167);
    list(Sense.ABSORBED, 373, 382, 383, 606);
    list(Sense.MISSED, 15, 63, 158, 188, 245, 282, 324, 354, 592, 658);
    list(Sense.DODGED, 30, 32);
    list(Sense.BLOCKED, 69);
    list(Sense.PARRIED, 70);
    list(Sense.SHADOWS, 14, 31, 535);
    list(Sense.RESISTED, 85, 284, 653, 654);
    list(Sense.IMMUNE, 655, 656);
    list(Sense.NO_EFFECT, 75, 114, 156, 189, 248, 283, 323, 336, 355, 408, 422, 423, 425, 659);
    list(Sense.PREVENTED, 29, 84, 106);
    list(Sense.EFFECT_GAINED, 82, 127, 141, 186, 194, 203, 205, 230, 236, 237, 242, 243, 319, 320);
    list(Sense.EFFECT_GAINED, 266, 267, 268, 269, 270, 271, 272, 277, 278, 279, 280, 375, 412, 645);
    list(Sense.EFFECT_GAINED, 754, 755, 804, 160, 164, 374);
    list(Sense.ACTOR_GAINS_EFFECT, 166);
    list(Sense.EFFECT_LOST, 64, 83, 123, 159, 168, 204, 206, 321, 322, 341, 342, 343, 344, 350);
    list(Sense.EFFECT_LOST, 378, 531, 647, 805, 806);
    list(Sense.EFFECT_STOLEN, 453);
    list(Sense.EFFECTS_LOST, 231, 370, 400, 401, 404, 405, 570, 571, 589, 607, 644, 757, 792);
    list(Sense.DEFEATED, 6, 20, 97, 113, 406, 605, 646);
    list(Sense.CHAIN_DAMAGE, IntStream.rangeClosed(288, 302).toArray());
    list(Sense.CHAIN_DAMAGE, 196, 223, 732, 767, 768);
    list(Sense.CHAIN_ABSORBED, IntStream.rangeClosed(385, 398).toArray());
    list(Sense.CHAIN_ABSORBED, 769, 770);
  }

  private Messages() {}

  static Sense sense(int message) {
    return SENSES[message % LIMIT];
  }

  static boolean isCritical(int message) {
    return CRITICAL.get(message);
  }

  static boolean isBurst(int message) {
    return BURST.get(message);
  }

  static boolean isCounter(int message) {
    return COUNTER.get(message);
  }

  static boolean namesAbility(int message) {
    return ABILITY.get(message);
  }

  private static void list(Sense sense, int... messages) {
    for (int message : messages) {
      SENSES[message] = sense;
    }
  }

  private static BitSet setOf(int... messages) {
    BitSet set = new BitSet(LIMIT);
    for (int message : messages) {
      set.set(message);
    }
    return set;
  }
}
