package dev.visor.overlay;

import dev.visor.game.Decoder;
import dev.visor.packet.FeedEvent;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One game client that is logged in, and the decoder of its packets.
 *
 * @param withinRules takes out of a world what may not be shown
 */
record Client(FeedEvent.Opened opened, Decoder decoder, UnaryOperator<World> withinRules) {
  int connection() {
    return opened.connection();
  }

  World world() {
    return withinRules.apply(decoder.world());
  }

  @Nullable String characterName() {
    Unit self = world().self();
    return self == null ? null : self.name();
  }
}
