package dev.visor.game;

import dev.visor.packet.Packet;
import dev.visor.world.World;

/** Builds one connection's world from its packets. */
public interface Decoder {
  /** Never throws: a packet that is unknown, short or senseless changes nothing. */
  void accept(Packet packet);

  /** The same instance as before for as long as nothing has changed. */
  World world();
}
