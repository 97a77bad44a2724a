package dev.visor.game.wow.message;

/** A point as the game sends it: north, west and up, in yards. */
public record Vector(float x, float y, float z) {
  public static final Vector ZERO = new Vector(0, 0, 0);
}
