package dev.visor.widget.place;

import dev.visor.config.Leaf;
import dev.visor.config.Numbers;
import dev.visor.config.Option;
import dev.visor.config.OptionStore;
import dev.visor.config.Pair;
import dev.visor.scene.Size;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys under which a {@link Spot} is saved, for features that have no file of their own. */
public final class SpotOptions {
  private static final int FARTHEST = 100;
  private static final int LARGEST_WINDOW = 100_000;

  public static final Option<Optional<Pair>> POSITION = position("pos", new Pair(0, 0)).orAuto();

  public static final Option<Optional<Double>> SCALE =
      Option.number(
              "scale",
              "Scale",
              "Automatic follows the picture's height.",
              1,
              Spot.LEAST_SCALE,
              Spot.MOST_SCALE)
          .slider(0.5, 3, 2, "")
          .orAuto();

  public static final Option<Optional<Size>> WINDOW = window("window");
  public static final List<Option<?>> ALL = List.of(POSITION, SCALE, WINDOW);

  /**
   * For a panel that puts itself somewhere, as an addon's does: the point of its own at which the
   * position was taken. What it moves of itself afterwards then still moves.
   */
  public static final Option<Optional<Pair>> PIVOT =
      Option.line("pivot", "Pivot", "", new Pair(0, 0), Leaf::asPair).orAuto();

  private SpotOptions() {}

  public static Option<Pair> position(String key, Pair usual) {
    return Option.line(
        key,
        "Position",
        "From the top left, as a share of the picture's width and height.",
        usual,
        leaf -> {
          Pair pair = leaf.asPair();
          if (Math.abs(pair.x()) > FARTHEST || Math.abs(pair.y()) > FARTHEST) {
            throw leaf.expected("shares of the screen, such as 0.25,0.5");
          }
          return pair;
        });
  }

  public static Option<Optional<Size>> window(String key) {
    return new Option<>(
            key,
            "Window",
            "The size of the picture in which it was arranged.",
            new Size(1, 1),
            SpotOptions::size,
            size -> size.width() + "," + size.height(),
            new Option.Control.Line())
        .orAuto();
  }

  private static Size size(Leaf leaf) {
    Pair pair = leaf.asPair();
    if (Math.min(pair.x(), pair.y()) < 1 || Math.max(pair.x(), pair.y()) > LARGEST_WINDOW) {
      throw leaf.expected("a width and a height, such as 1920,1080, or " + Option.AUTO);
    }
    return new Size((int) pair.x(), (int) pair.y());
  }

  public static Spot read(OptionStore store, Size picture) {
    return Spot.of(
        store.get(POSITION).orElse(null),
        store.get(SCALE).map(Double::floatValue).orElse(null),
        store.get(WINDOW).orElse(null),
        picture);
  }

  public static Map<Option<?>, String> spell(Spot spot) {
    Map<Option<?>, String> texts = new LinkedHashMap<>();
    texts.put(POSITION, POSITION.format(spot.share()));
    texts.put(
        SCALE,
        SCALE.format(Optional.ofNullable(spot.scale()).map(scale -> Numbers.round(scale, 4))));
    texts.put(WINDOW, WINDOW.format(Optional.ofNullable(spot.window())));
    return texts;
  }
}
