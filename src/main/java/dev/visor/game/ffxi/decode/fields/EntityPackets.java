package dev.visor.game.ffxi.decode.fields;

/** Those who are in sight. */
public final class EntityPackets {
  private EntityPackets() {}

  /**
   * What the packets for players and for all others have in common. The mask says which fields
   * hold.
   */
  public static final class Entity {
    private static final Layout COMMON = Layouts.fromServer(Npc.OPCODE);
    public static final Field ID = COMMON.field("id");
    public static final Field INDEX = COMMON.field("index");
    public static final Field MASK = COMMON.field("mask");
    public static final Field HEADING = COMMON.field("heading");
    public static final Field POSITION = COMMON.field("position");
    public static final Field MOVEMENT = COMMON.field("movement");
    public static final Field HP_PERCENT = COMMON.field("hp_percent");
    public static final Field STATUS = COMMON.field("status");
    public static final Field FLAGS = COMMON.field("flags");
    public static final Field ROLES = COMMON.field("roles");
    public static final Field CLAIMED_BY = COMMON.field("claimed_by");

    public static final int HAS_POSITION = 0x01;
    public static final int HAS_CLAIM = 0x02;
    public static final int HAS_STATE = 0x04;
    public static final int HAS_NAME = 0x08;
    public static final int HAS_LOOK = 0x10;
    public static final int DESPAWN = 0x20;
    public static final int HAS_LATE_NAME = 0x40;
    public static final int TARGET_INDEX_SHIFT = 17;
    public static final int FLAG_MONSTER = 0x01;
    public static final int FLAG_HIDDEN = 0x02;
    public static final int ROLE_TRUST = 0x01;

    private Entity() {}
  }

  /** Another player. */
  public static final class Player {
    public static final int OPCODE = 0x00D;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field PET_INDEX = LAYOUT.field("pet_index");
    public static final Field NAME = LAYOUT.field("name");

    private Player() {}
  }

  /** A monster, pet, trust, townsperson or door. The name's place depends on the look. */
  public static final class Npc {
    public static final int OPCODE = 0x00E;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field LOOK = LAYOUT.field("look");
    public static final Field MODEL = LAYOUT.field("model");
    public static final Field NAME = LAYOUT.field("name");
    public static final Field MARKED_NAME = LAYOUT.field("marked_name");
    public static final Field LATE_NAME = LAYOUT.field("late_name");

    public static final int NAME_MARK = 1;
    public static final int LOOK_KIND = 0x07;
    public static final int LOOK_MODEL = 0;
    public static final int LOOK_EQUIPPED = 1;
    public static final int LOOK_CHOCOBO = 7;

    private Npc() {}
  }

  /** The server puts someone in a new place. */
  public static final class ForcedMove {
    public static final int OPCODE = 0x05B;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field POSITION = LAYOUT.field("position");
    public static final Field ID = LAYOUT.field("id");
    public static final Field INDEX = LAYOUT.field("index");
    public static final Field MODE = LAYOUT.field("mode");
    public static final Field HEADING = LAYOUT.field("heading");

    public static final int SECOND_OPCODE = 0x065;

    private ForcedMove() {}
  }

  /** In its mode, links a trust or pet to its owner. */
  public static final class OwnerLink {
    public static final int OPCODE = 0x067;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field MODE = LAYOUT.field("mode");
    public static final Field INDEX = LAYOUT.field("index");
    public static final Field ID = LAYOUT.field("id");
    public static final Field OWNER_INDEX = LAYOUT.field("owner_index");

    public static final int MODE_BITS = 0x3F;
    public static final int LINK_MODE = 3;

    private OwnerLink() {}
  }

  /** In its mode, the player's pet. Index 0 means that it is gone. */
  public static final class OwnPet {
    public static final int OPCODE = 0x068;
    public static final Layout LAYOUT = Layouts.fromServer(OPCODE);
    public static final Field MODE = LAYOUT.field("mode");
    public static final Field OWNER_INDEX = LAYOUT.field("pet_owner_index");
    public static final Field OWNER_ID = LAYOUT.field("owner_id");
    public static final Field INDEX = LAYOUT.field("pet_index");
    public static final Field HP_PERCENT = LAYOUT.field("hp_percent");
    public static final Field MP_PERCENT = LAYOUT.field("mp_percent");
    public static final Field TP = LAYOUT.field("tp");
    public static final Field TARGET_ID = LAYOUT.field("target_id");
    public static final Field NAME = LAYOUT.field("name");

    public static final int PET_MODE = 4;

    private OwnPet() {}
  }
}
