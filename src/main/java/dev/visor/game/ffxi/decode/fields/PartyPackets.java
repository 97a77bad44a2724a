package dev.visor.game.ffxi.decode.fields;

/** The roster, and what is told of its members. */
public final class PartyPackets {
  private PartyPackets() {}

  /** Who is in the party or alliance. Replaces the last one. */
  public static final class Roster {
    public static final int OPCODE = 0x0C8;
    public static final Layout LAYOUT = new Layout(OPCODE, 0xF8);
    public static final Field KIND = LAYOUT.add(Field.u8("kind", 0x04));
    public static final Records ENTRIES = LAYOUT.add(new Records("entries", 0x08, 12, 20));
    public static final Field ID = ENTRIES.add(Field.u32("id", 0x00));
    public static final Field INDEX = ENTRIES.add(Field.u16("index", 0x04));
    public static final Field FLAGS = ENTRIES.add(Field.u8("flags", 0x06));
    public static final Field ZONE = ENTRIES.add(Field.u16("zone", 0x08));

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
    public static final Layout LAYOUT = new Layout(OPCODE, 0x40);
    public static final Field ID = LAYOUT.add(Field.u32("id", 0x04));
    public static final Field HP = LAYOUT.add(Field.u32("hp", 0x08));
    public static final Field MP = LAYOUT.add(Field.u32("mp", 0x0C));
    public static final Field TP = LAYOUT.add(Field.u32("tp", 0x10));
    public static final Field FLAGS = LAYOUT.add(Field.u32("flags", 0x14));
    public static final Field INDEX = LAYOUT.add(Field.u16("index", 0x18));
    public static final Field SLOT = LAYOUT.add(Field.u8("slot", 0x1A));
    public static final Field HP_PERCENT = LAYOUT.add(Field.u8("hp_percent", 0x1D));
    public static final Field MP_PERCENT = LAYOUT.add(Field.u8("mp_percent", 0x1E));
    public static final Field ZONE = LAYOUT.add(Field.u16("zone", 0x20));
    public static final Field JOB = LAYOUT.add(Field.u8("job", 0x22));
    public static final Field LEVEL = LAYOUT.add(Field.u8("level", 0x23));
    public static final Field SUB_JOB = LAYOUT.add(Field.u8("sub_job", 0x24));
    public static final Field SUB_LEVEL = LAYOUT.add(Field.u8("sub_level", 0x25));
    public static final Field NAME = LAYOUT.optional(Field.text("name", 0x28, 16));
    public static final Field OLD_NAME = Field.text("old_name", 0x26, 16);

    public static final int SECOND_OPCODE = 0x0E2;

    private Member() {}
  }

  /** A member's vitals changed, in whatever zone. */
  public static final class Vitals {
    public static final int OPCODE = 0x0DF;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x28);
    public static final Field ID = LAYOUT.add(Field.u32("id", 0x04));
    public static final Field HP = LAYOUT.add(Field.u32("hp", 0x08));
    public static final Field MP = LAYOUT.add(Field.u32("mp", 0x0C));
    public static final Field TP = LAYOUT.add(Field.u32("tp", 0x10));
    public static final Field INDEX = LAYOUT.add(Field.u16("index", 0x14));
    public static final Field HP_PERCENT = LAYOUT.add(Field.u8("hp_percent", 0x16));
    public static final Field MP_PERCENT = LAYOUT.add(Field.u8("mp_percent", 0x17));
    public static final Field JOB = LAYOUT.optional(Field.u8("job", 0x20));
    public static final Field LEVEL = LAYOUT.optional(Field.u8("level", 0x21));
    public static final Field SUB_JOB = LAYOUT.optional(Field.u8("sub_job", 0x22));
    public static final Field SUB_LEVEL = LAYOUT.optional(Field.u8("sub_level", 0x23));

    private Vitals() {}
  }

  /** The buffs of the party's other players in this zone. Replaces the last one. */
  public static final class PartyBuffs {
    public static final int OPCODE = 0x076;
    public static final Layout LAYOUT = new Layout(OPCODE, 0xF4);
    public static final Records ENTRIES = LAYOUT.add(new Records("entries", 0x04, 0x30, 5));
    public static final Field ID = ENTRIES.add(Field.u32("id", 0x00));
    public static final Field INDEX = ENTRIES.add(Field.u16("index", 0x04));
    public static final Field BUFFS_HIGH = ENTRIES.add(Field.bytes("buffs_high", 0x08, 8));
    public static final Field BUFFS_LOW = ENTRIES.add(Field.bytes("buffs_low", 0x10, 32));

    private PartyBuffs() {}
  }
}
