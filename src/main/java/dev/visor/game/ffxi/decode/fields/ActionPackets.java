package dev.visor.game.ffxi.decode.fields;

/** Spells, abilities and their timers. */
public final class ActionPackets {
  private ActionPackets() {}

  /** The head, and the first result on the first target. {@link ActionReport} reads all. */
  public static final class Act {
    public static final int OPCODE = 0x028;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field ACTOR_ID = LAYOUT.field("actor_id");
    public static final Field TARGETS = LAYOUT.field("targets");
    public static final Field CATEGORY = LAYOUT.field("category");
    public static final Field ARGUMENT = LAYOUT.field("argument");
    public static final Field RECAST = LAYOUT.field("recast");
    public static final Field TARGET_ID = LAYOUT.field("target_id");
    public static final Field RESULTS = LAYOUT.field("results");
    public static final Field OUTCOME = LAYOUT.field("outcome");
    public static final Field ANIMATION = LAYOUT.field("animation");
    public static final Field VALUE = LAYOUT.field("value");
    public static final Field MESSAGE = LAYOUT.field("message");
    public static final Field HAS_ADDED_EFFECT = LAYOUT.field("has_added_effect");

    // An added effect, where there is one, lies in the place of these two.
    public static final Field HAS_REACTION = LAYOUT.field("has_reaction");
    public static final Field REACTION_MESSAGE = LAYOUT.field("reaction_message");

    public static final int MELEE = 1;
    public static final int SHOT_ENDS = 2;
    public static final int WEAPON_SKILL = 3;
    public static final int SPELL_ENDS = 4;
    public static final int ITEM_ENDS = 5;
    public static final int ABILITY = 6;
    public static final int SKILL_BEGINS = 7;
    public static final int SPELL_BEGINS = 8;
    public static final int ITEM_BEGINS = 9;
    public static final int MONSTER_SKILL = 11;
    public static final int SHOT_BEGINS = 12;
    public static final int PET_SKILL = 13;
    public static final int DANCE = 14;
    public static final int RUNE = 15;
    public static final int CODE_BITS = 0xFFFF;
    public static final int START_CODE = 0x6163;
    public static final int INTERRUPT_CODE = 0x7073;

    private Act() {}
  }

  /** A line for the battle log. */
  public static final class BattleMessage {
    public static final int OPCODE = 0x029;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field ACTOR_ID = LAYOUT.field("actor_id");
    public static final Field TARGET_ID = LAYOUT.field("target_id");
    public static final Field VALUE = LAYOUT.field("value");
    public static final Field SECOND_VALUE = LAYOUT.field("second_value");
    public static final Field MESSAGE = LAYOUT.field("message");

    private BattleMessage() {}
  }

  /** The abilities' timers. Replaces the last one. Timer 0 counts in the first entry only. */
  public static final class AbilityRecasts {
    public static final int OPCODE = 0x119;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Records ENTRIES = LAYOUT.records("entries");
    public static final Field SECONDS = ENTRIES.field("seconds");
    public static final Field TIMER = ENTRIES.field("timer");
    public static final Field ADJUSTMENT = ENTRIES.field("adjustment");

    private AbilityRecasts() {}
  }

  /** From the client: the player wants to talk, fight or cast. */
  public static final class Request {
    public static final int OPCODE = 0x01A;
    public static final Layout LAYOUT = Layouts.fromClient(OPCODE);
    public static final Field TARGET_ID = LAYOUT.field("target_id");
    public static final Field TARGET_INDEX = LAYOUT.field("target_index");
    public static final Field KIND = LAYOUT.field("kind");
    public static final Field ACTION = LAYOUT.field("action");

    public static final int CAST = 3;
    public static final int USE_SKILL = 7;
    public static final int USE_ABILITY = 9;

    private Request() {}
  }
}
