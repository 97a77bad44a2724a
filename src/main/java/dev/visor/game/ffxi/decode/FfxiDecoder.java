package dev.visor.game.ffxi.decode;

import dev.visor.game.Decoder;
import dev.visor.packet.Packet;
import dev.visor.world.Action;
import dev.visor.world.Event;
import dev.visor.world.Fix;
import dev.visor.world.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds FFXI's world from its {@link Topics}. A packet only overwrites what it tells, whatever
 * came before, and facts are joined when a snapshot is taken. That is why the packets that the
 * topics' rules retain give the same world as all of them.
 */
public final class FfxiDecoder implements Decoder {
  private final Decoding decoding;
  private long now;
  private boolean stale;
  private World world = World.EMPTY;

  public FfxiDecoder() {
    this(Topics.ALL);
  }

  FfxiDecoder(Topics topics) {
    decoding = new Decoding(topics);
  }

  @Override
  public void accept(Packet packet) {
    if (decoding.read(packet)) {
      now = packet.time();
      stale = true;
    }
  }

  @Override
  public World world() {
    if (stale) {
      stale = false;
      World next = snapshot();
      world = next.equals(world) ? world : next;
    }
    return world;
  }

  @Override
  public List<Fix> fixes() {
    return decoding.fix == null ? List.of() : List.of(decoding.fix);
  }

  @Override
  public @Nullable Action ownAction() {
    return decoding.ownAction;
  }

  @Override
  public List<Event> events() {
    return List.copyOf(decoding.events);
  }

  private World snapshot() {
    World.Builder next = World.builder();
    Zoning zoning = decoding.state(Zoning.class);
    for (Topic.State state : zoning.hasLoggedOut() ? List.of(zoning) : decoding.states()) {
      state.tell(next, now);
    }
    return next.build();
  }
}
