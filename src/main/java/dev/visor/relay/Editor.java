package dev.visor.relay;

import dev.visor.packet.Packet;
import org.jspecify.annotations.Nullable;

/** Has a say in each packet before a relay forwards it. Called on the relay's thread. */
public interface Editor {
  /**
   * Is asked once for each packet, however often the transport repeats it. Never throws.
   *
   * @return the packet's own array to leave it alone, another whole packet with the same opcode to
   *     replace it, or null to hold it back
   */
  byte @Nullable [] edit(Packet packet);

  /** The relay could not do as it was asked. The text says what it did instead. */
  void failed(String text);
}
