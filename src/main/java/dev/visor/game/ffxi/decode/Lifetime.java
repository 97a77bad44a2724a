package dev.visor.game.ffxi.decode;

/** How long the journal keeps a packet that nothing supersedes. */
enum Lifetime {
  UNTIL_LOGOUT,
  /** Through the loading screen. */
  UNTIL_ZONE_IN,
  IN_ZONE
}
