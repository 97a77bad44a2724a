package dev.visor.inspect;

import dev.visor.game.Decoder;
import dev.visor.packet.Packet;
import dev.visor.world.World;
import org.jspecify.annotations.Nullable;

/** A client's world after any row. Going on is cheap; going back decodes again from the start. */
public final class Timeline {
  private final PacketStore store;
  private @Nullable Decoder decoder;
  private int connection;
  private int next;

  public Timeline(PacketStore store) {
    this.store = store;
  }

  /** For one thread. */
  public World after(int row, int client) {
    if (decoder == null || client != connection || row + 1 < next) {
      decoder = store.dissector().newDecoder();
      connection = client;
      next = 0;
    }
    for (; next <= row; next++) {
      Packet packet = store.packet(next);
      if (packet.connection() == connection) {
        decoder.accept(packet);
      }
    }
    return decoder.world();
  }
}
