package dev.visor.paths;

import dev.visor.config.Pair;
import dev.visor.config.Values;

/**
 * What Visor adds to Pathlog's settings for its live map.
 *
 * @param position of the top left corner, as shares of the game's picture
 */
public record MapSettings(boolean shown, Pair position, double scale) {
  public static final String SHOWN = "showMap";
  public static final String POSITION = "mapPos";
  public static final String SCALE = "mapScale";
  public static final double SMALLEST = 0.5;
  public static final double LARGEST = 3;

  public static MapSettings read(Values values) {
    return new MapSettings(
        values.bool(SHOWN, true),
        values.pair(POSITION, new Pair(0.85, 0.04)),
        values.number(SCALE, 1, SMALLEST, LARGEST));
  }
}
