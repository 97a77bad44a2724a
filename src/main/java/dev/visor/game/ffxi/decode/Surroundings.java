package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.EntityPackets.Entity;
import dev.visor.game.ffxi.decode.fields.EntityPackets.ForcedMove;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Npc;
import dev.visor.game.ffxi.decode.fields.EntityPackets.OwnPet;
import dev.visor.game.ffxi.decode.fields.EntityPackets.OwnerLink;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Player;
import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.packet.Packet;
import dev.visor.world.Fix;
import dev.visor.world.Position;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Everyone in sight, by index. An index that gets a new id is a new entity. */
final class Surroundings implements Topic.State {
  static final Topic<Surroundings> TOPIC =
      new Topic<>(Surroundings.class, Surroundings::new)
          .reads(
              entity()
                  .when(packet -> !despawns(packet) && Sighting.partsIn(packet) != 0)
                  .about(Entity.INDEX, Entity.MASK)
                  .file(Surroundings::fileUpdate),
              Surroundings::update)
          .reads(
              entity()
                  .when(Surroundings::despawns)
                  .file((packet, filer) -> filer.forgetInSight(packet.readInt(Entity.INDEX))),
              (seen, packet) -> seen.byIndex.remove(Entity.INDEX.readInt(packet.bytes())))
          .reads(
              Rule.fromServer(ForcedMove.OPCODE, ForcedMove.SECOND_OPCODE)
                  .when(Surroundings::moves)
                  .file(Surroundings::fileMove),
              Surroundings::move)
          .reads(
              linkRule(OwnerLink.LINK_MODE)
                  .when(packet -> names(packet, OwnerLink.ID, OwnerLink.INDEX))
                  .file(Surroundings::fileLink),
              Surroundings::link);

  /** The other modes of a forced move lock, release or turn, and carry no position. */
  private static final int MOVING_MODES = 0b1110_1011;

  private final Decoding decoding;
  private final Map<Integer, Sighting> byIndex = new TreeMap<>();

  private Surroundings(Decoding decoding) {
    this.decoding = decoding;
  }

  private static Rule entity() {
    return Rule.fromServer(Player.OPCODE, Npc.OPCODE)
        .when(packet -> names(packet, Entity.ID, Entity.INDEX));
  }

  /** The client reads both opcodes alike, and goes by the mode. */
  static Rule linkRule(int mode) {
    return Rule.fromServer(OwnerLink.OPCODE, OwnPet.OPCODE)
        .when(packet -> (packet.read(OwnerLink.MODE) & OwnerLink.MODE_BITS) == mode);
  }

  private static boolean names(Borrowed packet, Field id, Field index) {
    return packet.read(id) != 0 && packet.read(index) < Ids.INDEX_LIMIT;
  }

  private static boolean despawns(Borrowed packet) {
    return (packet.read(Entity.MASK) & Entity.DESPAWN) != 0;
  }

  private static boolean moves(Borrowed packet) {
    int mode = packet.readInt(ForcedMove.MODE);
    return mode < Byte.SIZE
        && (MOVING_MODES >> mode & 1) != 0
        && names(packet, ForcedMove.ID, ForcedMove.INDEX)
        && packet.isFinite(ForcedMove.POSITION);
  }

  /**
   * A packet may lack parts that its mask claims, and then must not supersede one that has them.
   */
  private static void fileUpdate(Borrowed packet, Filer filer) {
    int parts = Sighting.partsIn(packet);
    filer.ties.sight(packet, parts);
    filer.keepInSight(packet.opcode << Byte.SIZE | parts, filer.subject());
  }

  private static void fileMove(Borrowed packet, Filer filer) {
    int index = packet.readInt(ForcedMove.INDEX);
    filer.ties.place(index, packet.read(ForcedMove.ID));
    filer.keepInSight(0, index);
  }

  private static void fileLink(Borrowed packet, Filer filer) {
    int index = packet.readInt(OwnerLink.INDEX);
    filer.ties.place(index, packet.read(OwnerLink.ID));
    filer.ties.link(index, packet.readInt(OwnerLink.OWNER_INDEX));
    filer.keepInSight(0, index);
  }

  Collection<Sighting> all() {
    return byIndex.values();
  }

  @Nullable Sighting at(int index) {
    return index == 0 ? null : byIndex.get(index);
  }

  private void update(Packet packet) {
    Borrowed seen = Borrowed.of(packet);
    Sighting sighting = changing(seen.read(Entity.ID), seen.readInt(Entity.INDEX));
    int parts = Sighting.partsIn(seen);
    sighting.update(seen, parts);
    if ((parts & Entity.HAS_POSITION) != 0) {
      decoding.fix = new Fix(sighting.id, Objects.requireNonNull(sighting.position));
    }
  }

  private void move(Packet packet) {
    long id = ForcedMove.ID.read(packet.bytes());
    Position position = ForcedMove.POSITION.readPosition(packet.bytes(), ForcedMove.HEADING);
    Self self = decoding.state(Self.class);
    if (id == self.id) {
      self.position = position;
    } else {
      changing(id, ForcedMove.INDEX.readInt(packet.bytes())).position = position;
    }
  }

  private void link(Packet packet) {
    byte[] bytes = packet.bytes();
    changing(OwnerLink.ID.read(bytes), OwnerLink.INDEX.readInt(bytes)).ownerIndex =
        OwnerLink.OWNER_INDEX.readInt(bytes);
  }

  @Override
  public void changeZone() {
    byIndex.clear();
  }

  private Sighting changing(long id, int index) {
    Sighting sighting = byIndex.get(index);
    if (sighting == null || sighting.id != id) {
      sighting = new Sighting(id, index);
      byIndex.put(index, sighting);
    }
    sighting.unit = null;
    return sighting;
  }
}
