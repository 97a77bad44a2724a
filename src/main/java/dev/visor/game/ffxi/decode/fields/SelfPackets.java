package dev.visor.game.ffxi.decode.fields;

/** What the two sides say about the player. */
public final class SelfPackets {
  private SelfPackets() {}

  /** The player enters a zone. */
  public static final class ZoneIn {
    public static final int OPCODE = 0x00A;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field ID = LAYOUT.field("id");
    public static final Field INDEX = LAYOUT.field("index");
    public static final Field HEADING = LAYOUT.field("heading");
    public static final Field POSITION = LAYOUT.field("position");
    public static final Field HP_PERCENT = LAYOUT.field("hp_percent");
    public static final Field STATUS = LAYOUT.field("status");
    public static final Field ZONE = LAYOUT.field("zone");
    public static final Field UNIX_TIME = LAYOUT.field("unix_time");
    public static final Field GAME_TIME = LAYOUT.field("game_time");
    public static final Field EVENT = LAYOUT.field("event");
    public static final Field WEATHER = LAYOUT.field("weather");
    public static final Field NAME = LAYOUT.field("name");
    public static final Field JOB = LAYOUT.field("job");
    public static final Field SUB_JOB = LAYOUT.field("sub_job");
    public static final Field LEVELS = LAYOUT.field("levels");
    public static final Field HP_MAX = LAYOUT.field("hp_max");
    public static final Field MP_MAX = LAYOUT.field("mp_max");

    private ZoneIn() {}
  }

  /** The player leaves the zone or the game. */
  public static final class ZoneOut {
    public static final int OPCODE = 0x00B;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field STATE = LAYOUT.field("state");
    public static final Field ADDRESS = LAYOUT.field("address");
    public static final Field PORT = LAYOUT.field("port");

    public static final int LOGOUT = 1;
    public static final int ZONE_CHANGE = 2;
    public static final int CANCELLED = 4;
    public static final int TIMEOUT = 8;

    private ZoneOut() {}
  }

  /** The weather changes in the player's zone. */
  public static final class WeatherChange {
    public static final int OPCODE = 0x057;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field WEATHER = LAYOUT.field("weather");

    private WeatherChange() {}

    public static byte[] to(int weather) {
      byte[] packet = LAYOUT.blank();
      WEATHER.write(packet, weather);
      return packet;
    }
  }

  /** The chosen jobs, and every job's level before any cap. */
  public static final class JobLevels {
    public static final int OPCODE = 0x01B;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field JOB = LAYOUT.field("job");
    public static final Field SUB_JOB = LAYOUT.field("sub_job");
    public static final Field LEVELS = LAYOUT.field("levels");

    private JobLevels() {}
  }

  /** The player's state and buffs. The game time is the stamp less the ticks' sixtieths. */
  public static final class Status {
    public static final int OPCODE = 0x037;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field BUFFS_LOW = LAYOUT.field("buffs_low");
    public static final Field ID = LAYOUT.field("id");
    public static final Field HP_PERCENT = LAYOUT.field("hp_percent");
    public static final Field STATUS = LAYOUT.field("status");
    public static final Field PET_BITS = LAYOUT.field("pet_bits");
    public static final Field TICKS = LAYOUT.field("ticks");
    public static final Field STAMP = LAYOUT.field("stamp");
    public static final Field BUFFS_HIGH = LAYOUT.field("buffs_high");

    public static final int PET_INDEX_SHIFT = 3;

    private Status() {}
  }

  /** The server sets the player's target. */
  public static final class Assist {
    public static final int OPCODE = 0x058;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field ID = LAYOUT.field("id");
    public static final Field TARGET_ID = LAYOUT.field("target_id");

    private Assist() {}
  }

  /** Maximum vitals and the jobs' effective levels. */
  public static final class Stats {
    public static final int OPCODE = 0x061;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field HP_MAX = LAYOUT.field("hp_max");
    public static final Field MP_MAX = LAYOUT.field("mp_max");
    public static final Field JOB = LAYOUT.field("job");
    public static final Field LEVEL = LAYOUT.field("level");
    public static final Field SUB_JOB = LAYOUT.field("sub_job");
    public static final Field SUB_LEVEL = LAYOUT.field("sub_level");

    private Stats() {}
  }

  /** Many kinds of data share this opcode. One holds the player's buffs and their ends. */
  public static final class BuffTimers {
    public static final int OPCODE = 0x063;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field TYPE = LAYOUT.field("type");
    public static final Records BUFFS = LAYOUT.records("buffs");
    public static final Field BUFF = BUFFS.field("buff");
    public static final Records EXPIRIES = LAYOUT.records("expiries");
    public static final Field EXPIRY = EXPIRIES.field("expiry");

    public static final int BUFFS_TYPE = 9;
    public static final int NO_EXPIRY = 0x7FFFFFFF;

    private BuffTimers() {}
  }

  /** From the client: where the player stands and what is targeted. */
  public static final class OwnPosition {
    public static final int OPCODE = 0x015;
    public static final Layout LAYOUT = Layouts.fromClient(OPCODE);
    public static final Field POSITION = LAYOUT.field("position");
    public static final Field HEADING = LAYOUT.field("heading");
    public static final Field TARGET_INDEX = LAYOUT.field("target_index");
    public static final Field MILLISECONDS = LAYOUT.field("milliseconds");

    private OwnPosition() {}
  }

  /** From the client: a choice in a cutscene or menu. Mode 0 ends the event. */
  public static final class EventReply {
    public static final int OPCODE = 0x05B;
    public static final Layout LAYOUT = Layouts.fromClient(OPCODE);
    public static final Field NPC_ID = LAYOUT.field("npc_id");
    public static final Field OPTION = LAYOUT.field("option");
    public static final Field NPC_INDEX = LAYOUT.field("npc_index");
    public static final Field MODE = LAYOUT.field("mode");

    private EventReply() {}
  }
}
