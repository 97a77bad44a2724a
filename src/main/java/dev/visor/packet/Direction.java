package dev.visor.packet;

/** Where a packet was going. */
public enum Direction {
  TO_CLIENT,
  TO_SERVER,
  /** Not traffic: something that only the game's client knows, reported by a bridge addon. */
  FROM_BRIDGE
}
