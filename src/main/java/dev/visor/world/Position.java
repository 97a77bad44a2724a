package dev.visor.world;

/** East, height and north in the game's unit of distance; the heading is in 256ths of a turn. */
public record Position(float x, float y, float z, int heading) {
  public double distanceTo(Position other) {
    double east = x - other.x;
    double up = y - other.y;
    double north = z - other.z;
    return Math.sqrt(east * east + up * up + north * north);
  }
}
