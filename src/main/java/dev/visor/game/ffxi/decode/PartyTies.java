package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.EntityPackets.Entity;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Npc;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Roster;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import java.util.Arrays;

/**
 * Knows who matters to one player's party lists: the members, their pets, what the player has
 * targeted and what the alliance has claimed. Allocates nothing.
 */
final class PartyTies {
  private final int[] members = new int[Party.MOST_MEMBERS];

  // By the index of an entity in sight.
  private final int[] ids = new int[Ids.INDEX_LIMIT];
  private final int[] claimants = new int[Ids.INDEX_LIMIT];
  private final char[] owners = new char[Ids.INDEX_LIMIT];

  private int self;
  private int zone;
  private int ownIndex;
  private int ownPet;
  private int targetIndex;
  private int targetId;
  private int subTargetId;

  int zone() {
    return zone;
  }

  void zoneIn(Borrowed packet) {
    self = (int) packet.read(ZoneIn.ID);
    ownIndex = packet.readInt(ZoneIn.INDEX);
    zone = packet.readInt(ZoneIn.ZONE);
    Arrays.fill(ids, 0);
  }

  void roster(Borrowed packet) {
    Arrays.fill(members, 0);
    int seated = 0;
    for (int i = 0; i < Roster.ENTRIES.countIn(packet.length) && seated < members.length; i++) {
      members[seated] = (int) Roster.ID.read(packet.buffer, packet.base + Roster.ENTRIES.at(i));
      seated += members[seated] != 0 ? 1 : 0;
    }
  }

  void sight(Borrowed packet, int parts) {
    int index = packet.readInt(Entity.INDEX);
    place(index, packet.read(Entity.ID));
    if (packet.opcode == Npc.OPCODE && (parts & Entity.HAS_CLAIM) != 0) {
      claimants[index] = (int) packet.read(Entity.CLAIMED_BY);
    }
    int pet = (parts & Entity.HAS_STATE) != 0 ? Sighting.petIndexIn(packet) : 0;
    if (pet != 0 && pet < Ids.INDEX_LIMIT) {
      link(pet, index);
    }
  }

  void link(int index, int ownerIndex) {
    owners[index] = (char) ownerIndex;
  }

  void ownPet(int index) {
    ownPet = index;
  }

  void targetAt(int index) {
    targetIndex = index;
  }

  void target(long id) {
    targetId = (int) id;
  }

  void subTarget(long id) {
    subTargetId = (int) id;
  }

  void place(int index, long id) {
    if (ids[index] != (int) id) {
      ids[index] = (int) id;
      claimants[index] = 0;
    }
  }

  boolean knowsSelf() {
    return self != 0;
  }

  boolean isSelf(long id) {
    return (int) id == self && id != 0;
  }

  private boolean isMember(long id) {
    for (int member : members) {
      if (member == (int) id) {
        return id != 0;
      }
    }
    return isSelf(id);
  }

  boolean includesId(long id) {
    return isMember(id)
        || (id != 0
            && ((int) id == targetId || (int) id == subTargetId || (int) id == idAt(targetIndex)));
  }

  boolean includesIndex(int index) {
    int owner = owners[index];
    return index == ownPet
        || includesId(ids[index])
        || isMember(claimants[index])
        || (owner != 0 && (owner == ownIndex || isMember(idAt(owner))));
  }

  /** As {@link #includesIndex}, for a packet that names a unit by its id alone. */
  boolean involves(long id) {
    int index = Ids.indexOf(id);
    if (idAt(index) != (int) id) {
      index = Ids.summonedIndexOf(id);
    }
    return includesId(id) || (!Ids.isPlayer(id) && idAt(index) == (int) id && includesIndex(index));
  }

  private int idAt(int index) {
    return index < ids.length ? ids[index] : 0;
  }
}
