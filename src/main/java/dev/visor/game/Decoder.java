package dev.visor.game;

import dev.visor.packet.Packet;
import dev.visor.world.Action;
import dev.visor.world.Event;
import dev.visor.world.Fix;
import dev.visor.world.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds one connection's world from its packets. */
public interface Decoder {
  /** Never throws: a packet that is unknown, short or senseless changes nothing. */
  void accept(Packet packet);

  /** The same instance as before for as long as nothing has changed. */
  World world();

  /** The positions that the last packet told. Null leaves that to a comparison of worlds. */
  default @Nullable List<Fix> fixes() {
    return null;
  }

  /** What the last packet shows the player to have asked for or begun, if anything. */
  default @Nullable Action ownAction() {
    return null;
  }

  /** What the last packet says has happened, in order. */
  default List<Event> events() {
    return List.of();
  }

  /** False while no character is in the world, where a connection outlasts a logout. Cheap. */
  default boolean isLoggedIn() {
    return true;
  }
}
