package dev.visor.world;

/** A job or class. Id 0 is "none", as for a character with no sub job. */
public record Job(int id, int level) {
  public static final Job NONE = new Job(0, 0);
}
