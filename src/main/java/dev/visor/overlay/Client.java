package dev.visor.overlay;

import dev.visor.game.Decoder;
import dev.visor.packet.FeedEvent;
import dev.visor.world.Unit;
import dev.visor.world.World;
import org.jspecify.annotations.Nullable;

/** One game client that is logged in, and the decoder of its packets. */
record Client(FeedEvent.Opened opened, Decoder decoder) {
  int connection() {
    return opened.connection();
  }

  World world() {
    return decoder.world();
  }

  @Nullable String characterName() {
    Unit self = world().self();
    return self == null ? null : self.name();
  }
}
