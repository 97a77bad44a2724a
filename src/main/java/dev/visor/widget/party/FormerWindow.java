package dev.visor.widget.party;

import dev.visor.config.Numbers;
import dev.visor.config.Pair;
import dev.visor.scene.Size;
import dev.visor.widget.party.settings.PartyPanel;
import dev.visor.widget.party.settings.PartySettings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Works out the size of the picture in which a list was moved and scaled, for settings that do not
 * say. Without it, that list would keep its size in pixels while its neighbours with an automatic
 * scale grow. A dragged position is a whole pixel, so its shares fit only a few sizes.
 */
final class FormerWindow {
  private static final List<Size> COMMON =
      Stream.of(
              "1280x720 1280x800 1366x768 1440x900 1600x900 1680x1050 1920x1080 1920x1200 2560x1080 2560x1440 2560x1600 3440x1440 3840x2160"
                  .split(" ", -1))
          .map(size -> size.split("x", 2))
          .map(sides -> new Size(Integer.parseInt(sides[0]), Integer.parseInt(sides[1])))
          .toList();

  /** A list that is smaller than this beside its neighbours was hardly made so in this picture. */
  private static final double LEAST_PLAUSIBLE = 0.6;

  private static final double PIXEL_TOLERANCE = 0.001;

  private FormerWindow() {}

  /** Empty if the picture may well be the one, or there is no telling. */
  static Optional<Size> of(PartyPanel panel, PartySettings settings, Size picture) {
    Pair share = settings.get(panel.position());
    boolean typed =
        Numbers.round(share.x(), 4) == share.x() && Numbers.round(share.y(), 4) == share.y();
    // XivParty gives every list a scale, and its files are drawn as it drew them.
    boolean mixed = PartyPanel.LISTS.stream().anyMatch(list -> isAutomatic(list, settings));
    if (typed
        || !mixed
        || isAutomatic(panel, settings)
        || share.equals(panel.position().fallback())) {
      return Optional.empty();
    }
    ToDoubleFunction<Size> againstOthers =
        size -> settings.scale(panel, size).x() / PartySettings.DEFAULTS.scale(panel, size).x();
    if (fits(share, picture) && againstOthers.applyAsDouble(picture) >= LEAST_PLAUSIBLE) {
      return Optional.empty();
    }
    return COMMON.stream()
        .filter(size -> fits(share, size))
        .min(
            Comparator.comparingDouble(
                size -> Math.abs(Math.log(againstOthers.applyAsDouble(size)))));
  }

  private static boolean isAutomatic(PartyPanel panel, PartySettings settings) {
    return settings.get(panel.scale()).equals(panel.scale().fallback());
  }

  private static boolean fits(Pair share, Size size) {
    return isWhole(share.x() * size.width()) && isWhole(share.y() * size.height());
  }

  private static boolean isWhole(double pixels) {
    return Math.abs(pixels - Math.rint(pixels)) < PIXEL_TOLERANCE;
  }
}
