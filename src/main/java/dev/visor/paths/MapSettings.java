package dev.visor.paths;

import dev.visor.config.Leaf;
import dev.visor.config.Option;
import dev.visor.config.Pair;
import dev.visor.config.Values;
import java.util.List;

/**
 * The live map's keys in Pathlog's file. They count until the host has a switch and a place for it.
 *
 * @param position of the top left corner, as shares of the game's picture
 */
public record MapSettings(boolean shown, Pair position, double scale) {
  public static final String SHOWN = "showMap";
  public static final String POSITION = "mapPos";
  public static final String SCALE = "mapScale";
  public static final double SMALLEST = 0.5;
  public static final double LARGEST = 3;

  private static final Option<Boolean> SWITCH = Option.toggle(SHOWN, "", "", true);
  private static final Option<Pair> PLACE =
      Option.line(POSITION, "", "", new Pair(0.85, 0.04), Leaf::asPair);
  private static final Option<Double> SIZE = Option.number(SCALE, "", "", 1, SMALLEST, LARGEST);
  static final List<Option<?>> OPTIONS = List.of(SWITCH, PLACE, SIZE);

  public static MapSettings read(Values values) {
    return new MapSettings(SWITCH.read(values), PLACE.read(values), SIZE.read(values));
  }

  public boolean isPlaced() {
    return !position.equals(PLACE.fallback()) || scale != SIZE.fallback();
  }
}
