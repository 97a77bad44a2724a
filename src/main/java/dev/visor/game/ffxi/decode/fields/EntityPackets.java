package dev.visor.game.ffxi.decode.fields;

/** Those who are in sight. */
public final class EntityPackets {
  private EntityPackets() {}

  /**
   * What the packets for players and for all others have in common. The mask says which fields
   * hold.
   */
  public static final class Entity {
    static final Layout COMMON = new Layout(0, 0);
    public static final Field ID = COMMON.add(Field.u32("id", 0x04));
    public static final Field INDEX = COMMON.add(Field.u16("index", 0x08));
    public static final Field MASK = COMMON.add(Field.u8("mask", 0x0A));
    public static final Field HEADING = COMMON.add(Field.u8("heading", 0x0B));
    public static final Field POSITION = COMMON.add(Field.position("position", 0x0C));
    public static final Field MOVEMENT = COMMON.add(Field.u32("movement", 0x18));
    public static final Field HP_PERCENT = COMMON.add(Field.u8("hp_percent", 0x1E));
    public static final Field STATUS = COMMON.add(Field.u8("status", 0x1F));
    public static final Field FLAGS = COMMON.add(Field.u32("flags", 0x20));
    public static final Field ROLES = COMMON.add(Field.u32("roles", 0x28));
    public static final Field CLAIMED_BY = COMMON.add(Field.u32("claimed_by", 0x2C));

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
    public static final Layout LAYOUT = new Layout(OPCODE, 0x6C).including(Entity.COMMON);
    public static final Field PET_INDEX = LAYOUT.optional(Field.u16("pet_index", 0x3C));
    public static final Field NAME = LAYOUT.optional(Field.text("name", 0x5A, 16));

    private Player() {}
  }

  /** A monster, pet, trust, townsperson or door. The name's place depends on the look. */
  public static final class Npc {
    public static final int OPCODE = 0x00E;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x58).including(Entity.COMMON);
    public static final Field LOOK = LAYOUT.optional(Field.u16("look", 0x30));
    public static final Field MODEL = LAYOUT.optional(Field.u16("model", 0x32));
    public static final Field NAME = LAYOUT.optional(Field.text("name", 0x34, 24));
    public static final Field MARKED_NAME = Field.text("marked_name", 0x35, 24);
    public static final Field LATE_NAME = Field.text("late_name", 0x44, 24);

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
    public static final Layout LAYOUT = new Layout(OPCODE, 0x1C);
    public static final Field POSITION = LAYOUT.add(Field.position("position", 0x04));
    public static final Field ID = LAYOUT.add(Field.u32("id", 0x10));
    public static final Field INDEX = LAYOUT.add(Field.u16("index", 0x14));
    public static final Field MODE = LAYOUT.add(Field.u8("mode", 0x16));
    public static final Field HEADING = LAYOUT.add(Field.u8("heading", 0x17));

    public static final int SECOND_OPCODE = 0x065;

    private ForcedMove() {}
  }

  /** In its mode, links a trust or pet to its owner. */
  public static final class OwnerLink {
    public static final int OPCODE = 0x067;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x2C);
    public static final Field MODE = LAYOUT.add(Field.u8("mode", 0x04));
    public static final Field INDEX = LAYOUT.add(Field.u16("index", 0x06));
    public static final Field ID = LAYOUT.add(Field.u32("id", 0x08));
    public static final Field OWNER_INDEX = LAYOUT.add(Field.u16("owner_index", 0x0C));

    public static final int MODE_BITS = 0x3F;
    public static final int LINK_MODE = 3;

    private OwnerLink() {}
  }

  /** In its mode, the player's pet. Index 0 means that it is gone. */
  public static final class OwnPet {
    public static final int OPCODE = 0x068;
    public static final Layout LAYOUT = new Layout(OPCODE, 0x2C);
    public static final Field MODE = LAYOUT.add(Field.u8("mode", 0x04));
    public static final Field OWNER_INDEX = LAYOUT.add(Field.u16("owner_index", 0x06));
    public static final Field OWNER_ID = LAYOUT.add(Field.u32("owner_id", 0x08));
    public static final Field INDEX = LAYOUT.add(Field.u16("index", 0x0C));
    public static final Field HP_PERCENT = LAYOUT.add(Field.u8("hp_percent", 0x0E));
    public static final Field MP_PERCENT = LAYOUT.add(Field.u8("mp_percent", 0x0F));
    public static final Field TP = LAYOUT.add(Field.u32("tp", 0x10));
    public static final Field TARGET_ID = LAYOUT.optional(Field.u32("target_id", 0x14));
    public static final Field NAME = LAYOUT.optional(Field.text("name", 0x18, 24));

    public static final int PET_MODE = 4;

    private OwnPet() {}
  }
}
