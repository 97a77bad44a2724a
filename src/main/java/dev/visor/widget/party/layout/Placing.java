package dev.visor.widget.party.layout;

/**
 * What a layout says about a panel whose place or scale the user has left alone.
 *
 * @param autoScale whether the automatic scale follows the picture's height, or is 1
 * @param leastScale the automatic scale does not fall below it
 * @param autoPlace whether the panel may give way to fit
 * @param autoBottom the share of the picture's height that it then ends above; 0 for none
 */
public record Placing(boolean autoScale, double leastScale, boolean autoPlace, double autoBottom) {
  /** Of the party list or the target bar. */
  public static Placing of(Element panel) {
    return new Placing(
        panel.get(Params.AUTO_SCALE),
        panel.get(Params.LEAST_SCALE),
        panel.get(Params.AUTO_PLACE),
        panel.get(Params.AUTO_BOTTOM));
  }
}
