package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.EntityPackets.Entity;
import dev.visor.game.ffxi.decode.fields.EntityPackets.OwnerLink;
import dev.visor.world.Position;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Everyone in sight, by index. An index that gets a new id is a new entity. */
final class Surroundings {
  private final Map<Integer, Sighting> byIndex = new TreeMap<>();

  Collection<Sighting> all() {
    return byIndex.values();
  }

  @Nullable Sighting at(int index) {
    return index == 0 ? null : byIndex.get(index);
  }

  void update(Meaning kind, byte[] packet) {
    changing(Entity.ID.read(packet), Entity.INDEX.readInt(packet)).update(kind, packet);
  }

  void despawn(byte[] packet) {
    byIndex.remove(Entity.INDEX.readInt(packet));
  }

  void move(long id, int index, Position position) {
    changing(id, index).position = position;
  }

  void link(byte[] packet) {
    changing(OwnerLink.ID.read(packet), OwnerLink.INDEX.readInt(packet)).ownerIndex =
        OwnerLink.OWNER_INDEX.readInt(packet);
  }

  void clear() {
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
