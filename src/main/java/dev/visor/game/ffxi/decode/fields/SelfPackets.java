package dev.visor.game.ffxi.decode.fields;

/** What the two sides say about the player. */
public final class SelfPackets {
  private SelfPackets() {}

  /** The player enters a zone. */
  public static final class ZoneIn {
    public static final int OPCODE = 0x00A;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x104);
    public static final Field ID = LAYOUT.add(Field.u32("id", 0x04));
    public static final Field INDEX = LAYOUT.add(Field.u16("index", 0x08));
    public static final Field HEADING = LAYOUT.add(Field.u8("heading", 0x0B));
    public static final Field POSITION = LAYOUT.add(Field.position("position", 0x0C));
    public static final Field HP_PERCENT = LAYOUT.add(Field.u8("hp_percent", 0x1E));
    public static final Field STATUS = LAYOUT.add(Field.u8("status", 0x1F));
    public static final Field ZONE = LAYOUT.add(Field.u16("zone", 0x30));
    public static final Field UNIX_TIME = LAYOUT.add(Field.u32("unix_time", 0x38));
    public static final Field GAME_TIME = LAYOUT.add(Field.u32("game_time", 0x3C));
    public static final Field EVENT = LAYOUT.add(Field.u16("event", 0x64));
    public static final Field NAME = LAYOUT.add(Field.text("name", 0x84, 16));
    public static final Field JOB = LAYOUT.add(Field.u8("job", 0xB4));
    public static final Field SUB_JOB = LAYOUT.add(Field.u8("sub_job", 0xB7));
    public static final Field LEVELS = LAYOUT.add(Field.bytes("levels", 0xBC, 16));
    public static final Field HP_MAX = LAYOUT.add(Field.u32("hp_max", 0xE8));
    public static final Field MP_MAX = LAYOUT.add(Field.u32("mp_max", 0xEC));

    private ZoneIn() {}
  }

  /** The player leaves the zone or the game. */
  public static final class ZoneOut {
    public static final int OPCODE = 0x00B;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x1C);
    public static final Field STATE = LAYOUT.add(Field.u8("state", 0x04));
    public static final Field ADDRESS = LAYOUT.optional(Field.ipv4("address", 0x08));
    public static final Field PORT = LAYOUT.optional(Field.u16("port", 0x0C));

    public static final int LOGOUT = 1;
    public static final int ZONE_CHANGE = 2;
    public static final int CANCELLED = 4;
    public static final int TIMEOUT = 8;

    private ZoneOut() {}
  }

  /** The chosen jobs, and every job's level before any cap. */
  public static final class JobLevels {
    public static final int OPCODE = 0x01B;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x84);
    public static final Field JOB = LAYOUT.add(Field.u8("job", 0x08));
    public static final Field SUB_JOB = LAYOUT.add(Field.u8("sub_job", 0x0B));
    public static final Field LEVELS = LAYOUT.add(Field.bytes("levels", 0x48, 24));

    private JobLevels() {}
  }

  /** The player's state and buffs. The game time is the stamp less the ticks' sixtieths. */
  public static final class Status {
    public static final int OPCODE = 0x037;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x60);
    public static final Field BUFFS_LOW = LAYOUT.add(Field.bytes("buffs_low", 0x04, 32));
    public static final Field ID = LAYOUT.add(Field.u32("id", 0x24));
    public static final Field HP_PERCENT = LAYOUT.add(Field.u8("hp_percent", 0x2A));
    public static final Field STATUS = LAYOUT.add(Field.u8("status", 0x30));
    public static final Field PET_BITS = LAYOUT.add(Field.u32("pet_bits", 0x34));
    public static final Field TICKS = LAYOUT.add(Field.u32("ticks", 0x3C));
    public static final Field STAMP = LAYOUT.add(Field.u32("stamp", 0x40));
    public static final Field BUFFS_HIGH = LAYOUT.add(Field.bytes("buffs_high", 0x4C, 8));

    public static final int PET_INDEX_SHIFT = 3;

    private Status() {}
  }

  /** The server sets the player's target. */
  public static final class Assist {
    public static final int OPCODE = 0x058;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x10);
    public static final Field ID = LAYOUT.add(Field.u32("id", 0x04));
    public static final Field TARGET_ID = LAYOUT.add(Field.u32("target_id", 0x08));

    private Assist() {}
  }

  /** Maximum vitals and the jobs' effective levels. */
  public static final class Stats {
    public static final int OPCODE = 0x061;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x70);
    public static final Field HP_MAX = LAYOUT.add(Field.u32("hp_max", 0x04));
    public static final Field MP_MAX = LAYOUT.add(Field.u32("mp_max", 0x08));
    public static final Field JOB = LAYOUT.add(Field.u8("job", 0x0C));
    public static final Field LEVEL = LAYOUT.add(Field.u8("level", 0x0D));
    public static final Field SUB_JOB = LAYOUT.add(Field.u8("sub_job", 0x0E));
    public static final Field SUB_LEVEL = LAYOUT.add(Field.u8("sub_level", 0x0F));

    private Stats() {}
  }

  /** Many kinds of data share this opcode. One holds the player's buffs and their ends. */
  public static final class BuffTimers {
    public static final int OPCODE = 0x063;
    public static final Layout LAYOUT = new Layout(OPCODE, 0xC8);
    public static final Field TYPE = LAYOUT.add(Field.u16("type", 0x04));
    public static final Records BUFFS = LAYOUT.add(new Records("buffs", 0x08, 2, 32));
    public static final Field BUFF = BUFFS.add(Field.u16("buff", 0x00));
    public static final Records EXPIRIES = LAYOUT.add(new Records("expiries", 0x48, 4, 32));
    public static final Field EXPIRY = EXPIRIES.add(Field.u32("expiry", 0x00));

    public static final int BUFFS_TYPE = 9;
    public static final int NO_EXPIRY = 0x7FFFFFFF;

    private BuffTimers() {}
  }

  /** From the client: where the player stands and what is targeted. */
  public static final class OwnPosition {
    public static final int OPCODE = 0x015;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x20);
    public static final Field POSITION = LAYOUT.add(Field.position("position", 0x04));
    public static final Field HEADING = LAYOUT.add(Field.u8("heading", 0x14));
    public static final Field TARGET_INDEX = LAYOUT.add(Field.u16("target_index", 0x16));
    public static final Field MILLISECONDS = LAYOUT.optional(Field.u32("milliseconds", 0x18));

    private OwnPosition() {}
  }

  /** From the client: a choice in a cutscene or menu. Mode 0 ends the event. */
  public static final class EventReply {
    public static final int OPCODE = 0x05B;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x14);
    public static final Field NPC_ID = LAYOUT.add(Field.u32("npc_id", 0x04));
    public static final Field OPTION = LAYOUT.add(Field.u32("option", 0x08));
    public static final Field NPC_INDEX = LAYOUT.add(Field.u16("npc_index", 0x0C));
    public static final Field MODE = LAYOUT.add(Field.u16("mode", 0x0E));

    static final Field ZONE = LAYOUT.optional(Field.u16("zone", 0x10));
    static final Field EVENT = LAYOUT.optional(Field.u16("event", 0x12));

    private EventReply() {}
  }
}
