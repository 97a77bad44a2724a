package dev.visor.console;

import dev.visor.packet.Packet;
import dev.visor.world.World;
import org.jspecify.annotations.Nullable;

/**
 * What the console knows of one client.
 *
 * @param sample its latest packet, which shows the game's release
 * @param clockAhead how many milliseconds its own clock is ahead of the feed's, once it has told
 */
record ClientView(int connection, World world, @Nullable Packet sample, @Nullable Long clockAhead) {
  static final ClientView NOBODY = new ClientView(0, World.EMPTY, null, null);

  boolean isNobody() {
    return equals(NOBODY);
  }
}
