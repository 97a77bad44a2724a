package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.EntityPackets.Entity;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Npc;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Player;
import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.world.Position;
import dev.visor.world.Unit;
import org.jspecify.annotations.Nullable;

/** Someone in sight. Each packet tells some parts and leaves rubbish in the others. */
final class Sighting {
  private static final int PLAIN_PARTS = Entity.HAS_POSITION | Entity.HAS_CLAIM | Entity.HAS_STATE;

  final long id;
  final int index;
  @Nullable String name;
  @Nullable Position position;
  @Nullable Integer healthPercent;
  Unit.@Nullable Status status;
  @Nullable Integer model;
  long claimedBy;
  int targetIndex;
  int petIndex;
  int ownerIndex;
  boolean monster;
  boolean trust;
  boolean hidden;

  /** The unit last made of this, until something here changes. */
  @Nullable Unit unit;

  Sighting(long id, int index) {
    this.id = id;
    this.index = index;
  }

  /** The packet's mask, less the parts that it claims to have and does not. */
  static int partsIn(Borrowed packet) {
    int mask = packet.readInt(Entity.MASK);
    int parts = mask & PLAIN_PARTS;
    if (!packet.isFinite(Entity.POSITION)) {
      parts &= ~Entity.HAS_POSITION;
    }
    if ((mask & (Entity.HAS_NAME | Entity.HAS_LATE_NAME)) != 0) {
      Field name = nameField(packet);
      boolean announced = (mask & Entity.HAS_NAME) != 0 || name.equals(Npc.LATE_NAME);
      parts |=
          announced && name.nameLength(packet.buffer, packet.base, packet.length) > 0
              ? Entity.HAS_NAME
              : 0;
    }
    // A spawn carries the model without saying so.
    if (packet.opcode == Npc.OPCODE
        && (mask & (Entity.HAS_LOOK | Entity.HAS_STATE)) != 0
        && packet.has(Npc.MODEL)
        && look(packet) == Npc.LOOK_MODEL
        && packet.read(Npc.MODEL) != 0) {
      parts |= Entity.HAS_LOOK;
    }
    return parts;
  }

  /** The packet must fill its buffer. */
  void update(Borrowed packet, int parts) {
    if ((parts & Entity.HAS_POSITION) != 0) {
      position = Entity.POSITION.readPosition(packet.buffer, Entity.HEADING);
      targetIndex = (int) (packet.read(Entity.MOVEMENT) >> Entity.TARGET_INDEX_SHIFT);
    }
    if ((parts & Entity.HAS_CLAIM) != 0 && packet.opcode == Npc.OPCODE) {
      claimedBy = packet.read(Entity.CLAIMED_BY);
    }
    if ((parts & Entity.HAS_STATE) != 0) {
      updateState(packet);
    }
    if ((parts & Entity.HAS_NAME) != 0) {
      name = nameField(packet).readName(packet.buffer);
    }
    if ((parts & Entity.HAS_LOOK) != 0) {
      model = packet.readInt(Npc.MODEL);
    }
  }

  private void updateState(Borrowed packet) {
    healthPercent = Ids.percent(packet.readInt(Entity.HP_PERCENT));
    status = Ids.status(packet.readInt(Entity.STATUS));
    long flags = packet.read(Entity.FLAGS);
    monster = (flags & Entity.FLAG_MONSTER) != 0;
    hidden = (flags & Entity.FLAG_HIDDEN) != 0;
    trust = (packet.read(Entity.ROLES) & Entity.ROLE_TRUST) != 0;
    petIndex = petIndexIn(packet);
  }

  static int petIndexIn(Borrowed packet) {
    return packet.opcode == Player.OPCODE && packet.has(Player.PET_INDEX)
        ? packet.readInt(Player.PET_INDEX)
        : 0;
  }

  private static Field nameField(Borrowed packet) {
    if (packet.opcode == Player.OPCODE) {
      return Player.NAME;
    }
    if (!packet.has(Npc.NAME)) {
      return Npc.NAME;
    }
    int look = look(packet);
    if (look == Npc.LOOK_EQUIPPED || look == Npc.LOOK_CHOCOBO) {
      return Npc.LATE_NAME;
    }
    return packet.buffer[packet.base + Npc.NAME.offset()] == Npc.NAME_MARK
        ? Npc.MARKED_NAME
        : Npc.NAME;
  }

  private static int look(Borrowed packet) {
    return packet.readInt(Npc.LOOK) & Npc.LOOK_KIND;
  }
}
