package dev.visor.game.ffxi.decode.fields;

/** The roster, and what is told of its members. */
public final class PartyPackets {
  private PartyPackets() {}

  /** Who is in the party or alliance. Replaces the last one. */
  public static final class Roster {
    public static final int OPCODE = 0x0C8;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field KIND = LAYOUT.field("kind");
    public static final Records ENTRIES = LAYOUT.records("entries");
    public static final Field ID = ENTRIES.field("id");
    public static final Field INDEX = ENTRIES.field("index");
    public static final Field FLAGS = ENTRIES.field("flags");
    public static final Field ZONE = ENTRIES.field("zone");

    public static final int PARTY_NUMBER = 0x03;
    public static final int PARTY_LEADER = 0x04;
    public static final int ALLIANCE_LEADER = 0x08;
    public static final int QUARTERMASTER = 0x10;
    public static final int ALLIANCE_QUARTERMASTER = 0x20;

    private Roster() {}
  }

  /** A member's name, place and vitals. Until November 2021 the name came two bytes earlier. */
  public static final class Member {
    public static final int OPCODE = 0x0DD;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field ID = LAYOUT.field("id");
    public static final Field HP = LAYOUT.field("hp");
    public static final Field MP = LAYOUT.field("mp");
    public static final Field TP = LAYOUT.field("tp");
    public static final Field FLAGS = LAYOUT.field("flags");
    public static final Field INDEX = LAYOUT.field("index");
    public static final Field SLOT = LAYOUT.field("slot");
    public static final Field HP_PERCENT = LAYOUT.field("hp_percent");
    public static final Field MP_PERCENT = LAYOUT.field("mp_percent");
    public static final Field ZONE = LAYOUT.field("zone");
    public static final Field JOB = LAYOUT.field("job");
    public static final Field LEVEL = LAYOUT.field("level");
    public static final Field SUB_JOB = LAYOUT.field("sub_job");
    public static final Field SUB_LEVEL = LAYOUT.field("sub_level");
    public static final Field NAME = LAYOUT.field("name");
    public static final Field OLD_NAME = LAYOUT.field("old_name");

    public static final int SECOND_OPCODE = 0x0E2;

    private Member() {}
  }

  /** A member's vitals changed, in whatever zone. */
  public static final class Vitals {
    public static final int OPCODE = 0x0DF;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field ID = LAYOUT.field("id");
    public static final Field HP = LAYOUT.field("hp");
    public static final Field MP = LAYOUT.field("mp");
    public static final Field TP = LAYOUT.field("tp");
    public static final Field INDEX = LAYOUT.field("index");
    public static final Field HP_PERCENT = LAYOUT.field("hp_percent");
    public static final Field MP_PERCENT = LAYOUT.field("mp_percent");
    public static final Field JOB = LAYOUT.field("job");
    public static final Field LEVEL = LAYOUT.field("level");
    public static final Field SUB_JOB = LAYOUT.field("sub_job");
    public static final Field SUB_LEVEL = LAYOUT.field("sub_level");

    private Vitals() {}
  }

  /** The buffs of the party's other players in this zone. Replaces the last one. */
  public static final class PartyBuffs {
    public static final int OPCODE = 0x076;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Records ENTRIES = LAYOUT.records("entries");
    public static final Field ID = ENTRIES.field("id");
    public static final Field INDEX = ENTRIES.field("index");
    public static final Field BUFFS_HIGH = ENTRIES.field("buffs_high");
    public static final Field BUFFS_LOW = ENTRIES.field("buffs_low");

    private PartyBuffs() {}
  }
}
