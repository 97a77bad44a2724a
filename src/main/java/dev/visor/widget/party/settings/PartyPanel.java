package dev.visor.widget.party.settings;

import dev.visor.config.Leaf;
import dev.visor.config.Option;
import dev.visor.config.Pair;
import dev.visor.scene.Size;
import dev.visor.widget.place.SpotOptions;
import java.util.List;
import java.util.Optional;

/** What the user can place: three lists, and the target bar, which has only a place and a scale. */
@SuppressWarnings("ImmutableEnumChecker") // A Setting never changes.
public enum PartyPanel {
  PARTY("party", "Party", new Pair(0.015625, 0.4791666)),
  ALLIANCE1("alliance1", "Alliance 1", new Pair(0.8671875, 0.5277777)),
  ALLIANCE2("alliance2", "Alliance 2", new Pair(0.8671875, 0.5972222)),
  TARGET("target", "Target bar", new Pair(0.40625, 0.075));

  public static final List<PartyPanel> LISTS = List.of(PARTY, ALLIANCE1, ALLIANCE2);

  private static final int LARGEST_SCALE = 100;
  private static final int WIDEST_SPACING = 10_000;

  private final String key;
  private final String label;
  private final Setting<Pair> position;
  private final Setting<Pair> scale;
  private final Setting<Optional<Size>> window;
  private final Setting<Double> itemSpacing;
  private final Setting<Boolean> alignBottom;
  private final Setting<Boolean> showEmptyRows;

  PartyPanel(String key, String label, Pair start) {
    this.key = key;
    this.label = label;
    position = new Setting<>(SpotOptions.position(key + "/pos", start));
    scale =
        new Setting<>(
            Option.line(
                key + "/scale",
                "Scale",
                "Automatic follows the picture's height.",
                new Pair(0, 0),
                PartyPanel::readScale));
    window = new Setting<>(SpotOptions.window(key + "/window"));
    itemSpacing =
        new Setting<>(
            Option.number(
                    key + "/itemSpacing",
                    "Spacing",
                    "Extra room between members.",
                    0,
                    -WIDEST_SPACING,
                    WIDEST_SPACING)
                .slider(-10, 40, 0, " px"));
    alignBottom =
        new Setting<>(
            Option.toggle(
                key + "/alignBottom",
                "Grow upwards",
                "The position is the list's bottom left corner.",
                false));
    showEmptyRows =
        new Setting<>(
            Option.toggle(
                key + "/showEmptyRows",
                "Show empty rows",
                "Keeps the list at its full height.",
                false));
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

  /** The size of the picture in which the position and the scale hold, if that is known. */
  public Setting<Optional<Size>> window() {
    return window;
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

  public List<Setting<?>> settings() {
    return this == TARGET
        ? List.of(position, scale, window)
        : List.of(position, scale, window, itemSpacing, alignBottom, showEmptyRows);
  }
}
