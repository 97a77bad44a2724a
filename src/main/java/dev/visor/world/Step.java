package dev.visor.world;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A client's world just after one packet.
 *
 * @param fixes the positions that the packet told; null if the game cannot say
 * @param ownAction what the packet shows the player to have asked for or begun
 * @param events what the packet says has happened, in order
 */
public record Step(
    long time,
    World world,
    @Nullable List<Fix> fixes,
    @Nullable Action ownAction,
    List<Event> events) {
  public Step(long time, World world, @Nullable List<Fix> fixes, @Nullable Action ownAction) {
    this(time, world, fixes, ownAction, List.of());
  }

  public Step(long time, World world, @Nullable List<Fix> fixes) {
    this(time, world, fixes, null);
  }
}
