package dev.visor.widget.party.settings;

import dev.visor.config.Leaf;
import dev.visor.config.Pair;
import java.util.List;

/** What the user can place: three lists, and the target bar, which has only a place and a scale. */
@SuppressWarnings("ImmutableEnumChecker") // A Setting never changes.
public enum PartyPanel {
  PARTY("party", "Party", new Pair(0.015625, 0.4791666)),
  ALLIANCE1("alliance1", "Alliance 1", new Pair(0.8671875, 0.5277777)),
  ALLIANCE2("alliance2", "Alliance 2", new Pair(0.8671875, 0.5972222)),
  TARGET("target", "Target bar", new Pair(0.40625, 0.075));

  public static final List<PartyPanel> LISTS = List.of(PARTY, ALLIANCE1, ALLIANCE2);

  private static final int FARTHEST = 100;
  private static final int LARGEST_SCALE = 100;
  private static final int WIDEST_SPACING = 10_000;

  private final String key;
  private final String label;
  private final Setting<Pair> position;
  private final Setting<Pair> scale;
  private final Setting<Double> itemSpacing;
  private final Setting<Boolean> alignBottom;
  private final Setting<Boolean> showEmptyRows;

  PartyPanel(String key, String label, Pair start) {
    this.key = key;
    this.label = label;
    position =
        new Setting<>(
            key + "/pos",
            "Position",
            "From the top left, as a share of the picture's width and height.",
            Pair.class,
            start,
            PartyPanel::readPosition,
            Pair::toString);
    scale =
        new Setting<>(
            key + "/scale",
            "Scale",
            "Automatic follows the picture's height.",
            Pair.class,
            new Pair(0, 0),
            PartyPanel::readScale,
            Pair::toString);
    itemSpacing =
        Setting.number(
            key + "/itemSpacing",
            "Spacing",
            "Extra room between members.",
            -WIDEST_SPACING,
            WIDEST_SPACING);
    alignBottom =
        Setting.toggle(
            key + "/alignBottom",
            "Grow upwards",
            "The position is the list's bottom left corner.",
            false);
    showEmptyRows =
        Setting.toggle(
            key + "/showEmptyRows", "Show empty rows", "Keeps the list at its full height.", false);
  }

  private static Pair readPosition(Leaf leaf) {
    Pair pair = leaf.asPair();
    if (Math.abs(pair.x()) > FARTHEST || Math.abs(pair.y()) > FARTHEST) {
      throw leaf.expected("shares of the screen, such as 0.25,0.5");
    }
    return pair;
  }

  private static Pair readScale(Leaf leaf) {
    Pair pair =
        leaf.asList().size() == 1
            ? new Pair(leaf.asNumbers().get(0), leaf.asNumbers().get(0))
            : leaf.asPair();
    if (Math.min(pair.x(), pair.y()) < 0 || Math.max(pair.x(), pair.y()) > LARGEST_SCALE) {
      throw leaf.expected("two numbers from 0 to " + LARGEST_SCALE);
    }
    return pair;
  }

  /** The name of its group in the settings. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public Setting<Pair> position() {
    return position;
  }

  public Setting<Pair> scale() {
    return scale;
  }

  public Setting<Double> itemSpacing() {
    return itemSpacing;
  }

  public Setting<Boolean> alignBottom() {
    return alignBottom;
  }

  public Setting<Boolean> showEmptyRows() {
    return showEmptyRows;
  }

  List<Setting<?>> settings() {
    return this == TARGET
        ? List.of(position, scale)
        : List.of(position, scale, itemSpacing, alignBottom, showEmptyRows);
  }
}
