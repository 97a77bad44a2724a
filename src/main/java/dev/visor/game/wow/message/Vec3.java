package dev.visor.game.wow.message;

/** A point as the game sends it: north, west and up, in yards. */
public record Vec3(float x, float y, float z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
}
