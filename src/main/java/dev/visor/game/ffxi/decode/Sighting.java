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
  static int partsIn(Meaning kind, byte[] buffer, int base, int length) {
    int mask = Entity.MASK.readInt(buffer, base);
    int parts = mask & PLAIN_PARTS;
    if (!Entity.POSITION.isFinite(buffer, base)) {
      parts &= ~Entity.HAS_POSITION;
    }
    if ((mask & (Entity.HAS_NAME | Entity.HAS_LATE_NAME)) != 0) {
      Field name = nameField(kind, buffer, base, length);
      boolean announced = (mask & Entity.HAS_NAME) != 0 || name.equals(Npc.LATE_NAME);
      parts |= announced && name.nameLength(buffer, base, length) > 0 ? Entity.HAS_NAME : 0;
    }
    // A spawn carries the model without saying so.
    if (kind == Meaning.NPC
        && (mask & (Entity.HAS_LOOK | Entity.HAS_STATE)) != 0
        && Npc.MODEL.fits(length)
        && look(buffer, base) == Npc.LOOK_MODEL
        && Npc.MODEL.read(buffer, base) != 0) {
      parts |= Entity.HAS_LOOK;
    }
    return parts;
  }

  void update(Meaning kind, byte[] packet) {
    int parts = partsIn(kind, packet, 0, packet.length);
    if ((parts & Entity.HAS_POSITION) != 0) {
      position = Entity.POSITION.readPosition(packet, Entity.HEADING);
      targetIndex = (int) (Entity.MOVEMENT.read(packet) >> Entity.TARGET_INDEX_SHIFT);
    }
    if ((parts & Entity.HAS_CLAIM) != 0 && kind == Meaning.NPC) {
      claimedBy = Entity.CLAIMED_BY.read(packet);
    }
    if ((parts & Entity.HAS_STATE) != 0) {
      updateState(kind, packet);
    }
    if ((parts & Entity.HAS_NAME) != 0) {
      name = nameField(kind, packet, 0, packet.length).readName(packet);
    }
    if ((parts & Entity.HAS_LOOK) != 0) {
      model = Npc.MODEL.readInt(packet);
    }
  }

  private void updateState(Meaning kind, byte[] packet) {
    healthPercent = Ids.percent(Entity.HP_PERCENT.readInt(packet));
    status = Ids.status(Entity.STATUS.readInt(packet));
    long flags = Entity.FLAGS.read(packet);
    monster = (flags & Entity.FLAG_MONSTER) != 0;
    hidden = (flags & Entity.FLAG_HIDDEN) != 0;
    trust = (Entity.ROLES.read(packet) & Entity.ROLE_TRUST) != 0;
    petIndex =
        kind == Meaning.PLAYER && Player.PET_INDEX.fits(packet.length)
            ? Player.PET_INDEX.readInt(packet)
            : 0;
  }

  private static Field nameField(Meaning kind, byte[] buffer, int base, int length) {
    if (kind == Meaning.PLAYER) {
      return Player.NAME;
    }
    if (!Npc.NAME.fits(length)) {
      return Npc.NAME;
    }
    int look = look(buffer, base);
    if (look == Npc.LOOK_EQUIPPED || look == Npc.LOOK_CHOCOBO) {
      return Npc.LATE_NAME;
    }
    return buffer[base + Npc.NAME.offset()] == Npc.NAME_MARK ? Npc.MARKED_NAME : Npc.NAME;
  }

  private static int look(byte[] buffer, int base) {
    return Npc.LOOK.readInt(buffer, base) & Npc.LOOK_KIND;
  }
}
